package strength

import (
	"errors"
	"iter"
	"math"
	"math/big"
	"slices"
)

// maxFitSize bounds groups × words² × characters, to which the time of a count is proportional.
const maxFitSize = 20_000_000

// ErrTooMany means that counting the passphrases that fit would take too long.
var ErrTooMany = errors.New("too large to count: the number of word lengths, times the words squared, times the limit in characters, is over 20 million")

// A NoFitError means that no passphrase has a length within the bounds. It gives the one that comes nearest.
type NoFitError struct {
	MinChars, MaxChars int
	Words, Length      int
}

func (*NoFitError) Error() string { return "no passphrase has a length that fits" }

// A Fit counts and numbers the choices of words whose total length is within bounds.
//
// It goes through the groups in order. With k places of the pool still free, a
// group of c words with f forms each can take any j of those places, in
// C(k,j) · c!/(c-j)! · f^j ways. That uses up j times its length, and leaves k-j
// places to the later groups. Summing over j gives the number of choices within a
// budget of characters. Those within two bounds are the difference of two such sums.
type Fit struct {
	Counts
	groups []fitGroup // of all pools, one pool after the other
	known  map[fitState]*big.Int
}

type fitGroup struct {
	Group
	pool       int
	lastInPool bool
	// The longest word from here to the end of the pool, and bounds on all the words of the later pools.
	longest, laterShortest, laterLongest int
}

// A fitState is a group, the free places of its pool, and the characters that are left for all words from here on.
type fitState struct{ group, places, budget int }

// NewFit returns the choices of words that c allows. Counting them is quick only if Of has accepted c.
func NewFit(c Counts) *Fit {
	f := &Fit{Counts: c, known: map[fitState]*big.Int{}}
	shortest, longest := 0, 0
	for number, pool := range slices.Backward(c.Pools) {
		for i, group := range slices.Backward(pool.Groups) {
			last := len(pool.Groups) - 1
			f.groups = append(f.groups, fitGroup{group, number, i == last, pool.Groups[last].Length, shortest, longest})
			if i == 0 {
				shortest, longest = shortest+pool.Draws*group.Length, longest+pool.Draws*pool.Groups[last].Length
			}
		}
	}
	slices.Reverse(f.groups)
	return f
}

// Matters reports whether some choices of words do not fit, or have more forms than others.
// If not, the words can be drawn from their pools with no regard to the groups.
func (f *Fit) Matters() bool {
	if slices.ContainsFunc(f.groups, func(g fitGroup) bool { return g.Forms > 1 }) {
		return true
	}
	shortest, longest := f.extremes()
	least, most := f.bounds()
	return f.groups != nil && (shortest < least || longest > most)
}

// Choices returns the number of ways to make the passphrase.
func (f *Fit) Choices() *big.Int {
	product := f.Joinings()
	return product.Mul(product, f.count())
}

// count returns the number of ways to choose the words.
func (f *Fit) count() *big.Int {
	if f.isOutOfReach() {
		return new(big.Int)
	}
	if f.Matters() {
		least, most := f.bounds()
		return f.within(0, f.Pools[0].Draws, least, most)
	}
	product := big.NewInt(1)
	for _, pool := range f.Pools {
		// A count that was cut short may be below the number of words that the pool has yielded.
		product.Mul(product, orderedChoices(max(pool.Size, uint64(pool.Draws)), pool.Draws))
	}
	return product
}

// within counts the choices from group on whose length is from least to most.
func (f *Fit) within(group, places, least, most int) *big.Int {
	return new(big.Int).Sub(f.atMost(group, places, most), f.atMost(group, places, least-1))
}

// atMost counts the choices from group on that take at most budget characters. The result must not be changed.
func (f *Fit) atMost(group, places, budget int) *big.Int {
	if group == len(f.groups) {
		if budget < 0 {
			return new(big.Int)
		}
		return big.NewInt(1)
	}
	g := f.groups[group]
	if budget < places*g.Length+g.laterShortest {
		return new(big.Int)
	}
	// All budgets that cannot be used up are alike.
	state := fitState{group, places, min(budget, places*g.longest+g.laterLongest)}
	if sum, found := f.known[state]; found {
		return sum
	}
	sum, product := new(big.Int), new(big.Int)
	for taken, ways := range g.takings(places) {
		sum.Add(sum, product.Mul(ways, f.atMost(group+1, f.placesAfter(g, places-taken), state.budget-taken*g.Length)))
	}
	f.known[state] = sum
	return sum
}

// takings yields each number of the free places that g can take, and in how many ways. The last group of a pool has to take all.
func (g fitGroup) takings(places int) iter.Seq2[int, *big.Int] {
	return func(yield func(int, *big.Int) bool) {
		if g.lastInPool {
			yield(places, g.fillings(places))
			return
		}
		ways, factor := big.NewInt(1), new(big.Int)
		for taken := 0; yield(taken, ways) && taken < places && uint64(taken) < g.Size; taken++ {
			ways.Mul(ways, factor.SetUint64((g.Size-uint64(taken))*uint64(g.Forms*(places-taken))))
			ways.Quo(ways, factor.SetInt64(int64(taken+1)))
		}
	}
}

// fillings returns in how many ways g can fill a given set of places.
func (g fitGroup) fillings(places int) *big.Int {
	ways := orderedChoices(g.Size, places)
	return ways.Mul(ways, Power(g.Forms, places))
}

// placesAfter returns the free places for the group after g, given those that g leaves.
func (f *Fit) placesAfter(g fitGroup, left int) int {
	if g.lastInPool && g.pool+1 < len(f.Pools) {
		return f.Pools[g.pool+1].Draws
	}
	return left
}

// Arrange takes a number below Choices, and returns which of its pool's draws each group fills, in the order of the groups.
//
// It uses up only the part of number that decides this. If number was uniform,
// it is left uniform below the product of what is still to be chosen: the words
// from each group in order, their forms, and the joining.
func (f *Fit) Arrange(number *big.Int) (draws [][]int) {
	least, most := f.bounds()
	_, index := number.QuoRem(number, f.count(), new(big.Int))
	var free []int
	for group, g := range f.groups {
		if group == 0 || f.groups[group-1].lastInPool {
			for draw := range f.Pools[g.pool].Draws {
				free = append(free, draw)
			}
		}
		// The choices are numbered by how many places this group takes. Find the run that index falls in.
		for taken, ways := range g.takings(len(free)) {
			rest := f.within(group+1, f.placesAfter(g, len(free)-taken), least-taken*g.Length, most-taken*g.Length)
			if run := new(big.Int).Mul(ways, rest); index.Cmp(run) >= 0 {
				index.Sub(index, run)
				continue
			}
			own, _ := new(big.Int).QuoRem(new(big.Int).Set(index), rest, index)
			fillings := g.fillings(taken)
			which, filling := own.QuoRem(own, fillings, new(big.Int))
			number.Mul(number, fillings).Add(number, filling)

			var chosen []int
			chosen, free = nthSubset(free, taken, which)
			draws, least, most = append(draws, chosen), least-taken*g.Length, most-taken*g.Length
			break
		}
	}
	return draws
}

// nthSubset returns subset number n of those with the given size, and the other items. It uses n up.
func nthSubset(items []int, size int, n *big.Int) (chosen, others []int) {
	subsets := new(big.Int).Binomial(int64(len(items)), int64(size))
	for i, item := range items {
		// The subsets that have this item come first. They are size in len(items)-i of them all.
		with := new(big.Int).Mul(subsets, big.NewInt(int64(size-len(chosen))))
		if with.Quo(with, big.NewInt(int64(len(items)-i))); n.Cmp(with) < 0 {
			chosen, subsets = append(chosen, item), with
		} else {
			n.Sub(n, with)
			others, subsets = append(others, item), subsets.Sub(subsets, with)
		}
	}
	return chosen, others
}

// bounds returns the least and the most characters that the words alone may have.
func (f *Fit) bounds() (least, most int) {
	if f.MaxChars == 0 {
		return f.MinChars - f.fixedLength(), math.MaxInt32
	}
	return f.MinChars - f.fixedLength(), f.MaxChars - f.fixedLength()
}

func (f *Fit) fixedLength() int { return f.gaps()*f.SeparatorLength + len(f.Ending) }

// extremes returns the least and the most characters that the words alone can have.
func (f *Fit) extremes() (shortest, longest int) {
	take := func(groups iter.Seq2[int, Group], places int) (length int) {
		for _, g := range groups {
			taken := int(min(g.Size, uint64(places)))
			length, places = length+taken*g.Length, places-taken
		}
		return length
	}
	for _, pool := range f.Pools {
		shortest, longest = shortest+take(slices.All(pool.Groups), pool.Draws), longest+take(slices.Backward(pool.Groups), pool.Draws)
	}
	return shortest, longest
}

// tooLong reports whether even the shortest words are too long, as they will be if more are added.
func (f *Fit) tooLong() bool {
	shortest, _ := f.extremes()
	_, most := f.bounds()
	return shortest > most
}

func (f *Fit) isOutOfReach() bool {
	_, longest := f.extremes()
	least, _ := f.bounds()
	return longest < least || f.tooLong()
}

// addWord keeps what is known, since that does not depend on the number of words in the first pool.
func (f *Fit) addWord() { f.Counts = f.WithWords(f.words() + 1) }

func (f *Fit) checkSize() error {
	_, longest := f.extremes()
	draws := slices.MaxFunc(f.Pools, func(a, b Pool) int { return a.Draws - b.Draws }).Draws
	size := float64(len(f.groups)) * float64(draws) * float64(draws) * float64(min(max(f.MinChars, f.MaxChars), longest))
	if size > maxFitSize && f.Matters() && !f.isOutOfReach() {
		return ErrTooMany
	}
	return nil
}

// nearer returns the length closest to the bounds that this number of words can have, unless that of other is closer.
func (f *Fit) nearer(other *NoFitError) *NoFitError {
	shortest, longest := f.extremes()
	least, most := f.bounds()
	length := longest
	if longest >= least { // then the next length above the bounds will do
		for length = max(shortest, most+1); length > shortest && f.within(0, f.Pools[0].Draws, length, length).Sign() == 0; {
			length++
		}
	}
	own := &NoFitError{MinChars: f.MinChars, MaxChars: f.MaxChars, Words: f.words(), Length: length + f.fixedLength()}
	if other != nil && other.distance() <= own.distance() {
		return other
	}
	return own
}

func (e *NoFitError) distance() int {
	if e.Length < e.MinChars {
		return e.MinChars - e.Length
	}
	return e.Length - e.MaxChars
}
