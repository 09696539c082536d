package strength

import (
	"errors"
	"math/big"
	"slices"
)

// maxWork bounds groups × words² × characters, to which the time of a count is proportional.
const maxWork = 20_000_000

// ErrTooMany means that counting the passphrases that fit would take too long.
var ErrTooMany = errors.New("too large to count: the number of word lengths, times the words squared, " +
	"times the limit in characters, is over 20 million")

// A Counter counts the ways to choose the words of a passphrase.
type Counter struct {
	Counts
	groups []poolGroup // of all pools, one pool after the other
	memo   map[memoKey]*big.Int
}

// NewCounter returns a Counter for counts.
// Counting is only sure to be quick if Of has accepted them.
func NewCounter(counts Counts) *Counter {
	c := &Counter{Counts: counts, memo: map[memoKey]*big.Int{}}
	var later lengthRange
	nextDraws := 0
	for _, pool := range slices.Backward(c.Pools) {
		if len(pool.Groups) == 0 {
			continue
		}
		last := len(pool.Groups) - 1
		longest := pool.Groups[last].Length
		for i, group := range slices.Backward(pool.Groups) {
			c.groups = append(c.groups, poolGroup{
				Group: group, lastInPool: i == last, longestInPool: longest, nextDraws: nextDraws, later: later,
			})
		}
		later.lo += pool.Draws * pool.Groups[0].Length
		later.hi += pool.Draws * longest
		nextDraws = pool.Draws
	}
	slices.Reverse(c.groups)
	return c
}

// NeedsGroups reports whether some choices of words do not fit, or have more forms than others.
// If not, the words can be drawn straight from their pools, ignoring the groups.
func (c *Counter) NeedsGroups() bool {
	if len(c.groups) == 0 {
		return false
	}
	hasForms := slices.ContainsFunc(c.groups, func(g poolGroup) bool { return g.Forms > 1 })
	return hasForms || !c.allowed().contains(c.possible())
}

// Choices returns the number of ways to make the passphrase.
func (c *Counter) Choices() *big.Int { return mul(c.count(), c.Joinings()) }

// count returns the number of ways to choose the words.
func (c *Counter) count() *big.Int {
	if c.IsBounded() && !c.allowed().overlaps(c.possible()) {
		return new(big.Int)
	}
	if c.NeedsGroups() {
		return c.countWithin(0, c.Pools[0].Draws, c.allowed())
	}
	product := big.NewInt(1)
	for _, pool := range c.Pools {
		// If counting the list stopped early, Size can be below the number of words that were in fact drawn.
		size := max(pool.Size, uint64(pool.Draws))
		product.Mul(product, fallingFactorial(size, pool.Draws))
	}
	return product
}

// hasRoomForWord reports whether the list has another word, and one more could still fit.
func (c *Counter) hasRoomForWord(goal Goal) bool {
	words := c.words()
	isTooLong := c.possible().lo > c.allowed().hi
	return words < goal.MaxWords && uint64(words) < c.Pools[0].Size && !isTooLong
}

// addWord adds a slot to the only pool.
// The memo stays valid, because its entries do not depend on the number of words in the first pool.
func (c *Counter) addWord() { c.Counts = c.withWords(c.words() + 1) }

// takesTooLong reports whether count would have more work than maxWork allows.
func (c *Counter) takesTooLong() bool {
	if !c.NeedsGroups() || !c.allowed().overlaps(c.possible()) {
		return false
	}
	draws := 0
	for _, pool := range c.Pools {
		draws = max(draws, pool.Draws)
	}
	characters := min(max(c.MinChars, c.MaxChars), c.possible().hi)
	return int64(len(c.groups))*int64(draws*draws)*int64(characters) > maxWork
}
