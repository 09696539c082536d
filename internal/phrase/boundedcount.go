package phrase

import (
	"math"

	"xkpass/internal/strength"
	"xkpass/internal/word"
	"xkpass/internal/wordset"
)

// The count in constant memory, for a list that may repeat a word and whose strength was not asked for.

// newBoundedCounter returns a counter whose memory does not grow with the list.
// It stops as soon as it can show that the passphrase is not weak.
func newBoundedCounter(s *spec, hasRepeats bool) *counter {
	c := newFullCounter(s)
	endings := strength.Log2(s.counts(listCounts{}, 1, 0).Endings())
	c.wantedBits = (strength.Weak - endings).Bits()
	enough := c.enoughWords(c.overlap.worstChain())
	c.canProveStrong = s.initials == nil && enough <= boundedCountLimit
	c.limit = max(roughCountLimit/uint64(s.pools()), SmallList)
	if c.canProveStrong {
		c.limit = uint64(enough)
	}
	if hasRepeats {
		c.seen = wordset.NewBoundedSeen(int(c.limit) * (len(s.initials) + 1))
	}
	return c
}

// enoughWords returns a size of list that gives wantedBits, given overlap.longestChain.
func (c *counter) enoughWords(longestChain int) float64 {
	// n words from N give more than n·log2(N-n) bits, of which the overlap takes (n-1)·log2(longestChain).
	// This solves that for N.
	n := float64(len(c.spec.places))
	bits := c.wantedBits + (n-1)*math.Log2(float64(longestChain))
	return max(math.Exp2(bits/n)+n+1, SmallList)
}

func (c *counter) addWord(entry []byte) (keep bool) {
	pool := c.spec.poolOf(entry)
	size := &c.unpooled
	if pool >= 0 {
		size = &c.poolSizes[pool]
	}
	switch {
	case *size >= c.limit:
		c.truncated = c.truncated || pool >= 0 // words in no pool add no strength
	case c.seen != nil && !c.seen.Add(entry):
		return false
	case !c.spec.raw || word.Printable(entry):
		*size++
		c.listSize++
	}
	return true
}
