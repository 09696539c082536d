package rules

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"xkpass/internal/wordlist"
)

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
		hasSmall, hasCapitals := countLetters(word)
		if !hasOnlyAllowed(word) || hasSmall+hasCapitals < letters {
			return false
		}
		if printed, exists := laterForm(word, wordCase); exists {
			if !hasOnlyAllowed(printed) {
				return false
			}
			hasSmall, hasCapitals = countLetters(printed)
		}
		return hasSmall >= small && hasCapitals >= capitals &&
			!slices.ContainsFunc(limits, func(l runLimit) bool { return !l.accepts([]rune(string(word)), between) })
	}
}

// laterForm is for the two cases that change a word after it has been judged. That form has to pass too.
func laterForm(word []byte, wordCase wordlist.Case) (form []byte, exists bool) {
	switch wordCase {
	case wordlist.Sentence:
		return wordlist.AppendSentenceStart(nil, word), true
	case wordlist.Random:
		return wordlist.AppendUpper(nil, word)
	}
	return nil, false
}
