package sample

import (
	"bytes"
	"math/big"
	"math/bits"
	"slices"

	"xkpass/internal/random"
)

// coinWorkLimit bounds k times the size in bits of coin's fractions, and with
// that the time for each step.
const coinWorkLimit = 1 << 23

// coin is a reservoir driven by fair flips (Breitner, 2018). The flips are the
// binary digits of one real number x in (0, 1). Item t cuts that range into t
// cells: the top k each put the item into one slot, and the others, together,
// pass it. The range then narrows to the part that x lies in.
//
// Guarantee: exactly uniform. Memory: k items and the fractions.
// Randomness: under H + 3 flips on average, H being the decisions' entropy.
type coin struct {
	source *random.Source
	k      int64
	cursor cursor
	held   [][]byte

	anchor     int64     // the last item that was placed
	x          *interval // what is known of x within the range as of anchor
	placements int64
	growth     int64 // bits that placements have added to x's fractions
	workLimit  int64
}

func newCoin(source *random.Source, k int, _ uint64) Sampler {
	return &coin{source: source, k: int64(k), x: unitInterval(), workLimit: coinWorkLimit}
}

func (c *coin) Add(items Items) { c.cursor.walk(items, c.visit) }

func (c *coin) visit(position uint64, item []byte) uint64 {
	t := int64(position) + 1
	passCells := max(t-c.k, 0)
	passed, total := c.passShare(t - 1)
	inCells := c.x.times(total.Mul(total, big.NewInt(t)), passed)

	for attempt := 0; c.source.Allows(attempt); attempt++ {
		if inCells.atMost(passCells) {
			return c.nextInDoubt(t, inCells.times(big.NewInt(1), big.NewInt(passCells)))
		}
		if cell := inCells.floor(); inCells.atMost(cell + 1) {
			c.place(t, int(t-1-cell), item)
			c.narrow(t, inCells.minus(cell), passed.BitLen())
			return c.nextInDoubt(t, c.x)
		}
		upper := c.source.Bits(1) == 0
		c.x.halve(upper)
		inCells.halve(upper)
	}
	return never
}

// passShare returns the chance that all items after the anchor, up to and
// including last, pass. The product of the (t-k)/t telescopes to k terms at most.
func (c *coin) passShare(last int64) (numerator, denominator *big.Int) {
	return new(big.Int).MulRange(c.anchor+1-c.k, min(c.anchor, last-c.k)),
		new(big.Int).MulRange(max(c.anchor, last-c.k)+1, last)
}

// nextInDoubt returns the position of the first item after t that x might not
// pass. A run of g items passes on at least the lowest 1 - gk/(t+1) of the range.
func (c *coin) nextInDoubt(t int64, x *interval) uint64 {
	return uint64(t + x.complement().times(big.NewInt(t+1), big.NewInt(c.k)).floor())
}

func (c *coin) place(t int64, slot int, item []byte) {
	if t <= c.k {
		c.held = slices.Insert(c.held, slot, bytes.Clone(item))
	} else {
		c.held[slot] = bytes.Clone(item)
	}
	// Fair flips place about k ln t items. By Chernoff's bound they never get here.
	if c.placements++; c.placements > 6*c.k*int64(bits.Len64(uint64(t)))+128 {
		c.source.MarkStuck()
	}
}

// narrow moves the anchor to t. When the fractions have grown too long it starts
// a new x, which costs a few flips. That is fair only because growth depends on
// the decisions made, and not on the digits of x that are left over.
func (c *coin) narrow(t int64, x *interval, addedBits int) {
	c.anchor, c.x = t, x
	if c.growth += int64(addedBits); c.growth*c.k > c.workLimit {
		c.x, c.growth = unitInterval(), 0
	}
}

func (c *coin) Sample() ([][]byte, error) { return c.held, c.source.Err() }
