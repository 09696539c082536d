package strength

import "math/big"

// Digits is a number that stands for a row of choices. If it is uniform below the product
// of their sizes, then the choices are uniform and independent, in whatever order they are taken.
type Digits struct{ rest *big.Int }

// DigitsOf returns the digits of number, which it leaves as it is.
func DigitsOf(number *big.Int) Digits { return Digits{new(big.Int).Set(number)} }

// Next takes the lowest digit, in the given base: a choice from 0 to base-1.
func (d Digits) Next(base int) int {
	digit := new(big.Int)
	d.rest.QuoRem(d.rest, big.NewInt(int64(base)), digit)
	return int(digit.Int64())
}

// put adds a choice, from 0 to base-1, as the new lowest digit.
func (d Digits) put(choice, base *big.Int) {
	d.rest.Mul(d.rest, base)
	d.rest.Add(d.rest, choice)
}

// Arrange turns a number from 0 to Choices-1 into a passphrase, and no two numbers into the same.
//
// Draws says, for each group in order, which of its pool's draws it fills. Rest holds all that is left
// to choose, and nothing more: the words from each group in order, their forms, and the joining.
func (f *Fit) Arrange(number *big.Int) (draws [][]int, rest Digits) {
	// joining < Joinings, and index < count.
	joining, index := divide(number, f.count())
	rest = Digits{joining}

	lengths := f.allowed()
	free := firstNumbers(f.Pools[0].Draws)
	for at, g := range f.groups {
		// Here index < within(at, len(free), lengths), and so again for the next group.
		own := f.shareOf(at, len(free), lengths, index)
		index = own.later

		// own.way < C(len(free), taken) · fillings. It says which places, and what goes into them.
		fillings := g.fillings(own.taken)
		subset, filling := divide(own.way, fillings)
		rest.put(filling, fillings)

		chosen, others := nthSubset(free, own.taken, subset)
		draws = append(draws, chosen)
		lengths = lengths.less(own.taken * g.Length)
		free = others
		if g.lastInPool {
			free = firstNumbers(g.nextDraws)
		}
	}
	return draws, rest
}

// A share is one group's part in a choice of words.
type share struct {
	taken int      // how many places it takes
	way   *big.Int // which of its ways to take so many
	later *big.Int // which of the choices that this leaves to the later groups
}

// shareOf splits up choice number index of those that within counts.
// They are numbered by how many places the group takes, the fewest first.
func (f *Fit) shareOf(group, places int, lengths span, index *big.Int) share {
	g := f.groups[group]
	for taken, ways := range g.takings(places) {
		laterChoices := f.within(group+1, g.placesAfter(places-taken), lengths.less(taken*g.Length))
		choices := times(ways, laterChoices)
		if index.Cmp(choices) < 0 {
			way, later := divide(index, laterChoices)
			return share{taken: taken, way: way, later: later}
		}
		index = new(big.Int).Sub(index, choices)
	}
	panic("strength: the number is not below the count of choices")
}

// nthSubset returns subset number n of those with the given size, and the other items.
func nthSubset(items []int, size int, n *big.Int) (chosen, others []int) {
	// Throughout, n < subsets, which counts the ways to complete chosen from the items that are left.
	subsets := new(big.Int).Binomial(int64(len(items)), int64(size))
	for i, item := range items {
		wanted := size - len(chosen)
		left := len(items) - i
		// Those that have this item come first. They are wanted/left of them all.
		with := times(subsets, big.NewInt(int64(wanted)))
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

func divide(a, b *big.Int) (quotient, remainder *big.Int) {
	return new(big.Int).QuoRem(a, b, new(big.Int))
}

// firstNumbers returns 0 to count-1.
func firstNumbers(count int) []int {
	numbers := make([]int, count)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}
