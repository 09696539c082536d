package dice

import (
	"math/big"
	"slices"

	"xkpass/internal/strength"
	"xkpass/internal/wordlist"
)

// minTableSize keeps tables to lists where repeats, and so wasted rolls, are rare.
const minTableSize = 1000

// A Table gives each sequence of a fixed number of rolls a word, as a printed Diceware list does.
type Table struct {
	words *wordlist.Store
}

// TableInOrder returns the table that has the words in their order, or nil if
// they are few or their number is not a power of sides.
func TableInOrder(words *wordlist.Store, sides int) *Table {
	size := big.NewInt(int64(words.Len()))
	if words.Len() < minTableSize || strength.Power(sides, rollsToReach(big.NewInt(1), size, sides)).Cmp(size) != 0 {
		return nil
	}
	return &Table{words: words}
}

// rollWords rolls for count different words. Later is how many rolls will be needed after them.
func (t *Table) rollWords(cup *cup, count, later int) (words [][]byte, _ error) {
	size := big.NewInt(int64(t.words.Len()))
	var chosen []int
	for misses := 0; len(words) < count; {
		row, err := cup.below(size, (count-len(words)-1)*cup.rollsFor(size)+later)
		if err != nil {
			return nil, err
		}
		if index := int(row.Int64()); !slices.Contains(chosen, index) {
			chosen, words, misses = append(chosen, index), append(words, t.words.At(index)), 0
		} else if misses++; misses > patience*t.words.Len()/(t.words.Len()-len(words)) {
			return nil, errStuck
		}
	}
	return words, nil
}
