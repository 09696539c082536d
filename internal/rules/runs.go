package rules

import (
	"slices"
	"unicode"

	"xkpass/internal/phrase"
)

// A runLimit bounds the runs in which each character is step above the one before:
// 0 for "aaa", 1 for "abc" and -1 for "321".
type runLimit struct {
	limit
	step rune
}

func (r *Rules) runLimits() (limits []runLimit) {
	if r.maxRepeating.value > 0 {
		limits = append(limits, runLimit{r.maxRepeating, 0})
	}
	if r.maxSequential.value > 0 {
		limits = append(limits, runLimit{r.maxSequential, 1}, runLimit{r.maxSequential, -1})
	}
	return limits
}

// continues reports whether next goes on a run from previous. No letter or digit is next to one of another kind in ASCII.
func (l runLimit) continues(previous, next rune) bool {
	return next == previous+l.step && (l.step == 0 || isAlphanumeric(previous) && isAlphanumeric(next))
}

// runs returns the lengths of the first, the longest and the last run in text.
func (l runLimit) runs(text []rune) (first, longest, last int) {
	for i := range text {
		if last++; i > 0 && !l.continues(text[i-1], text[i]) {
			last = 1
		}
		if longest = max(longest, last); last == i+1 {
			first = last
		}
	}
	return first, longest, last
}

// A boundary is what stands where one word meets the next.
type boundary int

const (
	separated   boundary = iota // by something that is no letter
	capitalised                 // a small letter, and then a capital
	touching                    // two letters that may be of one case
)

// accepts reports whether word keeps within the limit, whichever accepted words
// stand beside it. Meeting the limit word by word keeps the count of passphrases exact.
func (l runLimit) accepts(word []rune, between boundary) bool {
	first, longest, last := l.runs(word)
	start, end := word[0], word[len(word)-1]
	switch {
	case longest > l.value || !unicode.IsLetter(start) || !unicode.IsLetter(end):
		return false
	case between == separated:
		return true
	case between == capitalised:
		return unicode.IsUpper(start) && unicode.IsLower(end)
	case l.value == 1: // no two letters may make a run, so words end in another half of the alphabet than they start in
		return lower[:12].has(unicode.ToLower(start)) && lower[13:].has(unicode.ToLower(end))
	}
	// A run across a boundary is the end of one word and the start of the next, and each gets half of the limit.
	return first < len(word) && first <= l.value/2 && last <= l.value-l.value/2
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

// guardEnding keeps the ending within the limits. It follows one of the characters
// in before, which may itself end a run of runBefore.
//
// A slot at which a run could grow too long leaves out the characters that would
// continue one. It returns the limit that leaves a slot with nothing, if any does.
func guardEnding(ending []phrase.Slot, limits []runLimit, before []rune, runBefore int) (broken *runLimit) {
	runs := slices.Repeat([]int{runBefore}, len(limits)) // the longest that may end before this slot
	for i := range ending {
		slot := &ending[i]
		var guarded []runLimit
		for j, l := range limits {
			mayContinue := slices.ContainsFunc(before, func(previous rune) bool { return countContinuing(slot.Choices, previous, l) > 0 })
			if runs[j]++; !mayContinue {
				runs[j] = 1
			}
			if runs[j] > l.value {
				guarded, runs[j] = append(guarded, l), 1
			}
		}
		if guarded != nil {
			slot.Avoid = func(previous, next rune) bool {
				return slices.ContainsFunc(guarded, func(l runLimit) bool { return l.continues(previous, next) })
			}
			for _, previous := range before {
				slot.Avoided = max(slot.Avoided, countContinuing(slot.Choices, previous, guarded...))
			}
			if slot.Avoided == len(slot.Choices) {
				return &guarded[0]
			}
		}
		before = slot.Choices
	}
	return nil
}

func countContinuing(choices []rune, previous rune, limits ...runLimit) (count int) {
	for _, l := range limits {
		if next := previous + l.step; l.continues(previous, next) && slices.Contains(choices, next) {
			count++
		}
	}
	return count
}
