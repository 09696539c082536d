package word

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"xkpass/internal/charset"

	"golang.org/x/text/unicode/norm"
)

// The fast path of package wordlist skips the work of a Maker where that would change nothing.
// The functions below tell it where that is.

// A Simplicity says whether a character can be cleaned without a look at its neighbours.
type Simplicity byte

const (
	// NotSimple needs the plain path.
	NotSimple Simplicity = iota + 1
	// SimpleLetter is one that becomes a letter, or letters of ASCII, of the same size in bytes, wherever it stands.
	SimpleLetter
	// SimpleMark is a combining mark that never merges with the letter before it.
	// After another mark it may have to be reordered, so there it is not simple.
	SimpleMark
)

// Simplify tries the cleaner on one encoded character, and returns what it becomes if it is simple.
func (m *Maker) Simplify(encoded []byte) ([]byte, Simplicity) {
	r, size := utf8.DecodeRune(encoded)
	dependsOnPlace := r == 'Σ' // its lower case differs at the end of a word
	mayDropWord := isApostrophe(r) || m.options.NoNames && IsCapital(r)
	if size != len(encoded) || dependsOnPlace || mayDropWord {
		return nil, NotSimple
	}
	const before = "0" // a mark cannot start a word
	cleaned, printable := m.cleaner.clean(append([]byte(before), encoded...))
	if !printable || !neverMerges(encoded) {
		return nil, NotSimple
	}
	form := cleaned[len(before):]
	isOnePiece := utf8.RuneCount(form) == 1 || charset.IsASCII(form) // as when ĳ has become ij
	switch {
	case len(form) != size || !isOnePiece || !neverMerges(form):
		return nil, NotSimple
	case unicode.IsLetter(r) && !joinsBackwards(r, encoded):
		return form, SimpleLetter
	case unicode.IsMark(r):
		return form, SimpleMark
	}
	return nil, NotSimple
}

// neverMerges reports whether NFC leaves a character as it is, whatever letter stands before it.
func neverMerges(encoded []byte) bool { return norm.NFC.QuickSpan(encoded) == len(encoded) }

// HasDefaultCapitals reports whether Language makes no difference to the words.
// Simplify and CapitaliseInPlace work only if so.
func (o *Options) HasDefaultCapitals() bool {
	differs := o.Language.hasDottedI() ||
		o.Language == dutch && o.Case == Title ||
		o.Language == greek && o.Case == Upper
	return !differs
}

// KeepsAllLetters reports whether Judge keeps every word that has only letters.
func (o *Options) KeepsAllLetters() bool {
	separatorIsLetters := o.Separator != "" && strings.TrimFunc(o.Separator, isLetterOrMark) == ""
	return !separatorIsLetters && !slices.ContainsFunc(o.SeparatorSet, isLetterOrMark) && !o.mayDropLetters()
}

// KeepsCleanWords reports whether every word of small letters and hyphens comes out as it is.
func (o *Options) KeepsCleanWords() bool {
	changesCase := o.Case == Upper || o.Case == Title
	dropsHyphens := o.OnlyLetters || strings.Contains(o.Separator, "-") || slices.Contains(o.SeparatorSet, '-')
	return !changesCase && !dropsHyphens && o.KeepsAllLetters()
}

// CapitaliseInPlace gives a cleaned word the capital of Title, unless that takes another number of bytes.
func CapitaliseInPlace(word []byte) (done bool) {
	first, size := utf8.DecodeRune(word)
	capital := unicode.ToTitle(first)
	if utf8.RuneLen(capital) != size {
		return false
	}
	utf8.EncodeRune(word, capital)
	return true
}
