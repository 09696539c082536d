package rules

import "xkpass/internal/word"

// A need is how many letters of one kind the words have to bring, and the last rule that asks for one.
type need struct {
	count int
	rule  string
}

func (n *need) add(r requirement) {
	n.count++
	n.rule = r.rule
}

type letterNeeds struct{ small, capitals, either need }

// meetWithWords counts the requirements that the words will meet, and returns the others.
func (p *plan) meetWithWords() (others []requirement, _ error) {
	small := p.allowed.and(lower)
	capitals := p.allowed.and(upper)
	wordCase := p.list.Case
	// With random case, all the words may turn out in either.
	givesSmall := wordCase != word.Upper && wordCase != word.Random
	givesCapitals := wordCase != word.Lower && wordCase != word.Random
	for _, r := range p.required {
		switch {
		case givesSmall && r.set.covers(small):
			p.needs.small.add(r)
		case givesCapitals && r.set.covers(capitals):
			p.needs.capitals.add(r)
		case r.set.covers(small + capitals):
			p.needs.either.add(r)
		case p.given("case") && (r.set == lower || r.set == upper):
			return nil, conflict("case", r.rule)
		default:
			others = append(others, r)
		}
	}
	if wordCase == word.Sentence && p.needs.capitals.count > 1 {
		return nil, conflict("case", p.needs.capitals.rule)
	}
	return others, nil
}

// A wordTest passes the words that keep the rules, and bring their share of the required letters.
type wordTest struct {
	allowed  [256]bool // by byte
	wordCase word.Case
	limits   []runLimit
	between  boundary
	// The letters that each word has to bring:
	small, capitals, either int
}

func (p *plan) newWordTest() *wordTest {
	t := &wordTest{
		wordCase: p.list.Case,
		limits:   p.runLimits(),
		between:  p.boundary(),
		small:    divideUp(p.needs.small.count, p.minWords),
		capitals: divideUp(p.needs.capitals.count, p.minWords),
		either:   divideUp(p.needs.either.count, p.minWords),
	}
	for b := range t.allowed {
		t.allowed[b] = p.allows(rune(b)) // a character beyond ASCII is bytes beyond ASCII
	}
	return t
}

func (p *plan) boundary() boundary {
	switch {
	case p.list.SeparatorLength() > 0:
		return separated
	case p.list.Case == word.Title:
		return capitalised
	}
	return touching
}

func (t *wordTest) accepts(entry []byte) bool {
	later := word.LaterForm(entry, t.wordCase)
	if !t.hasOnlyAllowed(entry) || !t.hasOnlyAllowed(later) {
		return false
	}
	if small, capitals := countLetters(entry); small+capitals < t.either {
		return false
	}
	if small, capitals := countLetters(later); small < t.small || capitals < t.capitals {
		return false
	}
	return len(t.limits) == 0 || t.keepsRunsShort([]rune(string(entry)))
}

func (t *wordTest) keepsRunsShort(entry []rune) bool {
	for _, l := range t.limits {
		if !l.accepts(entry, t.between) {
			return false
		}
	}
	return true
}

func (t *wordTest) hasOnlyAllowed(entry []byte) bool {
	for _, b := range entry {
		if !t.allowed[b] {
			return false
		}
	}
	return true
}
