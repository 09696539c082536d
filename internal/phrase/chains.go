package phrase

import (
	"bytes"
	"sync"
	"unicode"
	"unicode/utf8"

	"xkpass/internal/word"
)

// The two bounds of an overlap, for words that can run together.

// worstChain returns the most that the quick bound can be for words that are cleaned.
func (o *overlap) worstChain() int {
	if !o.possible {
		return 1
	}
	return word.MaxBytes
}

// expectedChain returns what the quick bound is unlikely to pass in the rest of the list.
// If it does so near the end, the strength is still a lower bound, but may be too low to avoid a warning.
func (o *overlap) expectedChain() int {
	const least, margin = 32, 4
	return min(max(margin*o.longestChain, least), o.worstChain())
}

func (o *overlap) raiseQuickBound(entry []byte) {
	o.longestChain = max(o.longestChain, o.possibleEnds(entry))
}

// possibleEnds counts the places in entry, its own end included, at which a word could end.
func (o *overlap) possibleEnds(entry []byte) int {
	switch {
	case o.set != nil:
		return 1 + countAfterFirst(entry, o.set.Has)
	case len(o.separator) > 0:
		return 1 + o.separatorStarts(entry)
	case o.titled:
		return 1 + capitalStarts(entry)
	}
	return utf8.RuneCount(entry) // another word can start anywhere
}

// separatorStarts counts the places inside entry where the separator could start.
// Such a match may continue into the real separator behind the word.
func (o *overlap) separatorStarts(entry []byte) (count int) {
	for i := 1; i < len(entry); i++ {
		if entry[i] != o.separator[0] {
			continue
		}
		inWord := min(len(entry)-i, len(o.separator))
		if bytes.HasPrefix(entry[i:], o.separator[:inWord]) && bytes.HasPrefix(o.separator, o.separator[inWord:]) {
			count++
		}
	}
	return count
}

// capitalStarts counts the places inside entry where a word in title case could start.
func capitalStarts(entry []byte) int {
	for _, b := range entry[1:] {
		if b < 'a' || b > 'z' {
			// No cleaned word starts with punctuation.
			return countAfterFirst(entry, func(r rune) bool { return unicode.ToTitle(r) == r && !unicode.IsPunct(r) })
		}
	}
	return 0
}

func countAfterFirst(entry []byte, matches func(rune) bool) (count int) {
	for i, r := range string(entry) {
		if i > 0 && matches(r) {
			count++
		}
	}
	return count
}

// tighten computes the tight bound if it can, and reports whether it did. That bound may equal the quick one.
// Reading from the right is as valid as from the left, so it takes the lower of the two bounds.
func (o *overlap) tighten() bool {
	if o.longestChain == 1 || o.words == nil {
		return false
	}
	// A small list is often prefix-free, and then needs no second search.
	// A large one takes long enough to use two cores.
	const small = 100_000
	fromLeft := sync.OnceValue(func() int { return o.words.LongestPrefixChain(o.separator) })
	fromRight := o.longestChain
	var search sync.WaitGroup
	if !o.leftOnly && (o.words.Len() > small || fromLeft() > 1) {
		search.Go(func() { fromRight = o.words.LongestSuffixChain(o.separator) })
	}
	fromLeft() // while the other search runs
	search.Wait()
	o.longestChain = min(fromLeft(), fromRight)
	o.words = nil
	return true
}
