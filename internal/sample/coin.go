package sample

import (
	"bytes"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"xkpass/internal/random"
)

// coin is a reservoir driven by fair flips (Breitner, 2018). The flips are the
// binary digits of a real number x, of which only an interval is known. Item t
// cuts the range (0, 1) into t cells: the top k each put the item into one slot, and
// the others, together, pass it. It flips only while the part that x lies in is in
// doubt, and then stretches that part to be the whole range. So x is always
// uniform and independent of what is held, and each slot takes item t with chance 1/t.
//
// With recycles set, it also takes back the randomness that chose an item when
// that item is evicted (after Draper and Saad, 2025).
//
// Guarantee: exactly uniform. Memory: k items and the fractions. Randomness: under
// H + 3 flips on average, H being the decisions' entropy; with recycling, about (k+1)·log2 N.
type coin struct {
	source   *random.Source
	k        int64
	recycles bool
	cursor   cursor
	held     [][]byte
	numbers  []int64 // of the held items, from 1

	anchor     int64     // the last item at which x was brought up to date
	x          *interval // as of anchor
	placements int64

	// X is rounded at item nextRounding, and from then on after about every so many placements.
	nextRounding, placementsPerRounding int64
}

func coinSelector(recycles bool) func(*random.Source, int, uint64) Sampler {
	return func(source *random.Source, k int, _ uint64) Sampler {
		c := &coin{source: source, k: int64(k), recycles: recycles, x: cellOf(new(big.Int), 0), nextRounding: math.MaxInt64}
		// Each placement adds some k·log2 t bits to the fractions. For a small k that never grows too slow.
		const small = 32
		if k > small {
			c.nextRounding = c.k
			c.placementsPerRounding = max(1<<17/(c.k*c.k), 1)
		}
		return c
	}
}

func (c *coin) Add(items Items) { c.cursor.walk(items, c.visit) }

func (c *coin) visit(position uint64, item []byte) uint64 {
	t := int64(position) + 1
	x := c.decide(t, item)
	if t == c.nextRounding {
		x = c.round(t, x)
	}
	if c.source.Err() != nil {
		return never
	}
	// The next g items all pass on at least the lowest 1 - gk/(t+1) of the range. Skip those that x is sure to pass.
	sure := x.complement().times(big.NewInt(t+1), big.NewInt(c.k)).floor().Int64()
	return uint64(min(t+sure, c.nextRounding-1))
}

// decide passes or places item t, and returns x as it is after that.
func (c *coin) decide(t int64, item []byte) *interval {
	// Stretch x over the passes since the anchor, and then to t cells. The lowest passCells pass this item too.
	passed, total := c.passShare(t - 1)
	passCells := big.NewInt(max(t-c.k, 0))
	inCells, flips := c.flipUntil(c.x.times(product(total, big.NewInt(t)), passed), func(v *interval) bool {
		return v.atMost(passCells) || v.isInOneCell()
	})
	if c.source.Err() != nil {
		return c.x
	}
	if inCells.atMost(passCells) {
		// The anchor stays, which keeps the fractions short. What the flips have shown holds there too.
		for _, upper := range flips {
			c.x = c.x.half(upper)
		}
		return inCells.times(big.NewInt(1), passCells)
	}
	cell := inCells.floor()
	slot := int(t - 1 - cell.Int64())
	withinCell := inCells.plus(new(big.Int).Neg(cell))
	c.x = c.place(t, slot, item, withinCell)
	c.anchor = t
	return c.x
}

// flipUntil halves v until it is settled, or the source fails. Each flip says whether it kept the upper half.
func (c *coin) flipUntil(v *interval, isSettled func(*interval) bool) (_ *interval, flips []bool) {
	for c.source.Allows(len(flips)) && !isSettled(v) {
		upper := c.source.Bits(1) == 0
		flips = append(flips, upper)
		v = v.half(upper)
	}
	return v, flips
}

// passShare returns the chance that all items after the anchor, up to and
// including last, pass. The product of the (t-k)/t telescopes to k terms at most.
func (c *coin) passShare(last int64) (numerator, denominator *big.Int) {
	return new(big.Int).MulRange(c.anchor+1-c.k, min(c.anchor, last-c.k)),
		new(big.Int).MulRange(max(c.anchor, last-c.k)+1, last)
}

// place puts item t into slot. It takes x within its cell, and returns the new x.
func (c *coin) place(t int64, slot int, item []byte, x *interval) *interval {
	// Fair flips place about k ln t items, and by Chernoff's bound they never get here. With
	// recycling no flips do: evicting an item from the newer half passes the next t/2k or more.
	c.placements++
	if c.placements > 6*c.k*int64(bits.Len64(uint64(t)))+128 {
		c.source.MarkStuck()
	}
	if t <= c.k {
		c.held = slices.Insert(c.held, slot, bytes.Clone(item))
		c.numbers = slices.Insert(c.numbers, slot, t)
		return x
	}
	evicted := c.numbers[slot]
	c.held[slot] = bytes.Clone(item)
	c.numbers[slot] = t
	if !c.recycles {
		return x
	}
	// Whatever is held now, the evicted item is equally likely to be any of the t-k
	// that are not. So its rank among them can be put in front of x, as a digit in base t-k.
	//
	// The rank counts from the newest. The other way round would be as fair, but evicting a
	// new item would push x to the top, and so evict the next one too, in runs without a bound.
	rank := t - evicted
	for _, number := range c.numbers {
		if number > evicted {
			rank--
		}
	}
	return x.plus(big.NewInt(rank)).times(big.NewInt(1), big.NewInt(t-c.k))
}

// round keeps the fractions short, at the cost of a few flips. It flips until the
// first binary digits of x are certain, and forgets the rest, for new flips to
// replace. That leaves x uniform only because the moment is fixed in advance: one
// that depended on x, or on the choices that were recycled into it, would bias it.
func (c *coin) round(t int64, x *interval) *interval {
	digits := uint(bits.Len64(uint64(t)))
	cells := new(big.Int).Lsh(big.NewInt(1), digits)
	inCells, _ := c.flipUntil(x.times(cells, big.NewInt(1)), (*interval).isInOneCell)
	c.x = cellOf(inCells.floor(), digits)
	c.anchor = t
	c.nextRounding = t + 1 + t*c.placementsPerRounding/c.k
	return c.x
}

func (c *coin) Sample() ([][]byte, error) { return c.held, c.source.Err() }
