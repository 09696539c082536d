package phrase

import (
	"fmt"
	"math/big"
	"slices"
	"unicode"
	"unicode/utf8"

	"xkpass/internal/wordlist"
)

// A recipe says which pool of words each place of a passphrase draws from. An
// acrostic has a pool for each of its letters; otherwise the list is the one pool.
type recipe struct {
	Options
	separator []byte
	sentence  bool
	titled    bool
	raw       bool

	initials []rune // of each pool; nil without an acrostic
	places   []int  // the pool of each word
}

func newRecipe(options Options, list wordlist.Options) *recipe {
	options.Measure = options.Measure || options.MinEntropy > 0
	r := &recipe{
		Options: options, separator: []byte(list.Separator),
		sentence: list.Case == wordlist.Sentence && !list.Raw, titled: list.Case == wordlist.Title && !list.Raw, raw: list.Raw,
	}
	for _, letter := range options.Acrostic {
		if letter = foldCase(letter); !slices.Contains(r.initials, letter) {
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

// inPool returns those of words that belong to pool.
func (r *recipe) inPool(words *wordlist.Words, pool int) *wordlist.Words {
	if r.initials == nil {
		return words
	}
	members := new(wordlist.Words)
	members.Select(words, func(word []byte) bool { return r.poolOf(word) == pool })
	return members
}

// demand returns how many words the passphrase takes from pool.
func (r *recipe) demand(pool int) (words int) {
	for _, place := range r.places {
		if place == pool {
			words++
		}
	}
	return words
}

// stretchable reports whether the number of words depends on the list.
func (r *recipe) stretchable() bool { return r.MinEntropy > 0 && r.initials == nil }

// choices returns the number of ways to make the passphrase from pools of the given sizes.
func (r *recipe) choices(sizes []uint64) *big.Int {
	product, taken := r.endings(), make([]uint64, len(sizes))
	for _, pool := range r.places {
		// A count that was cut short may be below what the pool is known to hold.
		left := max(sizes[pool], taken[pool]+1) - taken[pool]
		product.Mul(product, new(big.Int).SetUint64(left))
		taken[pool]++
	}
	return product
}

// endings returns the number of ways to make the group of digits and symbols.
func (r *recipe) endings() *big.Int {
	digits := power(10, r.Digits)
	return digits.Mul(digits, power(len(r.SymbolSet), r.Symbols))
}

func power(base, exponent int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(exponent)), nil)
}

// A TooFewError means that the list cannot fill the passphrase.
type TooFewError struct {
	Have, Want int
	Initial    rune // of the acrostic's letter that falls short, or 0
	Dropped    wordlist.Drops
}

func (e *TooFewError) Error() string {
	if e.Initial != 0 {
		return fmt.Sprintf("too few distinct words that start with %q: it has %d, and the acrostic needs %d", e.Initial, e.Have, e.Want)
	}
	if e.Have == 0 {
		return "it holds no words"
	}
	return fmt.Sprintf("too few distinct words: it has %d, and the passphrase needs %d", e.Have, e.Want)
}

// checkSupply fails if a pool of the given size cannot meet its demand.
func (r *recipe) checkSupply(pool, size int, list wordlist.Summary) error {
	if size >= r.demand(pool) {
		return nil
	}
	err := &TooFewError{Have: size, Want: r.demand(pool), Dropped: list.Dropped}
	if r.initials != nil && list.Kept > 0 {
		err.Initial = r.initials[pool]
	}
	return err
}
