// Package phrase makes passphrases from a list and options.
//
// There are two ways to draw. Stream takes one passphrase from a list as it goes
// by, and Held takes any number from a list in memory. Both work out the strength
// in recipe.measure, and put the text together in recipe.join.
package phrase

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"xkpass/internal/strength"
	"xkpass/internal/word"
	"xkpass/internal/wordlist"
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
	MinEntropy strength.Bits
	// Acrostic, if not empty, gives the initial of each word and so their number.
	Acrostic []rune
	// Digits from DigitSet and then Symbols from SymbolSet form a last group. Neither set has repeats, and a nil DigitSet is AllDigits.
	Digits, Symbols     int
	DigitSet, SymbolSet []rune
	// Ending gives that group character by character, in place of Digits and Symbols.
	Ending []Slot
	// Measure asks for the best figure of strength. Without it the figure is only
	// good enough to compare with strength.Weak, and memory stays flat.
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
// the list. Then only Hold will do, and not Stream.
func (o Options) NeedsWholeList(list wordlist.Options) bool {
	return o.isBounded() || list.Word.Case == word.Random && !list.Raw
}

func (o Options) bounds() strength.Bounds {
	return strength.Bounds{MinChars: o.MinChars, MaxChars: o.MaxChars}
}

func (o Options) isBounded() bool { return o.bounds().IsBounded() }

// A recipe is the options of a passphrase and of its list, in the form that drawing needs.
//
// Each place in the passphrase takes its word from a pool. An acrostic has a pool
// for each of its letters; otherwise the whole list is the one pool.
type recipe struct {
	Options
	list      word.Options
	raw       bool
	wordCase  word.Case
	separator []byte
	// hasSeparator is set only for random case, where an upper form may bring one in.
	hasSeparator func([]byte) bool

	initials []rune // of each pool; nil without an acrostic
	places   []int  // the pool of each word
}

func newRecipe(options Options, list wordlist.Options) *recipe {
	r := &recipe{Options: options, list: list.Word, raw: list.Raw, wordCase: list.Word.Case, separator: []byte(list.Word.Separator)}
	// Where the figure decides the number of words, it must not depend on whether it is shown.
	r.Measure = r.Measure || r.MinEntropy > 0 || r.isBounded()
	if r.raw {
		r.wordCase = word.Keep
	}
	if r.wordCase == word.Random {
		r.hasSeparator = r.list.SeparatorTest()
	}
	if r.DigitSet == nil {
		r.DigitSet = []rune(AllDigits)
	}
	digits := slices.Repeat([]Slot{{Choices: r.DigitSet}}, r.Digits)
	symbols := slices.Repeat([]Slot{{Choices: r.SymbolSet}}, r.Symbols)
	r.Ending = slices.Concat(r.Ending, digits, symbols)
	for _, letter := range options.Acrostic {
		letter = foldCase(letter)
		if !slices.Contains(r.initials, letter) {
			r.initials = append(r.initials, letter)
		}
		r.places = append(r.places, slices.Index(r.initials, letter))
	}
	if r.initials == nil {
		r.places = make([]int, options.Words)
	}
	return r
}

func foldCase(letter rune) rune { return unicode.ToLower(unicode.ToUpper(letter)) }

func (r *recipe) pools() int { return max(len(r.initials), 1) }

// poolOf returns the pool that word belongs to, or -1.
func (r *recipe) poolOf(word []byte) int {
	if r.initials == nil {
		return 0
	}
	initial, _ := utf8.DecodeRune(word)
	return slices.Index(r.initials, foldCase(initial))
}

// draws returns how many words the passphrase takes from pool.
func (r *recipe) draws(pool int) (words int) {
	for _, place := range r.places {
		if place == pool {
			words++
		}
	}
	return words
}

// canGrow reports whether the number of words depends on the list.
func (r *recipe) canGrow() bool { return (r.MinEntropy > 0 || r.BestUpTo > 0) && r.initials == nil }

// mostWords returns a number of words that a draw with computer randomness never needs to go beyond.
func (r *recipe) mostWords() int {
	const enough = 58 // different words have 58! orders, which is more than 2^256
	if r.mayRunTogether() {
		return MaxWords
	}
	return max(r.Words, enough)
}
