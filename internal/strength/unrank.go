package strength

import "math/big"

// A MixedRadix is a number whose digits, each in a base of its own, are a sequence of choices.
// If the number is uniform below the product of the bases, the choices are uniform and independent,
// in whatever order they are taken.
type MixedRadix struct{ rest *big.Int }

// NewMixedRadix returns the digits of a copy of number.
func NewMixedRadix(number *big.Int) MixedRadix { return MixedRadix{new(big.Int).Set(number)} }

// Next takes the lowest digit, in the given base: a choice from 0 to base-1.
func (m MixedRadix) Next(base int) int {
	digit := new(big.Int)
	m.rest.QuoRem(m.rest, big.NewInt(int64(base)), digit)
	return int(digit.Int64())
}

// Unrank maps a number from 0 to Choices()-1 to a passphrase, one to one.
//
// draws lists, for each group in order, the slots of its pool that the group fills.
// rest holds exactly what is left to choose: the words of each group in order, their forms,
// the separators and the ending.
func (c *Counter) Unrank(number *big.Int) (draws [][]int, rest MixedRadix) {
	// The number splits into joining < Joinings() and index < count().
	// The joining becomes the highest digit of rest.
	digits, index := quoRem(number, c.count())

	lengths := c.allowed()
	free := indexes(c.Pools[0].Draws)
	for i, g := range c.groups {
		// Invariant: index < countWithin(i, len(free), lengths).
		taken, own, later := c.unrankGroup(i, len(free), lengths, index)
		index = later

		// own < C(len(free), taken) · permutations, so it splits into which slots, and which words in them.
		permutations := g.permutations(taken)
		subset, permutation := quoRem(own, permutations)
		// The permutation becomes the new lowest digit.
		digits.Mul(digits, permutations)
		digits.Add(digits, permutation)

		chosen, others := unrankSubset(free, taken, subset)
		draws = append(draws, chosen)
		lengths = lengths.minus(taken * g.Length)
		free = others
		if g.lastInPool {
			free = indexes(g.nextDraws)
		}
	}
	return draws, MixedRadix{digits}
}

// unrankGroup splits an index into the choices that countWithin counts.
// Those are ordered by how many slots the group fills, fewest first.
//
// taken is how many slots the group fills, and own is the index among its ways to fill that many.
// later is the index among the choices that remain for the later groups.
func (c *Counter) unrankGroup(group, slots int, lengths lengthRange, index *big.Int) (taken int, own, later *big.Int) {
	g := c.groups[group]
	for taken, ways := range g.placements(slots) {
		laterChoices := c.countWithin(group+1, g.slotsAfter(slots-taken), lengths.minus(taken*g.Length))
		choices := mul(ways, laterChoices)
		if index.Cmp(choices) < 0 {
			own, later := quoRem(index, laterChoices)
			return taken, own, later
		}
		index = new(big.Int).Sub(index, choices)
	}
	panic("strength: the number is not below the count of choices")
}

// unrankSubset returns subset number n, in lexicographic order, of those with the given size.
// It also returns the items that are not in it.
func unrankSubset(items []int, size int, n *big.Int) (chosen, others []int) {
	// Invariant: n < subsets, which counts the ways to complete chosen from the items that are left.
	subsets := new(big.Int).Binomial(int64(len(items)), int64(size))
	for i, item := range items {
		wanted := size - len(chosen)
		left := len(items) - i
		// The subsets that contain this item come first, and make up wanted/left of the total.
		with := mul(subsets, big.NewInt(int64(wanted)))
		with.Quo(with, big.NewInt(int64(left)))
		if n.Cmp(with) < 0 {
			chosen = append(chosen, item)
			subsets = with
			continue
		}
		others = append(others, item)
		n = new(big.Int).Sub(n, with)
		subsets.Sub(subsets, with)
	}
	return chosen, others
}

func quoRem(a, b *big.Int) (quotient, remainder *big.Int) {
	return new(big.Int).QuoRem(a, b, new(big.Int))
}

// indexes returns the numbers from 0 to count-1.
func indexes(count int) []int {
	numbers := make([]int, count)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}
