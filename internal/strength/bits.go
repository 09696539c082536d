package strength

import (
	"errors"
	"math"
	"math/big"
	"strconv"
)

// Centibits is a strength, in hundredths of a bit. Like a time.Duration, it is written with its unit: 77 * Bit.
type Centibits int

// Notable strengths.
const (
	// Bit is one whole bit.
	Bit Centibits = 100
	// Weak is the strength below which a passphrase deserves a warning.
	Weak = 40 * Bit
	// GeneratorLimit is the most that computer randomness is credited with.
	// It is the size of the heap selector's secret, and of the key in the system's generator.
	GeneratorLimit = 256 * Bit
	// NoLimit is for randomness that is not generated from a key, such as dice.
	NoLimit Centibits = 1 << 30
)

// String rounds down to a tenth.
func (b Centibits) String() string {
	return strconv.Itoa(int(b/Bit)) + "." + strconv.Itoa(int(b%Bit/10))
}

// MarshalJSON writes a number with two decimals.
func (b Centibits) MarshalJSON() ([]byte, error) {
	return []byte(b.String() + strconv.Itoa(int(b%10))), nil
}

// Log2 returns the strength of one choice among n > 0, rounded down.
//
// It uses only integers, so that no rounding error can raise the result.
// The whole part of 100·log2(n) is one less than the bit length of n^100.
// To keep that power small, n is first cut to its top 64 bits, which can only lower the result.
func Log2(n *big.Int) Centibits {
	shift := max(n.BitLen()-64, 0)
	top := new(big.Int).Rsh(n, uint(shift))
	return Centibits(shift)*Bit + Centibits(top.Exp(top, big.NewInt(int64(Bit)), nil).BitLen()-1)
}

// Power returns base^exponent.
func Power(base, exponent int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(exponent)), nil)
}

// maxBits is the most bits that can be asked for.
const maxBits = 100_000

// ErrBadBits is the error for anything that is not a number of bits that can be asked for.
var ErrBadBits = errors.New("want a number of bits from 0 to 100000")

// AtLeast rounds a number of bits up. The error is ErrBadBits.
func AtLeast(bits float64) (Centibits, error) {
	if !(bits >= 0 && bits <= maxBits) { // in this form, it catches NaN too
		return 0, ErrBadBits
	}
	const noise = 1e-7 // 64.1 times 100 is a little over 6410
	return Centibits(math.Ceil(bits*float64(Bit) - noise)), nil
}

// Bits returns b as a number of bits.
func (b Centibits) Bits() float64 { return float64(b) / float64(Bit) }

// AfterChoosing returns the strength that is left if the user takes a favourite among so many offers.
// The favourite is one of them, so its chance is at most that many times the chance of a single draw.
func AfterChoosing(bits Centibits, offers int) Centibits {
	cost := Log2(big.NewInt(int64(offers)))
	if isPowerOfTwo := offers&(offers-1) == 0; !isPowerOfTwo {
		cost++ // Log2 has rounded down
	}
	return max(bits-cost, 0)
}
