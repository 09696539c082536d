package phrase

import (
	"math/big"
	"unicode/utf8"

	"xkpass/internal/strength"
	"xkpass/internal/wordlist"
	"xkpass/internal/wordset"
)

// An Audit describes a list.
type Audit struct {
	List        wordlist.Summary
	Distinct    int
	Repeats     uint64 // words that print the same as an earlier one
	BitsPerWord strength.Centibits
	Lengths     []int // Lengths[n] words have n characters
	PrefixFree  bool

	options wordlist.Options
	overlap *overlap
}

// Words reads the distinct words of list into memory. It fails if there are none.
func Words(list *wordlist.List) (*wordset.Store, error) { return readWords(list, list.Distinct) }

// readWords calls read, which is a method of list. It fails if there are no words.
func readWords(list *wordlist.List, read func() (*wordset.Store, error)) (*wordset.Store, error) {
	words, err := read()
	if err == nil && words.Len() == 0 {
		return nil, &TooFewError{Want: 1, Dropped: list.Summary().Dropped}
	}
	return words, err
}

// Check reads a list into memory and audits it. It looks for repeats in a raw list too.
func Check(list *wordlist.List) (*Audit, error) {
	words, err := readWords(list, list.Deduplicated)
	if err != nil {
		return nil, err
	}
	summary := list.Summary()
	a := &Audit{
		List:        summary,
		Distinct:    words.Len(),
		Repeats:     summary.Kept - uint64(words.Len()),
		BitsPerWord: strength.Log2(big.NewInt(int64(words.Len()))),
		PrefixFree:  words.IsPrefixFree(),
		options:     list.Options,
		overlap:     newOverlap(newSpec(Options{Measure: true}, list.Options)),
	}
	a.overlap.addAll(words)
	for word := range words.All() {
		length := utf8.RuneCount(word)
		for len(a.Lengths) <= length {
			a.Lengths = append(a.Lengths, 0)
		}
		a.Lengths[length]++
	}
	return a, nil
}

// WordsFor returns the fewest words that reach target, if any number does.
func (a *Audit) WordsFor(target strength.Centibits) (words int, reachable bool) {
	s := newSpec(Options{Words: 1, MinEntropy: target}, a.options)
	size := uint64(a.Distinct)
	counts := listCounts{poolSizes: []uint64{size}, listSize: size}
	result, err := s.measure(counts, a.overlap, strength.GeneratorLimit)
	return result.Words, err == nil
}
