package phrase

import (
	"math"

	"xkpass/internal/wordlist"
)

const (
	// measuredCountLimit is how many distinct words are counted for Measure.
	measuredCountLimit = 10_000_000
	// flatCountLimit is just enough to show that two words are not Weak.
	flatCountLimit = 1<<20 + 3
	// roughCountLimit is for recipes where no count in flat memory is sure to decide.
	roughCountLimit = 1 << 18
	// SmallList is a size up to which Strength.ListSize is always exact.
	SmallList = 1000
)

// A census counts the distinct words of a list as they stream past.
type census struct {
	recipe *recipe
	// isNew is nil for a stream that has no repeats.
	isNew func(word []byte) bool
	// Counting stops at these, for one pool and for the list.
	poolLimit, limit uint64

	offered   []uint64 // the entries of each pool that reach its sampler
	sizes     []uint64 // those of them that are distinct and can be printed
	total     uint64
	cutShort  bool
	ambiguity ambiguity
}

// newCensus returns a census that counts every word.
func newCensus(r *recipe, isNew func([]byte) bool) *census {
	return &census{
		recipe: r, isNew: isNew, poolLimit: math.MaxUint64, limit: math.MaxUint64,
		sizes: make([]uint64, r.pools()), offered: make([]uint64, r.pools()), ambiguity: newAmbiguity(r),
	}
}

// newBoundedCensus returns a census that counts only as far as the recipe needs.
func newBoundedCensus(r *recipe) *census {
	c := newCensus(r, nil)
	if r.Measure {
		c.isNew, c.limit = wordlist.NewSeen().Add, measuredCountLimit
		return c
	}
	c.stopWhenStrong()
	c.isNew = wordlist.NewBoundedSeen(int(c.limit)).Add
	return c
}

// stopWhenStrong ends the count once it can show that the passphrase is not Weak.
func (c *census) stopWhenStrong() {
	r := c.recipe
	c.poolLimit = roughCountLimit / uint64(r.pools())
	if r.initials == nil {
		words := float64(len(r.places))
		bits := float64(Weak-Log2(r.endings())) / float64(Bit)
		if !c.ambiguity.impossible {
			bits += 8 * (words - 1) // a word has at most 2^8 possible ends
		}
		if enough := math.Exp2(bits/words) + words + 1; enough <= flatCountLimit {
			c.poolLimit = uint64(enough)
		}
	}
	c.poolLimit = max(c.poolLimit, SmallList)
	c.limit = c.poolLimit * uint64(r.pools())
	if r.initials != nil {
		c.limit += SmallList
	}
}

// observe counts words, and drops from them the repeats that it recognises.
func (c *census) observe(words *wordlist.Words) {
	if c.total >= c.limit && c.recipe.initials == nil {
		c.offered[0] += uint64(words.Len())
		c.cutShort = c.cutShort || words.Len() > 0
	} else {
		words.Select(words, c.count)
	}
	c.ambiguity.observe(words)
}

func (c *census) count(word []byte) (keep bool) {
	pool := c.recipe.poolOf(word)
	switch {
	case pool < 0 && !c.recipe.Measure && c.total >= SmallList:
		return false
	case c.total >= c.limit || pool >= 0 && c.sizes[pool] >= c.poolLimit:
		c.cutShort = true
	case c.isNew != nil && !c.isNew(word):
		return false
	case !c.recipe.raw || wordlist.Printable(word):
		if c.total++; pool >= 0 {
			c.sizes[pool]++
		}
	}
	if pool >= 0 {
		c.offered[pool]++
	}
	return true
}

// usable returns how many words of pool can end up in a passphrase.
func (c *census) usable(pool int) uint64 { return c.sizes[pool] }
