package phrase

import (
	"math/big"
	"unicode/utf8"

	"xkpass/internal/wordlist"
)

// An Audit describes a list.
type Audit struct {
	List        wordlist.Summary
	Distinct    int
	BitsPerWord Bits
	Lengths     []int // Lengths[n] words have n characters
	PrefixFree  bool

	census *census
}

// Words reads the distinct words of a list into memory. A list with none is an error.
func Words(list *wordlist.List) (*wordlist.Words, wordlist.Summary, error) {
	words, summary, err := list.Distinct()
	if err == nil && words.Len() == 0 {
		err = &TooFewError{Want: 1, Dropped: summary.Dropped}
	}
	return words, summary, err
}

// Check reads a list into memory and audits it. It looks for repeats in a raw list too.
func Check(list *wordlist.List) (*Audit, error) {
	words, summary, err := Words(list)
	if err != nil {
		return nil, err
	}
	r := newRecipe(Options{Words: 1, Measure: true}, list.Options)
	if r.raw {
		words.Select(words, wordlist.NewSeen().Add)
	}
	a := &Audit{
		List: summary, Distinct: words.Len(), BitsPerWord: Log2(big.NewInt(int64(words.Len()))),
		PrefixFree: words.LongestPrefixChain(nil) == 1, census: newCensus(r, nil),
	}
	a.census.observe(words)
	for word := range words.All() {
		length := utf8.RuneCount(word)
		a.Lengths = append(a.Lengths, make([]int, max(length+1-len(a.Lengths), 0))...)
		a.Lengths[length]++
	}
	return a, nil
}

// WordsFor returns the fewest words that reach target, if any number does.
func (a *Audit) WordsFor(target Bits) (words int, reachable bool) {
	r := *a.census.recipe
	r.MinEntropy, r.places = target, []int{0}
	strength, err := r.settle(a.census, GeneratorLimit)
	return strength.Length, err == nil
}

// Entries returns the number of tokens in the list, words or not.
func (a *Audit) Entries() uint64 { return a.List.Kept + a.List.Dropped.Total() }

// Repeats returns the number of words that print the same as an earlier one.
func (a *Audit) Repeats() uint64 { return a.List.Kept - uint64(a.Distinct) }
