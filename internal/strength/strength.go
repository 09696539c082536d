// Package strength works out how many bits a passphrase has. It is arithmetic on
// plain counts: it sees no words, reads nothing and draws nothing.
package strength

import "math/big"

// Counts is all that the strength of a passphrase depends on.
type Counts struct {
	// Pools are the sets of words that are drawn from. They share no word. An
	// acrostic has one for each of its letters; otherwise the list is the only one.
	Pools []Pool
	// Ending has the number of choices for each character that follows the words.
	Ending []int
	// Branches is the most words that could each be the next one, at any point
	// of reading a passphrase back. It is 1 if words cannot run together.
	Branches int
	// Limit is the most that the source of randomness is credited with.
	Limit Bits
}

// A Pool is Size distinct words, of which a passphrase takes Draws different ones.
type Pool struct {
	Size  uint64
	Draws int
}

// A Goal lets Of add words to a passphrase that has one pool. The zero value adds none.
type Goal struct {
	MinBits  Bits // words are added until the strength reaches this
	MaxWords int  // but not beyond this number
}

// A Figure is a lower bound on -log2 of the chance of the likeliest passphrase.
type Figure struct {
	Bits  Bits
	Words int // in the passphrase
	// Each of these says why Bits may lie below the truth.
	Ambiguous bool // different choices may print alike
	Capped    bool // by Counts.Limit
}

// Of returns the strength of the passphrase that c describes, with as many more
// words as goal takes. If no number of words reaches the goal, it returns the
// best figure there is, and the caller can see that it falls short.
func Of(c Counts, goal Goal) Figure {
	best := c.figure()
	for c.words() < goal.MaxWords && uint64(c.words()) < c.Pools[0].Size && best.Bits < goal.MinBits && !best.Capped {
		c.Pools = []Pool{{Size: c.Pools[0].Size, Draws: c.words() + 1}}
		// Where words run together, one more can cost more than it adds.
		if longer := c.figure(); longer.Bits >= best.Bits {
			best = longer
		}
	}
	return best
}

// figure is the one formula for strength.
//
// All choices are equally likely, so a text's chance is the number of choices
// that print it, over the number of all choices. Read a text from one end. The
// ending has a fixed length, so it is known. Each word but the last can be read in
// at most Branches ways, and the last is whatever remains. So at most
// Branches^(words-1) choices print any one text. However bad that is, the
// ending keeps its own strength, because it is drawn apart from the words.
func (c Counts) figure() Figure {
	const fractionBits = 64 // kept through the division
	readings := Power(c.Branches, c.words()-1)
	odds := c.Choices()
	odds.Lsh(odds, fractionBits).Quo(odds, readings)
	bits := max(Log2(odds)-fractionBits*Bit, Log2(c.Endings()))
	return Figure{Bits: min(bits, c.Limit), Words: c.words(), Ambiguous: readings.BitLen() > 1, Capped: bits > c.Limit}
}

// Choices returns the number of ways to make the passphrase.
func (c Counts) Choices() *big.Int {
	product := c.Endings()
	for _, pool := range c.Pools {
		// A count that was cut short may be below the number of words that the pool has yielded.
		product.Mul(product, orderedChoices(max(pool.Size, uint64(pool.Draws)), pool.Draws))
	}
	return product
}

// Endings returns the number of ways to make what follows the words.
func (c Counts) Endings() *big.Int {
	product := big.NewInt(1)
	for _, choices := range c.Ending {
		product.Mul(product, big.NewInt(int64(choices)))
	}
	return product
}

func (c Counts) words() (total int) {
	for _, pool := range c.Pools {
		total += pool.Draws
	}
	return total
}

// orderedChoices returns n!/(n-k)!, the number of ways to put k of n things in a row.
func orderedChoices(n uint64, k int) *big.Int {
	return new(big.Int).MulRange(int64(n)-int64(k)+1, int64(n))
}
