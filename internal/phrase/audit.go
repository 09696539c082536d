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
	BitsPerWord strength.Bits
	Lengths     []int // Lengths[n] words have n characters
	PrefixFree  bool

	options wordlist.Options
	overlap *overlap
}

// Words reads the distinct words of list into memory. It fails if there are none.
func Words(list *wordlist.List) (*wordset.Store, error) {
	words, err := list.Distinct()
	if err != nil {
		return nil, err
	}
	return words, requireWords(words, list)
}

func requireWords(words *wordset.Store, list *wordlist.List) error {
	if words.Len() == 0 {
		return &TooFewError{Want: 1, Dropped: list.Summary().Dropped}
	}
	return nil
}

// Check reads a list into memory and audits it. It looks for repeats in a raw list too.
func Check(list *wordlist.List) (*Audit, error) {
	words, err := list.Deduplicated()
	if err != nil {
		return nil, err
	}
	if err := requireWords(words, list); err != nil {
		return nil, err
	}
	a := &Audit{
		List:        list.Summary(),
		Distinct:    words.Len(),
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
func (a *Audit) WordsFor(target strength.Bits) (words int, reachable bool) {
	s := newSpec(Options{Words: 1, MinEntropy: target}, a.options)
	size := uint64(a.Distinct)
	counts := listCounts{poolSizes: []uint64{size}, listSize: size}
	result, err := s.measure(counts, a.overlap, strength.GeneratorLimit)
	return result.Words, err == nil
}

// Entries returns the number of tokens in the list, words or not.
func (a *Audit) Entries() uint64 { return a.List.Kept + a.List.Dropped.Total() }

// Repeats returns the number of words that print the same as an earlier one.
func (a *Audit) Repeats() uint64 { return a.List.Kept - uint64(a.Distinct) }
