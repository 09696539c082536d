package rules

import (
	"cmp"
	"fmt"
	"slices"
	"unicode"
	"unicode/utf8"

	"xkpass/internal/phrase"
	"xkpass/internal/wordlist"
)

// roomyLength is the limit from which a separator is used: it makes a passphrase easier to read, and no longer costs bits.
const roomyLength = 100

// A Conflict is a flag that cannot be kept without breaking a rule.
type Conflict struct {
	Flag string // its long name; empty if no flag is to blame
	Rule string
}

func (c *Conflict) Error() string {
	if c.Flag == "" {
		return "--rules: words with an ending cannot meet " + c.Rule
	}
	return fmt.Sprintf("--%s breaks --rules: %s", c.Flag, c.Rule)
}

func conflict(flag, rule string) error { return &Conflict{Flag: flag, Rule: `"` + rule + `"`} }

// A plan is the options on their way to meeting the rules.
type plan struct {
	*Rules
	list   *wordlist.Options
	phrase *phrase.Options
	given  func(flag string) bool

	// How many letters the words have to bring:
	needLower, needUpper, needLetters int
	upperRule                         string
	minWords                          int
	// spareSeparator is the characters of a gap that no requirement has used yet; each element is the choices for one.
	spareSeparator []charSet
}

// Apply changes the options so that every passphrase meets the rules. It keeps the
// flags for which given is true, and chooses the others. The error is a *Conflict.
//
// Nothing is left to chance and drawn again. Words that could break a rule are
// dropped, and each required character has a place of its own.
func (r *Rules) Apply(list *wordlist.Options, options *phrase.Options, given func(flag string) bool) error {
	p := &plan{Rules: r, list: list, phrase: options, given: given}
	if err := cmp.Or(p.chooseLengths(), p.chooseCase(), p.chooseSeparator()); err != nil {
		return err
	}
	others, err := p.takeLetters()
	if err != nil {
		return err
	}
	if err := p.chooseEnding(others); err != nil {
		return err
	}
	if err := cmp.Or(p.limitRuns(), p.chooseWordCount(), p.checkRoom()); err != nil {
		return err
	}
	list.Accept = p.wordFilter()
	return nil
}

func (r *Rules) allows(c rune) bool { return r.allowed.has(c) || r.beyondASCII && c >= utf8.RuneSelf }

// checkAllowed fails if a flag brings in a character that the rules do not allow.
func (r *Rules) checkAllowed(flag string, characters []rune) error {
	if at := slices.IndexFunc(characters, func(c rune) bool { return !r.allows(c) }); at >= 0 {
		return &Conflict{Flag: flag, Rule: fmt.Sprintf("%q is not allowed or required", characters[at])}
	}
	return nil
}

func (p *plan) chooseLengths() error {
	o := p.phrase
	if !p.given("min-chars") {
		o.MinChars = 0
	}
	if !p.given("max-chars") {
		o.MaxChars = 0
	}
	switch most := p.maxLength.value; {
	case most > 0 && o.MinChars > most:
		return conflict("min-chars", p.maxLength.rule)
	case o.MaxChars > 0 && o.MaxChars < p.minLength.value:
		return conflict("max-chars", p.minLength.rule)
	case most > 0:
		o.MaxChars = min(cmp.Or(o.MaxChars, most), most)
	}
	o.MinChars = max(o.MinChars, p.minLength.value)
	return nil
}

// chooseCase prefers capitals. They bring both kinds of letter, and keep words apart without costing a character.
func (p *plan) chooseCase() error {
	small, capitals := p.allowed.and(lower), p.allowed.and(upper)
	switch wanted := p.list.Case; {
	case !p.given("case") && capitals == upper && small == lower:
		p.list.Case = wordlist.Title
	case !p.given("case") && len(capitals) > len(small):
		p.list.Case = wordlist.Upper
	case !p.given("case"):
		p.list.Case = wordlist.Lower
	case small == "" && wanted != wordlist.Upper && wanted != wordlist.Keep:
		return &Conflict{Flag: "case", Rule: "lower is not allowed or required"}
	case capitals == "" && wanted != wordlist.Lower && wanted != wordlist.Keep:
		return &Conflict{Flag: "case", Rule: "upper is not allowed or required"}
	}
	return nil
}

func (p *plan) separatorFlag() string {
	switch {
	case p.list.SeparatorSet != nil && p.given("sep-set"):
		return "sep-set"
	case p.list.SeparatorSet == nil && p.given("sep"):
		return "sep"
	}
	return ""
}

func (p *plan) chooseSeparator() error {
	switch p.separatorFlag() {
	case "sep-set":
		p.spareSeparator = []charSet{charSet(p.list.SeparatorSet)}
		return p.checkAllowed("sep-set", p.list.SeparatorSet)
	case "sep":
		for _, c := range p.list.Separator {
			p.spareSeparator = append(p.spareSeparator, charSet(c))
		}
		return p.checkAllowed("sep", []rune(p.list.Separator))
	}
	p.list.Separator, p.list.SeparatorSet = "", nil
	if p.phrase.MaxChars == 0 || p.phrase.MaxChars >= roomyLength {
		p.useSeparatorFrom(p.allowed.and("-._ "))
	}
	return nil
}

// useSeparatorFrom makes the most readable of choices the separator, if there is one.
func (p *plan) useSeparatorFrom(choices charSet) {
	if best := ("-._ " + symbols).and(choices); best != "" {
		p.list.Separator, p.spareSeparator = string(best[:1]), []charSet{best[:1]}
	}
}

// takeLetters counts the requirements that the words will meet, and returns the others.
func (p *plan) takeLetters() (others []requirement, _ error) {
	small, capitals, wordCase := p.allowed.and(lower), p.allowed.and(upper), p.list.Case
	for _, r := range p.required {
		switch {
		case r.set.covers(small) && wordCase != wordlist.Upper && wordCase != wordlist.Random:
			p.needLower++
		case r.set.covers(capitals) && wordCase != wordlist.Lower && wordCase != wordlist.Random:
			p.needUpper, p.upperRule = p.needUpper+1, r.rule
		case r.set.covers(small + capitals):
			p.needLetters++
		case p.given("case") && (r.set == lower || r.set == upper):
			return nil, conflict("case", r.rule)
		default:
			others = append(others, r)
		}
	}
	if wordCase == wordlist.Sentence && p.needUpper > 1 {
		return nil, conflict("case", p.upperRule)
	}
	return others, nil
}

// limitRuns checks the separator against the limits on runs, and guards the ending.
func (p *plan) limitRuns() error {
	limits, separator := p.runLimits(), []rune(p.list.Separator)
	before, runBefore := []rune(lower+upper), 0
	edges := p.list.SeparatorSet
	switch {
	case edges != nil:
		before, runBefore, separator = edges, 1, nil
	case len(separator) > 0:
		edges = []rune{separator[0], separator[len(separator)-1]}
		before, runBefore = edges[1:], len(separator)
	}
	for _, l := range limits {
		if _, longest, _ := l.runs(separator); longest > l.value || slices.ContainsFunc(edges, unicode.IsLetter) {
			return conflict(p.separatorFlag(), l.rule)
		}
		if edges == nil { // the last word may end in as long a run as is allowed
			runBefore = max(runBefore, l.value)
		}
	}
	if broken := guardEnding(p.phrase.Ending, limits, before, runBefore); broken != nil {
		return conflict(p.firstGiven("symbol-set", "symbols", "digits", p.separatorFlag()), broken.rule)
	}
	return nil
}

func (p *plan) firstGiven(flags ...string) string {
	if at := slices.IndexFunc(flags, p.given); at >= 0 {
		return flags[at]
	}
	return ""
}

// chooseWordCount makes sure of enough words for the required letters.
func (p *plan) chooseWordCount() error {
	if p.list.Case == wordlist.Title || p.list.Case == wordlist.Keep { // each word brings one capital
		p.minWords = max(p.minWords, p.needUpper)
	}
	flag, words := "words", p.phrase.Words
	if len(p.phrase.Acrostic) > 0 {
		flag, words = "acrostic", len(p.phrase.Acrostic)
	}
	if flag == "acrostic" || p.given("words") {
		if words < p.minWords {
			return conflict(flag, cmp.Or(p.upperRule, p.required[0].rule))
		}
		p.minWords = words
		return nil
	}
	const lettersPerWord = 2 // that nearly every word has to spare
	p.minWords = max(p.minWords, 1, (max(p.needLower, p.needUpper, p.needLetters)+lettersPerWord-1)/lettersPerWord)
	p.phrase.Words = p.minWords
	return nil
}

// checkRoom fails if the ending and the separators leave no room for words.
func (p *plan) checkRoom() error {
	gap := max(utf8.RuneCountInString(p.list.Separator), min(len(p.list.SeparatorSet), 1))
	gaps := p.minWords - 1 + min(len(p.phrase.Ending), 1)
	if most := p.maxLength.value; most > 0 && len(p.phrase.Ending)+gaps*gap+p.minWords > most {
		return conflict(p.firstGiven("words", "digits", "symbols", p.separatorFlag()), p.maxLength.rule)
	}
	return nil
}

// wordFilter returns a test that a word passes if it keeps the rules and brings its share of the required letters.
func (p *plan) wordFilter() func(word []byte) bool {
	share := func(need int) int { return (need + p.minWords - 1) / p.minWords }
	small, capitals, letters := share(p.needLower), share(p.needUpper), share(p.needLetters)
	wordCase, limits, between := p.list.Case, p.runLimits(), touching
	switch {
	case p.list.Separator != "" || p.list.SeparatorSet != nil:
		between = separated
	case wordCase == wordlist.Title:
		between = capitalised
	}
	var allowed [utf8.RuneSelf]bool
	for _, c := range p.allowed {
		allowed[c] = true
	}
	hasOnlyAllowed := func(word []byte) bool {
		return !slices.ContainsFunc(word, func(b byte) bool { return b < utf8.RuneSelf && !allowed[b] || b >= utf8.RuneSelf && !p.beyondASCII })
	}

	return func(word []byte) bool {
		// These two cases change a word after it has been judged, so its other form has to pass too.
		printed := word
		switch wordCase {
		case wordlist.Sentence:
			printed = wordlist.AppendSentenceStart(nil, word)
		case wordlist.Random:
			if raised, exists := wordlist.AppendUpper(nil, word); exists {
				printed = raised
			}
		}
		hasSmall, hasCapitals := countLetters(printed)
		if !hasOnlyAllowed(word) || !hasOnlyAllowed(printed) || hasSmall < small || hasCapitals < capitals {
			return false
		}
		hasSmall, hasCapitals = countLetters(word)
		return hasSmall+hasCapitals >= letters &&
			!slices.ContainsFunc(limits, func(l runLimit) bool { return !l.accepts([]rune(string(word)), between) })
	}
}

// LengthRule returns the rule that a passphrase of the given length would break, if any.
func (r *Rules) LengthRule(length int) string {
	switch {
	case length < r.minLength.value:
		return r.minLength.rule
	case r.maxLength.value > 0 && length > r.maxLength.value:
		return r.maxLength.rule
	}
	return ""
}
