package wordset

import (
	"encoding/binary"
	"math"
	"math/bits"
	"runtime/debug"
	"slices"
)

// IsPrefixFree reports whether no word is a prefix of another.
func (s *Store) IsPrefixFree() bool { return s.longestChain(chainSearch{limit: 2}) == 1 }

// LongestPrefixChain returns the size of the largest set of words in which, with
// tail added to each, every one is a prefix of the next. For a prefix-free list it is 1.
func (s *Store) LongestPrefixChain(tail []byte) int {
	return s.longestChain(chainSearch{affix: tail, limit: math.MaxInt})
}

// LongestSuffixChain is LongestPrefixChain read from right to left: head goes
// in front of each word, and every one is a suffix of the next.
func (s *Store) LongestSuffixChain(head []byte) int {
	return s.longestChain(chainSearch{affix: head, backwards: true, limit: math.MaxInt})
}

func (s *Store) longestChain(c chainSearch) int {
	const large = 1 << 20
	if s.Len() > large { // the fingerprints that told these words apart are garbage by now, and as large as the keys will be
		debug.FreeOSMemory()
	}
	keys := make([]uint64, s.Len())
	for i, offset := range s.offsets {
		keys[i] = uint64(offset)
	}
	c.store = s
	c.longest = 1
	c.search(keys, 0, 0)
	return c.longest
}

// A chainSearch sorts words four bytes at a time, and notes on the way which of
// them end. A word's spelling is the word and then the affix, or all that backwards.
//
// The words stay where they are. A key holds a word's offset in its low half and
// four bytes of its spelling in its high half, so that sorting the keys as
// integers orders the words by those bytes.
type chainSearch struct {
	store     *Store
	affix     []byte
	backwards bool
	limit     int // the search ends at a chain of this size

	longest    int
	prefetched byte // keeps the compiler from removing the reads that only fill the cache
}

// search takes words whose spellings agree in their first depth bytes, which have so many shorter words as prefixes.
func (c *chainSearch) search(keys []uint64, depth, prefixes int) {
	c.fillKeys(keys, depth)
	sortKeys(keys, 56)

	// In sorted order a word comes before all that it is a prefix of, with nothing
	// else between them. So a stack holds the words that end here and are prefixes of the current one.
	ended := make([]uint32, 0, 4)
	for len(keys) > 0 && c.longest < c.limit {
		window := uint32(keys[0] >> 32)
		equal := 1
		for equal < len(keys) && uint32(keys[equal]>>32) == window {
			equal++
		}
		for len(ended) > 0 && !hasPrefix(ended[len(ended)-1], window) {
			ended = ended[:len(ended)-1]
		}
		switch before := prefixes + len(ended); {
		case byte(window) == 0: // they end here, and so are repeats of one word
			ended = append(ended, window)
			c.longest = max(c.longest, before+1)
		case equal == 1:
			c.longest = max(c.longest, before+1)
		case before+equal > c.longest: // otherwise they are too few to matter, even if they all form one chain
			c.search(keys[:equal], depth+4, before)
		}
		keys = keys[equal:]
	}
}

// sortKeys orders keys by their high halves, which agree above the byte at shift.
// It is a radix sort in place (American flag sort), and twice as fast as slices.Sort on millions of keys.
func sortKeys(keys []uint64, shift uint) {
	const few = 100
	if len(keys) < few {
		slices.Sort(keys)
		return
	}
	// Each value of the byte gets a part of keys, from its next to its end.
	var next, end [256]int
	for _, key := range keys {
		end[byte(key>>shift)]++
	}
	for value := 1; value < len(end); value++ {
		next[value] = end[value-1]
		end[value] += next[value]
	}
	start := 0
	for value := range end {
		for ; next[value] < end[value]; next[value]++ {
			key := keys[next[value]]
			for own := byte(key >> shift); int(own) != value; own = byte(key >> shift) { // swap it into its own part
				key, keys[next[own]] = keys[next[own]], key
				next[own]++
			}
			keys[next[value]] = key
		}
		if shift > 32 && end[value]-start > 1 {
			sortKeys(keys[start:end[value]], shift-8)
		}
		start = end[value]
	}
}

// hasPrefix reports whether the bytes of short, up to the zeros after its end, are the start of piece.
func hasPrefix(short, window uint32) bool {
	padding := bits.TrailingZeros32(short) &^ 7
	return uint64(short)>>padding == uint64(window)>>padding
}

func (c *chainSearch) fillKeys(keys []uint64, depth int) {
	for group := range slices.Chunk(keys, 64) {
		// In a large list nearly every word misses the cache. The processor can wait for
		// many such reads at once if no decision hangs on them, so make them all first.
		for _, key := range group {
			c.prefetched += c.store.blocks[uint32(key)/storeBlockSize][uint32(key)%storeBlockSize]
		}
		for i, key := range group {
			group[i] = uint64(c.window(c.store.atOffset(uint32(key)), depth))<<32 | uint64(uint32(key))
		}
	}
}

// piece returns four bytes of the spelling of word, with zeros past its end. A
// real zero byte is given as 1. That can join two chains, but never break one.
func (c *chainSearch) window(word []byte, depth int) (window uint32) {
	if depth+4 <= len(word) {
		whole := binary.BigEndian.Uint32(word[depth:])
		if c.backwards {
			whole = binary.LittleEndian.Uint32(word[len(word)-depth-4:])
		}
		if !hasZeroByte(whole) {
			return whole
		}
	}
	for at := depth; at < depth+4; at++ {
		window = window<<8 | uint32(c.byteAt(word, at))
	}
	return window
}

func (c *chainSearch) byteAt(word []byte, at int) byte {
	part := word
	if at >= len(word) {
		part = c.affix
		at -= len(word)
	}
	switch {
	case at >= len(part):
		return 0
	case c.backwards:
		return max(part[len(part)-1-at], 1)
	}
	return max(part[at], 1)
}

func hasZeroByte(n uint32) bool { return min(byte(n), byte(n>>8), byte(n>>16), byte(n>>24)) == 0 }
