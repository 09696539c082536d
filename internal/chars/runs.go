package chars

import (
	"math/big"
)

// Following runs multiplies the states of a count by several times the size of the alphabet.
// Where that would be slow, the count ignores the limits on runs, and subtracts a bound on the strings that break them.

// hasManyRunStates reports whether an exact count would be slow, and the bound below holds.
// That needs the order of the characters to make no difference, which it does for a space.
func (c *checker) hasManyRunStates(length int) bool {
	const many = 100_000
	_, hasSpace := c.find(' ')
	return len(c.limits) > 0 && !hasSpace && c.start.missing >= many/uint64(len(c.alphabet))/uint64(length)
}

func newCounterIgnoringRuns(checker *checker) *counter {
	withoutLimits := *checker
	withoutLimits.limits = nil
	c := newCounter(&withoutLimits)
	c.ignored = checker.limits
	return c
}

// countTooLongRuns returns an upper bound on the number of counted strings that break an ignored limit.
//
// Such a string has, at some position, a run of one character more than the limit.
// As many strings have a given run at any position as have it at their start, since requirements do not depend on order.
// The sum over all runs and positions counts each of those strings at least once.
func (c *counter) countTooLongRuns(length int) *big.Int {
	sum := new(big.Int)
	for _, limit := range c.ignored {
		if limit.Max >= length {
			continue
		}
		positions := big.NewInt(int64(length - limit.Max))
		for _, first := range c.alphabet {
			sum.Add(sum, new(big.Int).Mul(positions, c.countStartingWithRun(length, first, limit)))
		}
	}
	return sum
}

// countStartingWithRun counts the strings that start with first, and with a run that is too long for limit.
func (c *counter) countStartingWithRun(length int, first character, limit RunLimit) *big.Int {
	s, ok := c.after(c.startOf(length), first)
	for last, added := first.rune, 0; ok && added < limit.Max; added++ {
		next, exists := c.find(last + limit.Step)
		if !exists || !limit.Continues(last, next.rune) {
			return &c.zero
		}
		s, ok = c.after(s, next)
		last = next.rune
	}
	if !ok {
		return &c.zero
	}
	return c.count(s)
}
