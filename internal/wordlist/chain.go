package wordlist

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// LongestPrefixChain returns the size of the largest set of words in which, with
// tail added to each, every one is a prefix of the next. For a prefix-free list it is 1.
func (s *Store) LongestPrefixChain(tail []byte) int {
	return s.longestChain(func(text, word []byte) []byte {
		return append(append(text, word...), tail...)
	})
}

// LongestSuffixChain is LongestPrefixChain read from right to left: head goes
// in front of each word, and every one is a suffix of the next.
func (s *Store) LongestSuffixChain(head []byte) int {
	return s.longestChain(func(text, word []byte) []byte {
		text = append(append(text, head...), word...)
		slices.Reverse(text)
		return text
	})
}

func (s *Store) longestChain(spell func(text, word []byte) []byte) int {
	search := chainSearch{store: s, spell: spell, longest: 1}
	keys := make([]uint64, s.Len())
	for i, offset := range s.offsets {
		keys[i] = uint64(offset)
	}
	search.visitSorted(keys, 0)
	return search.longest
}

// A chainSearch visits the spellings of words in sorted order. There each comes
// after all its prefixes, with only longer words of the same prefix between
// them. So the prefixes of a word are the word before it, or prefixes of that.
type chainSearch struct {
	store *Store
	spell func(text, word []byte) []byte // appends a word's spelling to text

	text, other []byte // room for spellings
	previous    []byte
	chain       []int // the lengths of the words that are prefixes of previous, itself included
	longest     int
}

// visitSorted visits words whose spellings agree in their first depth bytes.
//
// The words stay where they are. A key holds a word's offset in its low half and
// the next four bytes of its spelling in its high half, so that sorting the keys
// as integers orders the words by those bytes. Words that still tie are sorted by the next four.
func (c *chainSearch) visitSorted(keys []uint64, depth int) {
	const step, fewWords, deepest = 4, 6, 64
	if len(keys) <= fewWords || depth >= deepest {
		c.visitByComparing(keys)
		return
	}
	for i, key := range keys {
		var next [step]byte
		c.text = c.spellKey(c.text, key)
		copy(next[:], c.text[min(depth, len(c.text)):])
		keys[i] = uint64(binary.BigEndian.Uint32(next[:]))<<32 | uint64(uint32(key))
	}
	slices.Sort(keys)
	for len(keys) > 0 {
		tied := 1
		for tied < len(keys) && keys[tied]>>32 == keys[0]>>32 {
			tied++
		}
		c.visitSorted(keys[:tied], depth+step)
		keys = keys[tied:]
	}
}

func (c *chainSearch) visitByComparing(keys []uint64) {
	slices.SortFunc(keys, func(a, b uint64) int {
		c.text, c.other = c.spellKey(c.text, a), c.spellKey(c.other, b)
		return bytes.Compare(c.text, c.other)
	})
	for _, key := range keys {
		c.visit(key)
	}
}

func (c *chainSearch) visit(key uint64) {
	c.text = c.spellKey(c.text, key)
	for len(c.chain) > 0 {
		// A repeat of a word takes that word's place in the chain.
		if length := c.chain[len(c.chain)-1]; length < len(c.text) && bytes.HasPrefix(c.text, c.previous[:length]) {
			break
		}
		c.chain = c.chain[:len(c.chain)-1]
	}
	c.chain = append(c.chain, len(c.text))
	c.longest = max(c.longest, len(c.chain))
	c.previous, c.text = c.text, c.previous
}

func (c *chainSearch) spellKey(buffer []byte, key uint64) []byte {
	return c.spell(buffer[:0], c.store.atOffset(uint32(key)))
}
