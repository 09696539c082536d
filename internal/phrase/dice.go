package phrase

import (
	"errors"
	"math/big"
	"slices"
)

const (
	// minTableSize keeps tables to lists where repeats, and so wasted rolls, are rare.
	minTableSize = 1000
	// Fair rolls fail a try that has chance p more than patience/p times in a row
	// less than once in e^patience runs, which is rarer than 2^-128.
	patience = 89
)

var errRollsStuck = errors.New("the rolls keep giving the same result: they are not random")

// A Roller returns the next roll, from 0 to one less than the sides of the die.
// It is told how many are still needed, this one included; bad luck can add more.
type Roller func(needed int) (int, error)

// UsesTable reports whether Roll looks each word up by its own rolls, as in a
// printed Diceware table. That takes a list whose size is a power of sides.
func (d *Deck) UsesTable(sides int) bool {
	size := big.NewInt(int64(d.pools[0].words.Len()))
	return d.recipe.initials == nil && size.Int64() >= minTableSize &&
		power(sides, rollsToReach(big.NewInt(1), size, sides)).Cmp(size) == 0
}

// Roll makes a passphrase from the rolls of a die alone.
func (d *Deck) Roll(sides int, roll Roller) (*Phrase, error) {
	die := &die{sides: sides, roll: roll}
	choices := d.recipe.endings()
	var words [][]byte
	if d.UsesTable(sides) {
		var err error
		if words, err = d.rollByTable(die); err != nil {
			return nil, err
		}
	} else {
		sizes := make([]uint64, len(d.pools))
		for i, p := range d.pools {
			sizes[i] = uint64(p.words.Len())
		}
		choices = d.recipe.choices(sizes)
	}

	// One number among all the choices wastes the fewest rolls. Its digits, in
	// a base that changes from place to place, are the picks.
	number, err := die.below(choices, 0)
	if err != nil {
		return nil, err
	}
	pick := func(n int) int {
		_, digit := number.QuoRem(number, big.NewInt(int64(n)), new(big.Int))
		return int(digit.Int64())
	}
	if words == nil {
		words = d.pickWords(pick)
	}
	d.recipe.compose(&d.phrase, words, pick)
	d.phrase.RandomBits = uint64(Log2(power(sides, die.rolled)) / Bit)
	return &d.phrase, nil
}

func (d *Deck) rollByTable(die *die) ([][]byte, error) {
	table, one := d.pools[0].words, big.NewInt(1)
	size := big.NewInt(int64(table.Len()))
	perWord, forEnding := rollsToReach(one, size, die.sides), rollsToReach(one, d.recipe.endings(), die.sides)
	var rows []int64
	var words [][]byte
	for repeats := 0; len(words) < d.Length; {
		row, err := die.below(size, (d.Length-len(words)-1)*perWord+forEnding)
		if err != nil {
			return nil, err
		}
		if !slices.Contains(rows, row.Int64()) {
			rows, words, repeats = append(rows, row.Int64()), append(words, table.At(int(row.Int64()))), 0
		} else if repeats++; repeats > patience*table.Len()/(table.Len()-len(words)) {
			return nil, errRollsStuck
		}
	}
	return words, nil
}

type die struct {
	sides  int
	roll   Roller
	rolled int
}

// below returns an exactly uniform number in [0, n). What is left of a rejected
// number is still uniform and starts the next try, so no method needs fewer
// rolls on average (Lumbroso's Fast Dice Roller). Later is how many rolls will follow.
func (d *die) below(n *big.Int, later int) (*big.Int, error) {
	value, span, sides := new(big.Int), big.NewInt(1), big.NewInt(int64(d.sides))
	for range 2 * patience { // a try succeeds at least half of the time
		for needed := rollsToReach(span, n, d.sides); needed > 0; needed-- {
			face, err := d.roll(needed + later)
			if err != nil {
				return nil, err
			}
			d.rolled++
			value.Mul(value, sides).Add(value, big.NewInt(int64(face)))
			span.Mul(span, sides)
		}
		leftover := new(big.Int).Rem(span, n)
		fair := span.Sub(span, leftover)
		if value.Cmp(fair) < 0 {
			return value.Rem(value, n), nil
		}
		value.Sub(value, fair)
		span = leftover
	}
	return nil, errRollsStuck
}

// rollsToReach returns how often span has to be multiplied by sides to reach n.
func rollsToReach(span, n *big.Int, sides int) (rolls int) {
	for reach := new(big.Int).Set(span); reach.Cmp(n) < 0; rolls++ {
		reach.Mul(reach, big.NewInt(int64(sides)))
	}
	return rolls
}
