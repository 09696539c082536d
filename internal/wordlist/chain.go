package wordlist

import (
	"bytes"
	"slices"
)

// LongestPrefixChain returns the size of the largest set of words in which,
// with tail added to each, every one starts the next. For a prefix-free list it is 1.
func (w *Words) LongestPrefixChain(tail []byte) int {
	return w.longestChain(func(text, word []byte) []byte {
		return append(append(text, word...), tail...)
	})
}

// LongestSuffixChain is LongestPrefixChain read from right to left: head goes
// in front of each word, and every one ends the next.
func (w *Words) LongestSuffixChain(head []byte) int {
	return w.longestChain(func(text, word []byte) []byte {
		text = append(append(text, head...), word...)
		slices.Reverse(text)
		return text
	})
}

func (w *Words) longestChain(spell func(text, word []byte) []byte) int {
	spelled := make([][]byte, 0, w.Len())
	var scratch []byte
	for word := range w.All() {
		scratch = spell(scratch[:0], word)
		spelled = append(spelled, bytes.Clone(scratch))
	}
	// In sorted order each word follows its prefixes, so a stack holds the chain.
	slices.SortFunc(spelled, bytes.Compare)
	var chain [][]byte
	longest := 1
	for _, word := range slices.CompactFunc(spelled, bytes.Equal) {
		for len(chain) > 0 && !bytes.HasPrefix(word, chain[len(chain)-1]) {
			chain = chain[:len(chain)-1]
		}
		chain = append(chain, word)
		longest = max(longest, len(chain))
	}
	return longest
}
