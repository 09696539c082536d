package strength

import "math/big"

// Counts is all that the strength of a passphrase depends on.
type Counts struct {
	// Pools are the disjoint sets of words that are drawn from.
	// An acrostic has one for each of its letters; otherwise the list is the only one.
	Pools []Pool
	// Ending has the number of choices for each character that follows the words.
	Ending []int
	// Each gap, between words and before an ending, has Separators choices of SeparatorLength characters.
	// Zero choices count as one.
	Separators, SeparatorLength int
	// Bounds can only be set if the pools have Groups.
	Bounds
	// LongestChain is the most words that could come next at any point in splitting a passphrase into its words.
	// It is 1 if words cannot run together.
	LongestChain int
	// Limit is the most that the source of randomness is credited with.
	Limit Centibits
}

// Bounds limit the length of a passphrase, in characters; 0 for no bound.
type Bounds struct{ MinChars, MaxChars int }

// IsBounded reports whether there is any bound.
func (b Bounds) IsBounded() bool { return b != Bounds{} }

// A Pool is Size distinct words, of which a passphrase takes Draws different ones.
type Pool struct {
	Size  uint64
	Draws int
	// Groups, if not nil, divides all the words by length, shortest first, and by their number of forms.
	Groups []Group
}

// A Group is Size words of Length characters.
// Each can be printed in Forms ways: two under random case if it has an upper-case form, and otherwise one.
type Group struct {
	Size          uint64
	Length, Forms int
}

// Endings returns the number of ways to make what follows the words.
func (c Counts) Endings() *big.Int {
	product := big.NewInt(1)
	for _, choices := range c.Ending {
		product.Mul(product, big.NewInt(int64(choices)))
	}
	return product
}

// Joinings returns the number of ways to choose the separators and the ending.
func (c Counts) Joinings() *big.Int {
	return mul(c.Endings(), Power(max(c.Separators, 1), c.gaps()))
}

// withWords returns c with another number of words, if it has one pool.
func (c Counts) withWords(words int) Counts {
	if len(c.Pools) == 1 {
		pool := c.Pools[0]
		pool.Draws = words
		c.Pools = []Pool{pool}
	}
	return c
}

// withoutBounds returns c with no bounds on length.
// It merges the groups that differ only in length, which makes counting quick.
func (c Counts) withoutBounds() Counts {
	pools := make([]Pool, len(c.Pools))
	for i, pool := range c.Pools {
		var byForms []Group
		for _, group := range pool.Groups {
			for len(byForms) < group.Forms {
				byForms = append(byForms, Group{Forms: len(byForms) + 1})
			}
			byForms[group.Forms-1].Size += group.Size
		}
		pools[i] = Pool{Size: pool.Size, Draws: pool.Draws, Groups: byForms}
	}
	c.Pools = pools
	c.Bounds = Bounds{}
	return c
}

func (c Counts) words() (total int) {
	for _, pool := range c.Pools {
		total += pool.Draws
	}
	return total
}

// gaps returns the number of separators: one between any two words, and one before an ending.
func (c Counts) gaps() int {
	if len(c.Ending) > 0 {
		return c.words()
	}
	return c.words() - 1
}

// fallingFactorial returns n!/(n-k)!, the number of ordered choices of k out of n.
// If k is above n, one of the factors is 0.
func fallingFactorial(n uint64, k int) *big.Int {
	return new(big.Int).MulRange(int64(n)-int64(k)+1, int64(n))
}

func mul(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }
