package phrase

import (
	"math"
	"sync/atomic"

	"xkpass/internal/strength"
	"xkpass/internal/word"
	"xkpass/internal/wordset"
)

const (
	// SmallList is a size up to which Strength.ListSize is always exact.
	SmallList = 1000
	// flatCountLimit is just enough to show that two words are not weak.
	flatCountLimit = 1<<20 + 3
	// roughCountLimit is for recipes where no count in flat memory is sure to decide.
	roughCountLimit = 1 << 18
)

// A counter counts the distinct, printable words of a list as they stream by.
type counter struct {
	tally
	recipe *recipe
	// limit ends the count of each pool, and of the words that are in no pool.
	limit uint64
	// seen recognises repeats. It is nil if none reach the counter.
	seen     *wordset.BoundedSeen
	unpooled uint64
	// wantedBits, if limitIsEnough, is what the words have to bring for a passphrase that is not weak.
	// A list that reaches limit then has that, with the overlap that can be expected of it.
	wantedBits    float64
	limitIsEnough bool
	// stopped ends the count, when repeats can no longer be kept from it.
	stopped atomic.Bool

	overlap *overlap
}

// newFullCounter returns a counter for a stream without repeats, which counts every word.
func newFullCounter(r *recipe) *counter {
	return &counter{tally: tally{poolSizes: make([]uint64, r.pools())}, recipe: r, limit: math.MaxUint64, overlap: newOverlap(r)}
}

// newFlatCounter returns a counter that keeps memory flat. It stops as soon as
// it can show that the passphrase is not weak.
func newFlatCounter(r *recipe, hasRepeats bool) *counter {
	c := newFullCounter(r)
	endings := strength.Log2(r.counts(tally{}, 1, 0).Endings())
	c.wantedBits = float64(strength.Weak-endings) / float64(strength.Bit)
	enough := c.enoughWords(c.overlap.worstBranches())
	c.limitIsEnough = r.initials == nil && enough <= flatCountLimit
	c.limit = max(roughCountLimit/uint64(r.pools()), SmallList)
	if c.limitIsEnough {
		c.limit = uint64(enough)
	}
	if hasRepeats {
		c.seen = wordset.NewBoundedSeen(int(c.limit) * (len(r.initials) + 1))
	}
	return c
}

// enoughWords returns a size of list that gives wantedBits, if a text can be read with so many branches.
func (c *counter) enoughWords(branches int) float64 {
	// n words from N give more than n·log2(N-n) bits, of which the overlap takes (n-1)·log2(branches). Solve that for N.
	n := float64(len(c.recipe.places))
	bits := c.wantedBits + (n-1)*math.Log2(float64(branches))
	return max(math.Exp2(bits/n)+n+1, SmallList)
}

// add counts the words of batch, and drops from it the repeats that it recognises.
func (c *counter) add(batch *wordset.Batch) {
	if c.limitIsEnough { // the count takes up again if the overlap turns out larger
		c.limit = uint64(c.enoughWords(c.overlap.expectedBranches()))
	}
	switch onePool := c.recipe.initials == nil; {
	case c.stopped.Load() || onePool && c.listSize >= c.limit:
		c.cutShort = c.cutShort || batch.Len() > 0
		if c.limitIsEnough {
			c.overlap.stopHolding()
		}
	case onePool && c.seen == nil && !c.recipe.raw: // no word needs a look
		c.listSize += uint64(batch.Len())
		c.poolSizes[0] = c.listSize
	default:
		batch.Keep(c.addWord)
	}
	c.overlap.addBatch(batch)
}

func (c *counter) addWord(entry []byte) (keep bool) {
	pool := c.recipe.poolOf(entry)
	size := &c.unpooled
	if pool >= 0 {
		size = &c.poolSizes[pool]
	}
	switch {
	case *size >= c.limit:
		c.cutShort = c.cutShort || pool >= 0 // words in no pool add no strength
	case c.seen != nil && !c.seen.Add(entry):
		return false
	case !c.recipe.raw || word.Printable(entry):
		*size++
		c.listSize++
	}
	return true
}
