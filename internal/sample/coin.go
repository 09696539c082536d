package sample

import (
	"bytes"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"xkpass/internal/random"
)

// coin is a reservoir sampler driven by fair coin flips (Breitner, 2018).
//
// The flips are the binary digits of a real number x, of which only an interval is known.
// Item t cuts the range (0, 1) into t equal cells.
// Each of the top k cells places the item in one slot, and the others together skip it.
// The sampler flips only until it knows which part x lies in, and then stretches that part to the whole range.
// So x stays uniform and independent of the reservoir, and each slot takes item t with chance 1/t.
//
// With recycles set, evicting an item also recovers the randomness that chose it (after Draper and Saad, 2025).
//
// Guarantee: exactly uniform.
// Memory: k items and the fractions of x.
// Randomness: under H + 3 flips on average, where H is the entropy of the decisions.
// With recycling it is about (k+1)·log2 N.
type coin struct {
	source    *random.Source
	k         int64
	recycles  bool
	cursor    cursor
	reservoir [][]byte
	positions []int64 // of the reservoir's items in the stream, from 1

	anchor     int64     // the last item at which x was brought up to date
	x          *interval // as of anchor
	placements int64

	// x is rounded at item nextRounding, and then about once in placementsPerRounding placements.
	nextRounding, placementsPerRounding int64
}

func coinSelector(recycles bool) func(*random.Source, int, uint64) Sampler {
	return func(source *random.Source, k int, _ uint64) Sampler {
		c := &coin{source: source, k: int64(k), recycles: recycles, nextRounding: math.MaxInt64}
		c.x = cellOf(new(big.Int), 0)
		// Each placement adds about k·log2 t bits to the fractions.
		// For a small k they stay short enough without rounding.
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
	// If x is in the lowest 1 - gk/(t+1) of the range, the next g items are all skipped.
	// Jump over as many as are certain to be.
	certain := x.complement().times(big.NewInt(t+1), big.NewInt(c.k)).floor().Int64()
	return uint64(min(t+certain, c.nextRounding-1))
}

// decide skips or places item t, and returns x as it is afterwards.
func (c *coin) decide(t int64, item []byte) *interval {
	// Stretch x for the items skipped since the anchor, and then scale it to t cells.
	// The lowest skipCells of them skip this item too.
	skipped, total := c.skipChance(t - 1)
	skipCells := big.NewInt(max(t-c.k, 0))
	inCells, flips := c.flipUntil(c.x.times(product(total, big.NewInt(t)), skipped), func(v *interval) bool {
		return v.atMost(skipCells) || v.isInOneCell()
	})
	if c.source.Err() != nil {
		return c.x
	}
	if inCells.atMost(skipCells) {
		// Leaving the anchor where it is keeps the fractions short.
		// Stretching is linear, so the same flips halve the interval at the anchor.
		for _, upper := range flips {
			c.x = c.x.half(upper)
		}
		return inCells.times(big.NewInt(1), skipCells)
	}
	cell := inCells.floor()
	slot := int(t - 1 - cell.Int64())
	withinCell := inCells.plus(new(big.Int).Neg(cell))
	c.x = c.place(t, slot, item, withinCell)
	c.anchor = t
	return c.x
}

// flipUntil halves v until it is settled, or the source fails.
// flips says for each flip whether it kept the upper half.
func (c *coin) flipUntil(v *interval, isSettled func(*interval) bool) (_ *interval, flips []bool) {
	for c.source.CanRetry(len(flips)) && !isSettled(v) {
		upper := c.source.Bits(1) == 0
		flips = append(flips, upper)
		v = v.half(upper)
	}
	return v, flips
}

// skipChance returns the chance that all items after the anchor, up to and including last, are skipped.
// The product of the (t-k)/t telescopes to at most k terms.
func (c *coin) skipChance(last int64) (numerator, denominator *big.Int) {
	return new(big.Int).MulRange(c.anchor+1-c.k, min(c.anchor, last-c.k)),
		new(big.Int).MulRange(max(c.anchor, last-c.k)+1, last)
}

// place puts item t into slot.
// It takes the position of x within its cell, and returns the new x.
func (c *coin) place(t int64, slot int, item []byte, x *interval) *interval {
	// Too many placements mean that the source is not random.
	// Fair flips place about k ln t items, and by Chernoff's bound practically never reach this limit.
	// With recycling no flips reach it: evicting an item from the newer half skips the next t/2k items or more.
	c.placements++
	if c.placements > 6*c.k*int64(bits.Len64(uint64(t)))+128 {
		c.source.MarkStuck()
	}
	if t <= c.k {
		c.reservoir = slices.Insert(c.reservoir, slot, bytes.Clone(item))
		c.positions = slices.Insert(c.positions, slot, t)
		return x
	}
	evicted := c.positions[slot]
	c.reservoir[slot] = bytes.Clone(item)
	c.positions[slot] = t
	if !c.recycles {
		return x
	}
	// Whatever the reservoir holds now, the evicted item is equally likely to be any of the t-k items outside it.
	// So its rank among them can be put in front of x, as a digit in base t-k.
	//
	// The rank counts from the newest item.
	// Counting from the oldest would be as fair, but evicting a new item would then push x to the top.
	// That would place the next item too, and so on without a bound.
	rank := t - evicted
	for _, position := range c.positions {
		if position > evicted {
			rank--
		}
	}
	return x.plus(big.NewInt(rank)).times(big.NewInt(1), big.NewInt(t-c.k))
}

// round keeps the fractions short, at the cost of a few flips.
// It flips until the first binary digits of x are certain, and forgets the rest, which new flips will replace.
// x stays uniform only because the moment of rounding is fixed in advance.
// A moment that depended on x, or on the choices that were recycled into it, would bias it.
func (c *coin) round(t int64, x *interval) *interval {
	digits := uint(bits.Len64(uint64(t)))
	cells := new(big.Int).Lsh(big.NewInt(1), digits)
	inCells, _ := c.flipUntil(x.times(cells, big.NewInt(1)), (*interval).isInOneCell)
	c.x = cellOf(inCells.floor(), digits)
	c.anchor = t
	c.nextRounding = t + 1 + t*c.placementsPerRounding/c.k
	return c.x
}

func (c *coin) Sample() ([][]byte, error) { return c.reservoir, c.source.Err() }
