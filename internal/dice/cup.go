package dice

import (
	"errors"
	"math/big"
)

// Fair rolls fail a try that has chance p more than patience/p times in a row
// less than once in e^patience runs, which is rarer than 2^-128.
const patience = 89

var errStuck = errors.New("the rolls keep giving the same result: they are not random")

// A Roller returns the next roll, from 0 to one less than the sides of the die.
// It is told how many are still needed, this one included; bad luck can add more.
type Roller func(needed int) (int, error)

// A cup rolls one die, and counts the rolls.
type cup struct {
	sides  int
	roll   Roller
	rolled int
}

// below returns an exactly uniform number in [0, n). Later is how many rolls will be needed after it.
//
// Throughout, value is uniform in [0, span), and each roll adds a digit to both.
// Once span reaches n, its largest multiple of n maps evenly onto [0, n). A value
// beyond that multiple is still uniform among those beyond it, so it is kept as
// the start of the next try. No method needs fewer rolls on average (Lumbroso's Fast Dice Roller).
func (c *cup) below(n *big.Int, later int) (*big.Int, error) {
	value := new(big.Int)
	span := big.NewInt(1)
	sides := big.NewInt(int64(c.sides))
	for range 2 * patience { // a try succeeds at least half of the time
		for needed := rollsToReach(span, n, c.sides); needed > 0; needed-- {
			face, err := c.roll(needed + later)
			if err != nil {
				return nil, err
			}
			c.rolled++
			value.Mul(value, sides).Add(value, big.NewInt(int64(face)))
			span.Mul(span, sides)
		}
		leftover := new(big.Int).Rem(span, n)
		multiple := span.Sub(span, leftover)
		if value.Cmp(multiple) < 0 {
			return value.Rem(value, n), nil
		}
		value.Sub(value, multiple)
		span = leftover
	}
	return nil, errStuck
}

// rollsFor returns the fewest rolls that can choose among n.
func (c *cup) rollsFor(n *big.Int) int { return rollsToReach(big.NewInt(1), n, c.sides) }

// rollsToReach returns how often span has to be multiplied by sides to reach n.
func rollsToReach(span, n *big.Int, sides int) (rolls int) {
	for reach := new(big.Int).Set(span); reach.Cmp(n) < 0; rolls++ {
		reach.Mul(reach, big.NewInt(int64(sides)))
	}
	return rolls
}
