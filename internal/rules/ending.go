package rules

import (
	"slices"

	"xkpass/internal/phrase"
)

// A part is the digits or the symbols of the ending, as they are given out to requirements.
type part struct {
	flag    string // that gives their number
	choices charSet
	count   int // if the user has fixed it; otherwise -1
	slots   []phrase.Slot
}

func (p *plan) newPart(flag string, choices charSet, count int) *part {
	if !p.given(flag) {
		count = -1
	}
	return &part{flag: flag, choices: choices, count: count}
}

// offer returns what the part could give to r, which is nothing once it is full.
func (p *part) offer(r requirement) charSet {
	if len(p.slots) == p.count {
		return ""
	}
	return p.choices.and(r.set)
}

func (p *part) add(choices charSet) { p.slots = append(p.slots, phrase.Slot{Choices: []rune(choices)}) }

// chooseEnding gives each requirement a character of its own after the words. It
// adds no others, unless the user asks for them: the rest of the room is for words.
func (p *plan) chooseEnding(requirements []requirement) error {
	symbolSet := symbols.and(p.allowed)
	if p.given("symbol-set") {
		symbolSet = charSet(p.phrase.SymbolSet)
	}
	numbers, marks := p.newPart("digits", digits.and(p.allowed), p.phrase.Digits), p.newPart("symbols", symbolSet, p.phrase.Symbols)
	letters := &part{choices: lower + upper, count: -1} // for a rule that wants one of a few letters

	// A requirement that either part could meet goes last, and takes what is left.
	slices.SortStableFunc(requirements, func(a, b requirement) int {
		return min(len(a.set.and(digits)), len(a.set.and(symbols)), 1) - min(len(b.set.and(digits)), len(b.set.and(symbols)), 1)
	})
	for _, r := range requirements {
		first, second := numbers, marks
		if fixed := numbers.count >= 0; fixed == (marks.count >= 0) && len(marks.offer(r)) > len(numbers.offer(r)) || !fixed && marks.count >= 0 {
			first, second = marks, numbers
		}
		switch {
		case first.offer(r) != "":
			first.add(first.offer(r))
		case second.offer(r) != "":
			second.add(second.offer(r))
		case p.meetWithSeparator(r):
		case letters.offer(r) != "":
			letters.add(letters.offer(r))
		case r.set.and(digits) != "":
			return conflict("digits", r.rule)
		case r.set.and(symbols) != "" && marks.choices.and(r.set) == "":
			return conflict("symbol-set", r.rule)
		case r.set.and(symbols) != "":
			return conflict("symbols", r.rule)
		default:
			return conflict(p.separatorFlag(), r.rule)
		}
	}

	for _, part := range []*part{numbers, marks} {
		for len(part.slots) < part.count {
			if part.choices == "" {
				return &Conflict{Flag: part.flag, Rule: "no " + part.flag + " are allowed or required"}
			}
			part.add(part.choices)
		}
	}
	p.phrase.Ending, p.phrase.Digits, p.phrase.Symbols = slices.Concat(numbers.slots, marks.slots, letters.slots), 0, 0
	if len(marks.slots) > 0 {
		return p.checkAllowed("symbol-set", []rune(marks.choices))
	}
	return nil
}

// meetWithSeparator reports whether the separator has a character for r. If the choice is free, it is made so.
func (p *plan) meetWithSeparator(r requirement) bool {
	if p.separatorFlag() == "" && p.minWords == 0 {
		p.useSeparatorFrom(r.set)
	}
	at := slices.IndexFunc(p.spareSeparator, r.set.covers)
	if at < 0 {
		return false
	}
	p.spareSeparator, p.minWords = slices.Delete(p.spareSeparator, at, at+1), 2 // so that there is a gap
	return true
}
