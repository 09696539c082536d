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

// LongestPrefixChain appends tail to each word, and returns the length of the longest chain of words
// in which each is a prefix of the next, as in "air", "airport", "airports". For a prefix-free list it is 1.
func (s *Store) LongestPrefixChain(tail []byte) int {
	return s.longestChain(chainSearch{affix: tail, limit: math.MaxInt})
}

// LongestSuffixChain is like LongestPrefixChain, but prepends head and looks for suffixes.
func (s *Store) LongestSuffixChain(head []byte) int {
	return s.longestChain(chainSearch{affix: head, backwards: true, limit: math.MaxInt})
}

func (s *Store) longestChain(c chainSearch) int {
	// The Seen that removed the repeats is garbage by now, and is as large as the keys will be.
	// Freeing it first keeps the two from being in memory at once.
	const large = 1 << 20
	if s.Len() > large {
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

// A chainSearch finds the longest chain by sorting the words, four bytes at a time.
// It compares each word with affix appended or, if backwards is set, with affix prepended and read from the end.
//
// The words are not moved. A key holds a word's offset in its low half, and the four bytes in its high half.
// Sorting the keys as integers therefore orders the words by those bytes.
type chainSearch struct {
	store     *Store
	affix     []byte
	backwards bool
	limit     int // the search stops when it finds a chain of this length

	longest    int
	prefetched byte // keeps the compiler from removing the reads that only fill the cache
}

// search updates c.longest with the words of keys, which agree in their first depth bytes.
// The number of shorter words that are a prefix of them all is given as prefixes.
func (c *chainSearch) search(keys []uint64, depth, prefixes int) {
	c.fillKeys(keys, depth)
	sortKeys(keys, 56)

	// In sorted order, a word is directly followed by all the words that it is a prefix of.
	// So a stack can hold the words that end within these four bytes and are prefixes of the current one.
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
		case byte(window) == 0: // these words end here, so they are all the same word
			ended = append(ended, window)
			c.longest = max(c.longest, before+1)
		case equal == 1:
			c.longest = max(c.longest, before+1)
		case before+equal > c.longest: // fewer could not beat the longest chain so far
			c.search(keys[:equal], depth+4, before)
		}
		keys = keys[equal:]
	}
}

// sortKeys orders keys by their high halves, which must agree above the byte at shift.
// It is an in-place radix sort (American flag sort), twice as fast as slices.Sort on millions of keys.
func sortKeys(keys []uint64, shift uint) {
	const few = 100
	if len(keys) < few {
		slices.Sort(keys)
		return
	}
	// The keys whose byte has the value v belong in one range of keys, of which next[v] to end[v] is still unsorted.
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
			// Swap keys into their own ranges, until one turns up that belongs here.
			for own := byte(key >> shift); int(own) != value; own = byte(key >> shift) {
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

// hasPrefix reports whether short, without its trailing zero bytes, is a prefix of window.
func hasPrefix(short, window uint32) bool {
	padding := bits.TrailingZeros32(short) &^ 7
	return uint64(short)>>padding == uint64(window)>>padding
}

// fillKeys puts the four bytes at depth of each word into the high half of its key.
func (c *chainSearch) fillKeys(keys []uint64, depth int) {
	for group := range slices.Chunk(keys, 64) {
		// Prefetch the words. In a large list nearly every one misses the cache,
		// and the processor can overlap those misses only if no branch depends on them.
		for _, key := range group {
			c.prefetched += c.store.blocks[uint32(key)/storeBlockSize][uint32(key)%storeBlockSize]
		}
		for i, key := range group {
			group[i] = uint64(c.window(c.store.atOffset(uint32(key)), depth))<<32 | uint64(uint32(key))
		}
	}
}

// window returns the four bytes at depth of word with its affix, padded with zeros.
// A zero byte in the word becomes 1. That can make a chain seem longer, but never shorter.
func (c *chainSearch) window(word []byte, depth int) (window uint32) {
	if depth+4 <= len(word) { // a shortcut, which gives the same result as the loop below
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

// byteAt returns one byte for window: 0 past the end of word and its affix, and otherwise at least 1.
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
