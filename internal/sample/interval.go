package sample

import "math/big"

// An interval is the exact range from low/scale to (low+width)/scale. Unlike
// big.Rat it never reduces its fractions, which would cost far more than it saves.
type interval struct{ low, width, scale big.Int }

func unitInterval() *interval {
	unit := new(interval)
	unit.width.SetInt64(1)
	unit.scale.SetInt64(1)
	return unit
}

// halve keeps the upper or the lower half.
func (v *interval) halve(upper bool) {
	v.low.Lsh(&v.low, 1)
	v.scale.Lsh(&v.scale, 1)
	if upper {
		v.low.Add(&v.low, &v.width)
	}
}

// times returns v scaled by numerator/denominator.
func (v *interval) times(numerator, denominator *big.Int) *interval {
	product := new(interval)
	product.low.Mul(&v.low, numerator)
	product.width.Mul(&v.width, numerator)
	product.scale.Mul(&v.scale, denominator)
	return product
}

// minus returns v - n.
func (v *interval) minus(n int64) *interval {
	return v.startingAt(new(big.Int).Sub(&v.low, v.scaled(n)))
}

// complement returns 1 - v.
func (v *interval) complement() *interval {
	return v.startingAt(new(big.Int).Sub(&v.scale, v.high()))
}

// floor returns the whole part of the lower end.
func (v *interval) floor() int64 { return new(big.Int).Quo(&v.low, &v.scale).Int64() }

// atMost reports whether all of v lies at or below n.
func (v *interval) atMost(n int64) bool { return v.high().Cmp(v.scaled(n)) <= 0 }

func (v *interval) high() *big.Int { return new(big.Int).Add(&v.low, &v.width) }

func (v *interval) scaled(n int64) *big.Int { return new(big.Int).Mul(&v.scale, big.NewInt(n)) }

func (v *interval) startingAt(low *big.Int) *interval {
	moved := new(interval)
	moved.low.Set(low)
	moved.width.Set(&v.width)
	moved.scale.Set(&v.scale)
	return moved
}
