package phrase

import (
	"fmt"
	"math/big"
)

// Bits is a strength, in hundredths of a bit.
type Bits int

// Bit is the unit of strength; the others are its landmarks.
const (
	Bit Bits = 100
	// Weak is the strength below which a passphrase deserves a warning.
	Weak = 40 * Bit
	// GeneratorLimit is the most that computer randomness is credited with: the
	// size of the heap selector's secret, and of the key in the system's generator.
	GeneratorLimit = 256 * Bit
	// NoLimit is for randomness that no key stands behind, such as dice.
	NoLimit Bits = 1 << 30
)

// String rounds down to a tenth.
func (b Bits) String() string { return fmt.Sprintf("%d.%d", b/Bit, b%Bit/10) }

// MarshalJSON gives the figure to a hundredth.
func (b Bits) MarshalJSON() ([]byte, error) { return fmt.Appendf(nil, "%d.%02d", b/Bit, b%Bit), nil }

// Log2 returns the strength of one choice among n > 0, rounded down. It uses
// integers alone, so that no rounding can push a figure up.
func Log2(n *big.Int) Bits {
	shift := max(n.BitLen()-64, 0)
	top := new(big.Int).Rsh(n, uint(shift))
	return Bits(shift)*Bit + Bits(top.Exp(top, big.NewInt(int64(Bit)), nil).BitLen()-1)
}

// Strength is a lower bound on -log2 of the chance of the likeliest passphrase.
type Strength struct {
	Bits     Bits
	Length   int    // words in the passphrase
	ListSize uint64 // distinct words in the list
	Vouched  bool   // nothing checked that the raw lines are distinct
	// Each of these says why Bits may lie below the truth.
	CountCutShort bool // ListSize is only a lower bound
	Ambiguous     bool // different choices may print alike
	Capped        bool // by the limit of the randomness
}

// An UnreachableError means that no number of words reaches MinEntropy.
type UnreachableError struct {
	Want Bits
	Best Strength
}

func (e *UnreachableError) Error() string {
	if e.Best.Capped {
		return fmt.Sprintf("cannot reach %v bits: computer randomness gives at most %v", e.Want, e.Best.Bits)
	}
	return fmt.Sprintf("cannot reach %v bits: it gives at most %v, with %d of its %d distinct words",
		e.Want, e.Best.Bits, e.Best.Length, e.Best.ListSize)
}

// settle returns the strength of the recipe on the list that c counted. It first
// adds places to the recipe, if that is what MinEntropy takes.
func (r *recipe) settle(c *census, limit Bits) (Strength, error) {
	branches := c.ambiguity.roughBranches
	best := r.strength(c, branches, limit)
	if branches > 1 && (r.Measure || best.Bits < Weak) { // a better bound is worth its sort
		branches = c.ambiguity.branches()
		best = r.strength(c, branches, limit)
	}
	for best.Bits < r.MinEntropy {
		if !r.stretchable() || best.Capped || uint64(len(r.places)) >= min(c.usable(0), MaxWords) {
			return Strength{}, &UnreachableError{Want: r.MinEntropy, Best: best}
		}
		r.places = append(r.places, 0)
		if longer := r.strength(c, branches, limit); longer.Bits >= best.Bits {
			best = longer
		}
	}
	return best, nil
}

// strength divides the equally likely choices by the most that can print alike.
// A text can be read back into words in at most branches ways for each word but
// the last, which is what remains: the last group has a fixed length.
func (r *recipe) strength(c *census, branches int, limit Bits) Strength {
	sizes := make([]uint64, r.pools())
	for pool := range sizes {
		sizes[pool] = c.usable(pool)
	}
	const fractionBits = 64
	readings := power(branches, len(r.places)-1)
	ratio := r.choices(sizes)
	ratio.Lsh(ratio, fractionBits).Quo(ratio, readings)
	bits := max(Log2(ratio)-fractionBits*Bit, Log2(r.endings()))
	return Strength{
		Bits: min(bits, limit), Length: len(r.places), ListSize: c.total, Vouched: r.raw,
		CountCutShort: c.cutShort, Ambiguous: readings.BitLen() > 1, Capped: bits > limit,
	}
}
