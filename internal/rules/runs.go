package rules

import (
	"slices"
	"unicode"

	"xkpass/internal/phrase"
	"xkpass/internal/word"
)

// The limits on runs are met piece by piece, which keeps the count of passphrases exact:
//
//   - A word starts and ends with a letter, of any alphabet, and has no run that is too long.
//   - A separator starts and ends with something else, so no run passes between it and a word.
//   - Without a separator, only those words are kept that make no long run with any other.
//   - Each character of the ending leaves out the choices that could make a run too long.

// A runLimit bounds the runs in which each character is step above the one before:
// 0 for "aaa", 1 for "abc" and -1 for "321".
type runLimit struct {
	limit
	step rune
}

func (r *Rules) runLimits() (limits []runLimit) {
	if r.maxRepeating.isSet() {
		limits = append(limits, runLimit{r.maxRepeating, 0})
	}
	if r.maxSequential.isSet() {
		limits = append(limits, runLimit{r.maxSequential, 1}, runLimit{r.maxSequential, -1})
	}
	return limits
}

// continues reports whether next goes on a run from previous. Any character can be
// repeated, but a sequence stays within a-z, A-Z or 0-9. In ASCII no two of those ranges touch.
func (l runLimit) continues(previous, next rune) bool {
	if next != previous+l.step {
		return false
	}
	return l.step == 0 || isAlphanumeric(previous) && isAlphanumeric(next)
}

// runLengths are those of the first, the longest and the last run in a text.
type runLengths struct{ first, longest, last int }

func (l runLimit) measure(text []rune) (runs runLengths) {
	for i := range text {
		if i > 0 && l.continues(text[i-1], text[i]) {
			runs.last++
		} else {
			runs.last = 1
		}
		runs.longest = max(runs.longest, runs.last)
		if runs.last == i+1 {
			runs.first = runs.last
		}
	}
	return runs
}

// A boundary is what stands where one word meets the next.
type boundary int

const (
	separated   boundary = iota // by something that is no letter
	capitalised                 // a small letter, and then a capital
	touching                    // two letters that may be of one case
)

// accepts reports whether entry keeps within the limit, whichever accepted words stand beside it.
func (l runLimit) accepts(entry []rune, between boundary) bool {
	runs := l.measure(entry)
	start := entry[0]
	end := entry[len(entry)-1]
	switch {
	case runs.longest > l.value || !unicode.IsLetter(start) || !unicode.IsLetter(end):
		return false
	case between == separated:
		return true
	case between == capitalised:
		return unicode.IsUpper(start) && unicode.IsLower(end)
	case l.value == 1:
		// No two letters may make a run. So words start in one half of the alphabet and end in the other, with m between.
		const starts, ends charSet = "abcdefghijkl", "nopqrstuvwxyz"
		return starts.has(unicode.ToLower(start)) && ends.has(unicode.ToLower(end))
	}
	// A run across a boundary is the end of one word and the start of the next, and each gets half of the limit.
	// A word that is one run could carry that on to a third.
	forStart := l.value / 2
	forEnd := l.value - forStart
	return runs.first < len(entry) && runs.first <= forStart && runs.last <= forEnd
}

// everySeparator returns each text that may stand in a gap. It is empty if the words touch.
func (p *plan) everySeparator() (separators [][]rune) {
	for _, c := range p.list.SeparatorSet {
		separators = append(separators, []rune{c})
	}
	if separators == nil && p.list.Separator != "" {
		separators = append(separators, []rune(p.list.Separator))
	}
	return separators
}

// checkSeparatorRuns fails if a separator has too long a run, or could join one with a word.
func (p *plan) checkSeparatorRuns() error {
	for _, l := range p.runLimits() {
		for _, separator := range p.everySeparator() {
			mayJoinWords := unicode.IsLetter(separator[0]) || unicode.IsLetter(separator[len(separator)-1])
			if mayJoinWords || l.measure(separator).longest > l.value {
				return conflict(p.separatorFlag(), l.rule)
			}
		}
	}
	return nil
}

// A tail is what is known of the text in front of a slot of the ending.
type tail struct {
	last []rune // its last character is one of these, or else none that the slot could continue
	runs []int  // for each limit, no run that ends there is longer
}

// tailBefore returns the tail of the words and their last separator. First is the slot that follows.
func (p *plan) tailBefore(first phrase.Slot, limits []runLimit) (t tail) {
	if p.list.SeparatorLength() > 0 {
		for _, separator := range p.everySeparator() {
			t.last = append(t.last, separator[len(separator)-1])
		}
		t.runs = slices.Repeat([]int{p.list.SeparatorLength()}, len(limits))
		return t
	}
	// A word ends in any letter. Beyond ASCII there are no sequences, so only those matter that the slot could repeat.
	t.last = []rune(letters)
	for _, c := range first.Choices {
		if !isASCII(c) && unicode.IsLetter(c) {
			t.last = append(t.last, c)
		}
	}
	for _, l := range limits {
		t.runs = append(t.runs, l.value)
	}
	return t
}

// guardEnding keeps the ending within the limits. A slot at which a run could
// grow too long leaves out the characters that would continue one.
func (p *plan) guardEnding() error {
	limits := p.runLimits()
	if len(limits) == 0 || len(p.phrase.Ending) == 0 {
		return nil
	}
	before := p.tailBefore(p.phrase.Ending[0], limits)
	for i := range p.phrase.Ending {
		slot := &p.phrase.Ending[i]
		after := tail{last: slot.Choices, runs: make([]int, len(limits))}
		var atLimit []runLimit
		for j, l := range limits {
			switch {
			case mostContinuing(before.last, slot.Choices, l) == 0:
				after.runs[j] = 1
			case before.runs[j] < l.value:
				after.runs[j] = before.runs[j] + 1
			default:
				atLimit = append(atLimit, l)
				after.runs[j] = 1
			}
		}
		if atLimit != nil {
			slot.Avoid = continuesAny(atLimit)
			slot.Avoided = mostContinuing(before.last, slot.Choices, atLimit...)
		}
		if slot.Avoided == len(slot.Choices) {
			return conflict(p.firstGiven("symbol-set", "symbols", "digits", p.separatorFlag()), atLimit[0].rule)
		}
		before = after
	}
	return nil
}

func continuesAny(limits []runLimit) func(previous, next rune) bool {
	return func(previous, next rune) bool {
		return slices.ContainsFunc(limits, func(l runLimit) bool { return l.continues(previous, next) })
	}
}

// mostContinuing returns how many of choices can continue a run, after the worst of the characters in before.
func mostContinuing(before, choices []rune, limits ...runLimit) (most int) {
	isChoice := word.NewCharacters(choices).Has
	for _, previous := range before {
		count := 0
		for _, l := range limits {
			if next := previous + l.step; isChoice(next) && l.continues(previous, next) {
				count++
			}
		}
		most = max(most, count)
	}
	return most
}
