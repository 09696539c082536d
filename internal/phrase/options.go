// Package phrase makes passphrases from a list and options.
//
// There are two ways to draw. Stream takes one passphrase from a list while it is being read,
// and a LoadedList gives any number from a list in memory. Draw picks between the two.
// Both work out the strength in spec.measure, and put the text together in spec.join.
package phrase

import (
	"slices"
	"unicode/utf8"

	"xkpass/internal/strength"
	"xkpass/internal/word"
	"xkpass/internal/wordset"
)

// MaxWords is the most words that a passphrase can have.
const MaxWords = 1000

// AllDigits is what a digit is drawn from, unless some are left out.
const AllDigits = "0123456789"

// Options describe a passphrase. Its separator and case are those of the list.
type Options struct {
	// Words is the number of words or, with BestUpTo or MinEntropy, the least number.
	Words int
	// BestUpTo, if not zero, takes the number of words up to this that gives the
	// most bits within MinChars and MaxChars, and more if MinChars needs them.
	BestUpTo int
	// MinChars and MaxChars bound the length of the passphrase; 0 for no bound.
	MinChars, MaxChars int
	// MinEntropy, if not zero, adds words until the strength reaches it.
	MinEntropy strength.Centibits
	// Acrostic, if not empty, gives the initial of each word and so their number.
	Acrostic []rune
	// Digits from DigitSet and then Symbols from SymbolSet follow the words.
	// Neither set has repeats, and a nil DigitSet is AllDigits.
	Digits, Symbols     int
	DigitSet, SymbolSet []rune
	// Ending gives what follows the words character by character, in place of Digits and Symbols.
	Ending []Slot
	// Measure asks for the full strength, which takes memory for each distinct word.
	// Without it, words are counted only until the passphrase is known to reach strength.Weak.
	Measure bool
}

// A Slot is one character after the words.
type Slot struct {
	Choices []rune
	// Avoid, if not nil, rules out some choices after a given character: Avoided of them at most.
	// Exactly that many are left out in any case, so that all passphrases stay equally likely.
	Avoid   func(previous, next rune) bool
	Avoided int
}

// NeedsWholeList reports whether a word's chance depends on the other words of
// the list. Then the list has to be loaded, and Stream cannot be used.
func (o Options) NeedsWholeList(list word.ListInfo) bool {
	return o.isBounded() || list.Options.Case == word.Random && !list.Raw
}

func (o Options) bounds() strength.Bounds {
	return strength.Bounds{MinChars: o.MinChars, MaxChars: o.MaxChars}
}

func (o Options) isBounded() bool { return o.bounds().IsBounded() }

// A spec is the options of a passphrase and of its list, prepared for drawing.
//
// Each place in the passphrase takes its word from a pool. An acrostic has a pool
// for each of its letters; otherwise the whole list is the one pool.
type spec struct {
	Options
	list      word.Options
	raw       bool
	separator []byte
	// hasSeparator is set only for random case, where a word may contain the separator once it is in capitals.
	hasSeparator func([]byte) bool
	// upperFormUses counts the words that have each upper-case form. It is nil if no two can have the same.
	upperFormUses map[string]int

	initials []rune // of each pool; nil without an acrostic
	places   []int  // the pool of each word
}

func newSpec(options Options, list word.ListInfo) *spec {
	s := &spec{Options: options, list: list.Options, raw: list.Raw, separator: []byte(list.Options.Separator)}
	// Where the strength decides the number of words, it must not depend on whether it is shown.
	s.Measure = s.Measure || s.MinEntropy > 0 || s.isBounded()
	if s.raw {
		s.list.Case = word.Keep
	}
	if s.list.Case == word.Random {
		s.hasSeparator = s.list.SeparatorTest()
	}
	if s.DigitSet == nil {
		s.DigitSet = []rune(AllDigits)
	}
	digits := slices.Repeat([]Slot{{Choices: s.DigitSet}}, s.Digits)
	symbols := slices.Repeat([]Slot{{Choices: s.SymbolSet}}, s.Symbols)
	s.Ending = slices.Concat(s.Ending, digits, symbols)
	for _, letter := range options.Acrostic {
		letter = s.list.Language.Fold(letter)
		if !slices.Contains(s.initials, letter) {
			s.initials = append(s.initials, letter)
		}
		s.places = append(s.places, slices.Index(s.initials, letter))
	}
	if s.initials == nil {
		s.places = make([]int, options.Words)
	}
	return s
}

func (s *spec) pools() int { return max(len(s.initials), 1) }

// poolOf returns the pool that word belongs to, or -1.
func (s *spec) poolOf(word []byte) int {
	if s.initials == nil {
		return 0
	}
	initial, _ := utf8.DecodeRune(word)
	return slices.Index(s.initials, s.list.Language.Fold(initial))
}

// inPool returns the words of batch that belong to pool.
func (s *spec) inPool(batch *wordset.Batch, pool int) *wordset.Batch {
	if s.initials == nil {
		return batch
	}
	return batch.Subset(func(word []byte) bool { return s.poolOf(word) == pool })
}

// draws returns how many words the passphrase takes from pool.
func (s *spec) draws(pool int) (words int) {
	for _, place := range s.places {
		if place == pool {
			words++
		}
	}
	return words
}

// canGrow reports whether the number of words depends on the list.
func (s *spec) canGrow() bool { return (s.MinEntropy > 0 || s.BestUpTo > 0) && s.initials == nil }

// mostWords returns the most words that a draw with computer randomness can need.
func (s *spec) mostWords() int {
	const enough = 58 // different words have 58! orders, which is more than 2^256
	if s.mayRunTogether() {
		return MaxWords
	}
	return max(s.Words, enough)
}
