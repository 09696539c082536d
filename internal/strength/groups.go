package strength

import (
	"iter"
	"math/big"
)

// Where some choices of words do not fit, or have more forms than others, they are counted by dynamic programming.
//
// A slot is the position of one word in the passphrase, and the groups take their slots in order.
// With k slots of its pool still free, a group of c words with f forms each can fill j of them
// in C(k,j) · c!/(c-j)! · f^j ways.
// That uses j times the group's length in characters, and leaves k-j slots to the later groups.
// Summing over j gives the number of choices within a budget of characters.
// The number between two bounds is the difference of two such sums.

// A poolGroup is a Group with what the count has to know about its pool and the pools after it.
type poolGroup struct {
	Group
	lastInPool    bool
	longestInPool int         // the length of the pool's longest word
	nextDraws     int         // the Draws of the next pool
	later         lengthRange // bounds the total length of the words from all later pools
}

// A memoKey is a group, the free slots of its pool, and the characters left for this and all later groups.
type memoKey struct{ group, slots, budget int }

// countWithin counts the choices, from group on, whose total length is in lengths.
func (c *Counter) countWithin(group, slots int, lengths lengthRange) *big.Int {
	return new(big.Int).Sub(c.countAtMost(group, slots, lengths.hi), c.countAtMost(group, slots, lengths.lo-1))
}

// countAtMost counts the choices, from group on, that take at most budget characters.
// The caller must not modify the result.
func (c *Counter) countAtMost(group, slots, budget int) *big.Int {
	if budget < 0 {
		return new(big.Int)
	}
	if group == len(c.groups) {
		return big.NewInt(1)
	}
	g := c.groups[group]
	if budget < slots*g.Length+g.later.lo {
		return new(big.Int)
	}
	// All budgets beyond the longest choice give the same count, so they share one entry in the memo.
	budget = min(budget, slots*g.longestInPool+g.later.hi)
	key := memoKey{group, slots, budget}
	if sum, found := c.memo[key]; found {
		return sum
	}
	sum := new(big.Int)
	product := new(big.Int)
	for taken, ways := range g.placements(slots) {
		rest := c.countAtMost(group+1, g.slotsAfter(slots-taken), budget-taken*g.Length)
		sum.Add(sum, product.Mul(ways, rest))
	}
	c.memo[key] = sum
	return sum
}

// placements yields each number of the free slots that g can fill, with the number of ways to do so.
// The big.Int is reused, so it is valid only until the next iteration.
// The last group of a pool has to fill all the slots.
func (g poolGroup) placements(slots int) iter.Seq2[int, *big.Int] {
	return func(yield func(int, *big.Int) bool) {
		if g.lastInPool {
			yield(slots, g.permutations(slots))
			return
		}
		most := int(min(uint64(slots), g.Size))
		ways := big.NewInt(1)
		factor := new(big.Int)
		for taken := 0; taken <= most && yield(taken, ways); taken++ {
			// Put one more word, in any form, into one more slot.
			// That reaches each result once for each of its taken+1 words, hence the division.
			wordsLeft := g.Size - uint64(taken)
			ways.Mul(ways, factor.SetUint64(wordsLeft*uint64(g.Forms*(slots-taken))))
			ways.Quo(ways, factor.SetInt64(int64(taken+1)))
		}
	}
}

// permutations returns the number of ways in which g can fill a given set of slots.
func (g poolGroup) permutations(slots int) *big.Int {
	return mul(fallingFactorial(g.Size, slots), Power(g.Forms, slots))
}

// slotsAfter returns the free slots for the group after g, given those that g leaves.
func (g poolGroup) slotsAfter(left int) int {
	if g.lastInPool {
		return g.nextDraws
	}
	return left
}
