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
	size := big.NewInt(int64(t.size))
	rollsPerWord := cup.rollsFor(size)
	var chosen []int
	for misses := int64(0); len(words) < count; {
		number, err := cup.below(size, (count-len(words)-1)*rollsPerWord+later)
		if err != nil {
			return nil, err
		}
		landed := row{word: int(number.Int64())}
		if t.rows != nil {
			landed = t.rows[landed.word]
		}
		if landed.miss == hit && slices.Contains(chosen, landed.word) {
			landed.miss = AlreadyDrawn
		}
		if landed.miss == hit {
			chosen, words, misses = append(chosen, landed.word), append(words, t.words.At(landed.word)), 0
			continue
		}
		if misses++; misses > patience*int64(t.size)/int64(t.words.Len()-len(words)) {
			return nil, errStuck
		}
		onMiss(landed.miss)
	}
	return words, nil
}
