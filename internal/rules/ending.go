package rules

import (
	"slices"

	"xkpass/internal/phrase"
)

// A part is the digits, the symbols or the letters of the ending, as they are given out to requirements.
type part struct {
	flag    string // that gives their number
	choices charSet
	// fixed says that the user has asked for exactly count of them. Otherwise there are as many as the rules require.
	fixed bool
	count int
	slots []phrase.Slot
}

// offer returns what the part could give to r, which is nothing once it is full.
func (p *part) offer(r requirement) charSet {
	if p.fixed && len(p.slots) == p.count {
		return ""
	}
	return p.choices.and(r.set)
}

// meet gives r a slot, and reports whether it could.
func (p *part) meet(r requirement) bool {
	choices := p.offer(r)
	if choices == "" {
		return false
	}
	p.slots = append(p.slots, phrase.Slot{Choices: []rune(choices)})
	return true
}

// fillUp adds the slots that the user has asked for, and that no requirement has taken.
func (p *part) fillUp() error {
	for p.fixed && len(p.slots) < p.count {
		if p.choices == "" {
			return &Conflict{Flag: p.flag, Rule: "no " + p.flag + " are allowed or required"}
		}
		p.slots = append(p.slots, phrase.Slot{Choices: []rune(p.choices)})
	}
	return nil
}

// An ending is what follows the words, in this order. Letters are for a rule that wants one of a few.
type ending struct{ digits, symbols, letters part }

func (p *plan) newEnding() *ending {
	symbolSet := symbols.and(p.allowed)
	if p.given("symbol-set") {
		symbolSet = charSet(p.phrase.SymbolSet)
	}
	return &ending{
		digits:  part{flag: "digits", choices: p.usable(digits.and(p.allowed)), fixed: p.given("digits"), count: p.phrase.Digits},
		symbols: part{flag: "symbols", choices: p.usable(symbolSet), fixed: p.given("symbols"), count: p.phrase.Symbols},
		letters: part{choices: p.usable(letters)},
	}
}

// prefersSymbols says which part is asked first to meet r. One whose size the user has fixed
// goes first, since its slots are there anyway. Between equals it is the one with more choices, for the bits.
func (e *ending) prefersSymbols(r requirement) bool {
	if e.digits.fixed != e.symbols.fixed {
		return e.symbols.fixed
	}
	return len(e.symbols.offer(r)) > len(e.digits.offer(r))
}

// meet gives r a digit or a symbol, and reports whether it could.
func (e *ending) meet(r requirement) bool {
	if e.prefersSymbols(r) {
		return e.symbols.meet(r) || e.digits.meet(r)
	}
	return e.digits.meet(r) || e.symbols.meet(r)
}

// meetRequirements gives each requirement a character of its own: in the words, after them or between them.
// It adds no others, unless the user asks for them: the rest of the room is for words.
func (p *plan) meetRequirements() error {
	for _, r := range p.required {
		if p.usable(r.set) == "" {
			return conflict("exclude-chars", r.rule)
		}
	}
	others, err := p.meetWithWords()
	if err != nil {
		return err
	}
	e := p.newEnding()
	for _, r := range choosiestFirst(others) {
		met := e.meet(r) || p.meetWithSeparator(r) || e.letters.meet(r)
		if !met {
			return conflict(p.flagInTheWay(e, r), r.rule)
		}
	}
	if err := e.digits.fillUp(); err != nil {
		return err
	}
	if err := e.symbols.fillUp(); err != nil {
		return err
	}
	if len(e.symbols.slots) > 0 {
		if err := p.checkAllowed("symbol-set", []rune(e.symbols.choices)); err != nil {
			return err
		}
	}
	p.phrase.Ending = slices.Concat(e.digits.slots, e.symbols.slots, e.letters.slots)
	p.phrase.Digits = 0
	p.phrase.Symbols = 0
	return nil
}

// choosiestFirst puts last the requirements that a digit or a symbol could meet alike. They take what is left.
func choosiestFirst(requirements []requirement) []requirement {
	var choosy, easy []requirement
	for _, r := range requirements {
		if r.set.meets(digits) && r.set.meets(symbols) {
			easy = append(easy, r)
		} else {
			choosy = append(choosy, r)
		}
	}
	return append(choosy, easy...)
}

// flagInTheWay returns the flag that leaves no place for r.
func (p *plan) flagInTheWay(e *ending, r requirement) string {
	switch usable := p.usable(r.set); {
	case usable.meets(digits):
		return "digits"
	case !usable.meets(symbols): // it wants a space, which only a separator can be
		return p.separatorFlag()
	case e.symbols.choices.meets(r.set):
		return "symbols"
	}
	return "symbol-set"
}

// meetWithSeparator reports whether the separator has a character for r. If the choice is free, it is made so.
func (p *plan) meetWithSeparator(r requirement) bool {
	if p.separatorFlag() == "" && !p.separatorIsRelied {
		p.useSeparatorFrom(r.set)
	}
	at := slices.IndexFunc(p.spareSeparator, r.set.covers)
	if at < 0 {
		return false
	}
	p.spareSeparator = slices.Delete(p.spareSeparator, at, at+1)
	p.separatorIsRelied = true
	p.needWords(2, r.rule) // so that there is a gap
	return true
}
