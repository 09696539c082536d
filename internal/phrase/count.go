package phrase

import (
	"math"
	"sync/atomic"

	"xkpass/internal/wordset"
)

const (
	// SmallList is a size up to which Strength.ListSize is always exact.
	SmallList = 1000
	// boundedCountLimit is just enough words to show that a passphrase of two is not weak.
	boundedCountLimit = 1<<20 + 3
	// roughCountLimit applies where even boundedCountLimit words might not show that the passphrase is strong enough.
	// It is lower, because the memory for more words would not settle the question.
	roughCountLimit = 1 << 18
)

// A counter counts the distinct, printable words of a list as they stream by.
type counter struct {
	listCounts
	spec *spec
	// limit is where counting stops, for each pool and for the words that are in no pool.
	limit uint64
	// seen recognises repeats. It is nil if none reach the counter.
	seen     *wordset.BoundedSeen
	unpooled uint64
	// wantedBits is how many bits the words must give, on top of the ending, to reach strength.Weak.
	wantedBits float64
	// canProveStrong says that boundedCountLimit words would give wantedBits, however much they overlap.
	// The limit is then only as high as the overlap seen so far requires.
	canProveStrong bool
	// stopped ends the count once there are too many words to recognise repeats among them.
	stopped atomic.Bool

	overlap *overlap
}

// newFullCounter returns a counter for a stream without repeats, which counts every word.
func newFullCounter(s *spec) *counter {
	c := &counter{spec: s, limit: math.MaxUint64, overlap: newOverlap(s)}
	c.poolSizes = make([]uint64, s.pools())
	return c
}

// add counts the words of batch, and drops from it the repeats that it recognises.
func (c *counter) add(batch *wordset.Batch) {
	if c.canProveStrong { // counting resumes if the overlap turns out larger
		c.limit = uint64(c.enoughWords(c.overlap.expectedChain()))
	}
	switch onePool := c.spec.initials == nil; {
	case c.stopped.Load() || onePool && c.listSize >= c.limit:
		c.truncated = c.truncated || batch.Len() > 0
		if c.canProveStrong {
			c.overlap.releaseWords()
		}
	case onePool && c.seen == nil && !c.spec.raw: // every word counts
		c.listSize += uint64(batch.Len())
		c.poolSizes[0] = c.listSize
	default:
		batch.Keep(c.addWord)
	}
	c.overlap.addBatch(batch) // also after counting has stopped: late words can run together too
}
