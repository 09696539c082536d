package strength

import (
	"errors"
	"iter"
	"math/big"
	"slices"
)

// maxFitSize bounds groups × words² × characters, to which the time of a count is proportional.
const maxFitSize = 20_000_000

// ErrTooMany means that counting the passphrases that fit would take too long.
var ErrTooMany = errors.New("too large to count: the number of word lengths, times the words squared, times the limit in characters, is over 20 million")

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
	lastInPool    bool
	longestInPool int // the length of the pool's longest word
	// nextDraws is the draws of the next pool, and later bounds the length of the words of all pools after this one.
	nextDraws int
	later     span
}

// A fitState is a group, the free places of its pool, and the characters that are left for all words from here on.
type fitState struct{ group, places, budget int }

// NewFit returns the choices of words that c allows. Counting them is quick only if Of has accepted c.
func NewFit(c Counts) *Fit {
	f := &Fit{Counts: c, known: map[fitState]*big.Int{}}
	var later span
	nextDraws := 0
	for _, pool := range slices.Backward(c.Pools) {
		if len(pool.Groups) == 0 {
			continue
		}
		last := len(pool.Groups) - 1
		longest := pool.Groups[last].Length
		for i, group := range slices.Backward(pool.Groups) {
			f.groups = append(f.groups, fitGroup{Group: group, lastInPool: i == last, longestInPool: longest, nextDraws: nextDraws, later: later})
		}
		later.least += pool.Draws * pool.Groups[0].Length
		later.most += pool.Draws * longest
		nextDraws = pool.Draws
	}
	slices.Reverse(f.groups)
	return f
}

// Matters reports whether some choices of words do not fit, or have more forms than others.
// If not, the words can be drawn from their pools with no regard to the groups.
func (f *Fit) Matters() bool {
	if len(f.groups) == 0 {
		return false
	}
	hasForms := slices.ContainsFunc(f.groups, func(g fitGroup) bool { return g.Forms > 1 })
	return hasForms || !f.allowed().covers(f.possible())
}

// Choices returns the number of ways to make the passphrase.
func (f *Fit) Choices() *big.Int { return times(f.count(), f.Joinings()) }

// count returns the number of ways to choose the words.
func (f *Fit) count() *big.Int {
	if !f.allowed().meets(f.possible()) {
		return new(big.Int)
	}
	if f.Matters() {
		return f.within(0, f.Pools[0].Draws, f.allowed())
	}
	product := big.NewInt(1)
	for _, pool := range f.Pools {
		// A count that was cut short may be below the number of words that the pool has yielded.
		size := max(pool.Size, uint64(pool.Draws))
		product.Mul(product, orderedChoices(size, pool.Draws))
	}
	return product
}

// within counts the choices from group on whose length is in lengths.
func (f *Fit) within(group, places int, lengths span) *big.Int {
	return new(big.Int).Sub(f.atMost(group, places, lengths.most), f.atMost(group, places, lengths.least-1))
}

// atMost counts the choices from group on that take at most budget characters. The result must not be changed.
func (f *Fit) atMost(group, places, budget int) *big.Int {
	if budget < 0 {
		return new(big.Int)
	}
	if group == len(f.groups) {
		return big.NewInt(1)
	}
	g := f.groups[group]
	if budget < places*g.Length+g.later.least {
		return new(big.Int)
	}
	// All budgets that cannot be used up are alike.
	budget = min(budget, places*g.longestInPool+g.later.most)
	state := fitState{group, places, budget}
	if sum, found := f.known[state]; found {
		return sum
	}
	sum := new(big.Int)
	product := new(big.Int)
	for taken, ways := range g.takings(places) {
		rest := f.atMost(group+1, g.placesAfter(places-taken), budget-taken*g.Length)
		sum.Add(sum, product.Mul(ways, rest))
	}
	f.known[state] = sum
	return sum
}

// takings yields each number of the free places that g can take, and in how many
// ways; that number lasts only until the next. The last group of a pool has to take all.
func (g fitGroup) takings(places int) iter.Seq2[int, *big.Int] {
	return func(yield func(int, *big.Int) bool) {
		if g.lastInPool {
			yield(places, g.fillings(places))
			return
		}
		most := int(min(uint64(places), g.Size))
		ways := big.NewInt(1)
		factor := new(big.Int)
		for taken := 0; taken <= most && yield(taken, ways); taken++ {
			// One more word, in any form, goes into one more place. Each result comes about once for each place that it fills.
			wordsLeft := g.Size - uint64(taken)
			ways.Mul(ways, factor.SetUint64(wordsLeft*uint64(g.Forms*(places-taken))))
			ways.Quo(ways, factor.SetInt64(int64(taken+1)))
		}
	}
}

// fillings returns in how many ways g can fill a given set of places.
func (g fitGroup) fillings(places int) *big.Int {
	return times(orderedChoices(g.Size, places), Power(g.Forms, places))
}

// placesAfter returns the free places for the group after g, given those that g leaves.
func (g fitGroup) placesAfter(left int) int {
	if g.lastInPool {
		return g.nextDraws
	}
	return left
}

// hasRoomForWord reports whether the list has another word, and one more could still fit.
func (f *Fit) hasRoomForWord(goal Goal) bool {
	words := f.words()
	isTooLong := f.possible().least > f.allowed().most
	return words < goal.MaxWords && uint64(words) < f.Pools[0].Size && !isTooLong
}

// addWord keeps what is known, since that does not depend on the number of words in the first pool.
func (f *Fit) addWord() { f.Counts = f.withWords(f.words() + 1) }

// takesTooLong reports whether count would have more work than maxFitSize allows.
func (f *Fit) takesTooLong() bool {
	if !f.Matters() || !f.allowed().meets(f.possible()) {
		return false
	}
	draws := 0
	for _, pool := range f.Pools {
		draws = max(draws, pool.Draws)
	}
	characters := min(max(f.MinChars, f.MaxChars), f.possible().most)
	return int64(len(f.groups))*int64(draws*draws)*int64(characters) > maxFitSize
}
