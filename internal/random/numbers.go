package random

import (
	"math"
	"math/big"
	"math/bits"
)

// UpTo returns an exactly uniform integer in [0, last], by rejection sampling.
// Each attempt takes as many bits as last has.
func (s *Source) UpTo(last uint64) uint64 {
	width := uint(bits.Len64(last))
	for attempt := 1; ; attempt++ {
		if value := s.Bits(width); value <= last {
			return value
		}
		if !s.CanRetry(attempt) {
			return 0
		}
	}
}

// IntN returns an exactly uniform integer in [0, n), for n > 0.
func (s *Source) IntN(n int) int {
	return int(s.UpTo(uint64(n) - 1))
}

// BigIntN is IntN for a number of any size.
func (s *Source) BigIntN(n *big.Int) *big.Int {
	width := new(big.Int).Sub(n, big.NewInt(1)).BitLen()
	value := new(big.Int)
	part := new(big.Int)
	for attempt := 0; s.CanRetry(attempt); attempt++ {
		value.SetInt64(0)
		for left := width; left > 0; left -= 64 {
			step := uint(min(left, 64))
			value.Lsh(value, step).Or(value, part.SetUint64(s.Bits(step)))
		}
		if value.Cmp(n) < 0 {
			return value
		}
	}
	return new(big.Int)
}

// Shuffle puts items into an exactly uniform order (Fisher and Yates).
func Shuffle[Item ~uint64 | ~[]byte](s *Source, items []Item) {
	for i := len(items) - 1; i > 0; i-- {
		j := s.IntN(i + 1)
		items[i], items[j] = items[j], items[i]
	}
}

// Exponential returns -ln V for V uniform on (0, 1].
//
// A V with a fixed number of bits would take only a few values near zero, and those decide the longest skips.
// So while the first eight bits of V are zeros, they are shifted out and counted, and eight new bits are shifted in.
// V then has at least 53 significant bits however small it is.
func (s *Source) Exponential() float64 {
	const step = 8
	mantissa := s.Bits(64)
	for steps := 0; s.CanRetry(steps); steps++ {
		if mantissa >= 1<<(64-step) {
			return float64(steps*step)*math.Ln2 - math.Log(float64(int64(mantissa>>1))*0x1p-63)
		}
		mantissa = mantissa<<step | s.Bits(step)
	}
	return 0
}
