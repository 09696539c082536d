package sample

import "math/big"

// An interval is the exact range from low/scale to (low+width)/scale.
// Unlike big.Rat it never reduces its fractions, which would cost far more than it saves.
// Intervals are immutable, so they can share their numbers.
type interval struct{ low, width, scale *big.Int }

// cellOf returns cell number n of the 2^digits that the range from 0 to 1 is cut into.
func cellOf(n *big.Int, digits uint) *interval {
	return &interval{n, big.NewInt(1), new(big.Int).Lsh(big.NewInt(1), digits)}
}

// half returns the upper or the lower half of v.
func (v *interval) half(upper bool) *interval {
	low := new(big.Int).Lsh(v.low, 1)
	if upper {
		low.Add(low, v.width)
	}
	return &interval{low, v.width, new(big.Int).Lsh(v.scale, 1)}
}

// times returns v scaled by numerator/denominator.
func (v *interval) times(numerator, denominator *big.Int) *interval {
	return &interval{product(v.low, numerator), product(v.width, numerator), product(v.scale, denominator)}
}

// plus returns v + n.
func (v *interval) plus(n *big.Int) *interval {
	return &interval{new(big.Int).Add(v.low, product(v.scale, n)), v.width, v.scale}
}

// complement returns 1 - v.
func (v *interval) complement() *interval {
	return &interval{new(big.Int).Sub(v.scale, v.high()), v.width, v.scale}
}

// floor returns the whole part of the lower end.
func (v *interval) floor() *big.Int { return new(big.Int).Quo(v.low, v.scale) }

// isInOneCell reports whether all of v has the same whole part.
func (v *interval) isInOneCell() bool { return v.atMost(new(big.Int).Add(v.floor(), big.NewInt(1))) }

// atMost reports whether all of v lies at or below n.
func (v *interval) atMost(n *big.Int) bool { return v.high().Cmp(product(v.scale, n)) <= 0 }

func (v *interval) high() *big.Int { return new(big.Int).Add(v.low, v.width) }

func product(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }
