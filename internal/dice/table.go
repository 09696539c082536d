package dice

import (
	"math/big"
	"slices"

	"xkpass/internal/wordset"
)

// minTableSize keeps the tables of unnumbered lists to those where repeats, and so wasted rolls, are rare.
const minTableSize = 1000

// A table gives each sequence of a fixed number of rolls a word, as a printed Diceware list does.
// Every word has the same number of rows, so each is equally likely.
type table struct {
	words *wordset.Store // that it can give
	size  int
	rows  []row // by the rolls, read as one number; nil if row i has word i
}

type row struct {
	word int
	miss Miss
}

// A Miss is why a row gives no word.
type Miss int

// The kinds of Miss.
const (
	hit          Miss = iota
	DroppedEntry      // the entry is no usable word
	ExtraCopy         // the word has enough rows without this one
	AlreadyDrawn      // the word is in the passphrase already
)

// isTableSize reports whether so many words, in their order, are a table: they are not few, and a power of sides.
func isTableSize(words, sides int) bool {
	if words < minTableSize {
		return false
	}
	for words%sides == 0 {
		words /= sides
	}
	return words == 1
}

// rollWords rolls for count different words. Later is how many rolls will be needed after them.
func (t *table) rollWords(cup *cup, count, later int, onMiss func(Miss)) (words [][]byte, _ error) {
	rollsPerWord := cup.rollsFor(big.NewInt(int64(t.size)))
	var chosen []int
	for left := count - 1; left >= 0; left-- {
		next, err := t.rollWord(cup, chosen, left*rollsPerWord+later, onMiss)
		if err != nil {
			return nil, err
		}
		chosen = append(chosen, next)
		words = append(words, t.words.At(next))
	}
	return words, nil
}

// rollWord rolls until it lands on a word that is not among chosen.
func (t *table) rollWord(cup *cup, chosen []int, later int, onMiss func(Miss)) (int, error) {
	size := big.NewInt(int64(t.size))
	usable := t.words.Len() - len(chosen) // each has a row at least
	for range patience * int64(t.size) / int64(usable) {
		number, err := cup.below(size, later)
		if err != nil {
			return 0, err
		}
		landed := t.row(int(number.Int64()))
		switch {
		case landed.miss != hit:
			onMiss(landed.miss)
		case slices.Contains(chosen, landed.word):
			onMiss(AlreadyDrawn)
		default:
			return landed.word, nil
		}
	}
	return 0, errStuck
}

func (t *table) row(i int) row {
	if t.rows == nil {
		return row{word: i}
	}
	return t.rows[i]
}
