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
	// Each gap, between words and before an ending, has Separators choices of
	// SeparatorLength characters. Zero choices count as one.
	Separators, SeparatorLength int
	// MinChars and MaxChars bound the length of the passphrase; 0 for no bound. They need Pool.Groups.
	MinChars, MaxChars int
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
	// Groups, if not nil, divides all the words by length, shortest first, and by their number of forms.
	Groups []Group
}

// A Group is Size words of Length characters, each of which can be printed in Forms ways.
type Group struct {
	Size          uint64
	Length, Forms int
}

// A Goal lets Of add words to a passphrase that has one pool. The zero value adds none.
type Goal struct {
	BestUpTo int  // every number of words up to this is tried, and the strongest is taken
	MinBits  Bits // more are added until the strength reaches this, and the passphrase fits
	MaxWords int  // but not beyond this number
}

// A Figure is a lower bound on -log2 of the chance of the likeliest passphrase.
type Figure struct {
	Bits  Bits
	Words int // in the passphrase
	// Each of these says why Bits may lie below the truth.
	Ambiguous bool // different choices may print alike
	Capped    bool // by Counts.Limit
	// Unbounded is what Bits would be without the bounds on length, if they cost anything; otherwise 0.
	Unbounded Bits
}

// Of returns the strength of the passphrase that c describes, with as many more
// words as goal takes. If no number of words reaches goal.MinBits, it returns the
// best figure there is, and the caller can see that it falls short.
//
// The error is a *NoFitError or ErrTooMany, and comes only from bounds on length.
func Of(c Counts, goal Goal) (Figure, error) {
	var unbounded Bits
	if c.MinChars > 0 || c.MaxChars > 0 {
		free := c.WithWords(int(min(uint64(max(c.words(), goal.BestUpTo)), c.Pools[0].Size)))
		free.MinChars, free.MaxChars = 0, 0
		unbounded = free.figure(NewFit(free.withoutLengths()).count()).Bits
	}
	// The fewest words that are long enough may be a handful of the longest in the list.
	if c.MinChars > 0 && goal.BestUpTo > 0 && unbounded >= Weak {
		goal.MinBits = max(goal.MinBits, Weak)
	}

	var best Figure
	var nearest *NoFitError
	for fit := NewFit(c); ; fit.addWord() {
		if err := fit.checkSize(); err != nil {
			return Figure{}, err
		}
		if choices := fit.count(); choices.Sign() == 0 {
			nearest = fit.nearer(nearest)
		} else if next := fit.figure(choices); next.Bits >= best.Bits { // more words can give fewer bits
			best = next
		}
		words, reached := fit.words(), best.Words > 0 && (best.Bits >= goal.MinBits || best.Capped)
		if words >= goal.MaxWords || uint64(words) >= c.Pools[0].Size || reached && words >= goal.BestUpTo || fit.tooLong() {
			break
		}
	}
	if best.Words == 0 {
		return Figure{}, nearest
	}
	if unbounded > best.Bits {
		best.Unbounded = unbounded
	}
	return best, nil
}

// figure is the one formula for strength. It takes the number of ways to choose the words.
//
// All choices are equally likely, so a text's chance is the number of choices
// that print it, over the number of all choices. Read a text from one end. The
// ending has a fixed length, so it is known. Each word but the last can be read in
// at most Branches ways, and the last is whatever remains. So at most
// Branches^(words-1) choices print any one text. However bad that is, the
// ending keeps its own strength, because it has as many choices after any words.
func (c Counts) figure(wordChoices *big.Int) Figure {
	const fractionBits = 64 // kept through the division
	readings := Power(c.Branches, c.words()-1)
	odds := c.Joinings()
	odds.Mul(odds, wordChoices).Lsh(odds, fractionBits).Quo(odds, readings)
	bits := max(Log2(odds)-fractionBits*Bit, Log2(c.Endings()))
	return Figure{Bits: min(bits, c.Limit), Words: c.words(), Ambiguous: readings.BitLen() > 1, Capped: bits > c.Limit}
}

// Endings returns the number of ways to make what follows the words.
func (c Counts) Endings() *big.Int {
	product := big.NewInt(1)
	for _, choices := range c.Ending {
		product.Mul(product, big.NewInt(int64(choices)))
	}
	return product
}

// Joinings returns the number of ways to make the passphrase once its words are chosen.
func (c Counts) Joinings() *big.Int {
	product := c.Endings()
	return product.Mul(product, Power(max(c.Separators, 1), c.gaps()))
}

// WithWords returns c with another number of words, if it has one pool.
func (c Counts) WithWords(words int) Counts {
	if len(c.Pools) == 1 {
		c.Pools = []Pool{{Size: c.Pools[0].Size, Draws: words, Groups: c.Pools[0].Groups}}
	}
	return c
}

// withoutLengths returns c with its groups divided by their forms alone, which makes counting quick.
func (c Counts) withoutLengths() Counts {
	pools := make([]Pool, len(c.Pools))
	for i, pool := range c.Pools {
		pools[i] = Pool{Size: pool.Size, Draws: pool.Draws}
		for _, group := range pool.Groups {
			for len(pools[i].Groups) < group.Forms {
				pools[i].Groups = append(pools[i].Groups, Group{Forms: len(pools[i].Groups) + 1})
			}
			pools[i].Groups[group.Forms-1].Size += group.Size
		}
	}
	c.Pools = pools
	return c
}

func (c Counts) words() (total int) {
	for _, pool := range c.Pools {
		total += pool.Draws
	}
	return total
}

func (c Counts) gaps() int { return c.words() - 1 + min(len(c.Ending), 1) }

// orderedChoices returns n!/(n-k)!, the number of ways to put k of n things in a row.
func orderedChoices(n uint64, k int) *big.Int {
	if uint64(k) > n {
		return new(big.Int)
	}
	return new(big.Int).MulRange(int64(n)-int64(k)+1, int64(n))
}
