package word

import (
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// The fast path of package wordlist skips the work of a Maker where that would change nothing.
// The functions below tell it where that is.

// A CharClass says whether a character can be cleaned without a look at its neighbours.
type CharClass byte

const (
	// NotSimple needs the plain path.
	NotSimple CharClass = iota + 1
	// SimpleLetter always becomes one letter, or several ASCII letters, of the same size in bytes.
	SimpleLetter
	// SimpleMark is a combining mark that never merges with the letter before it.
	// After another mark it may have to be reordered, so there it is not simple.
	SimpleMark
	// SimpleAccented is a Greek vowel that loses its accent.
	// It is a simple letter, unless the text after it TakesDiaeresis.
	SimpleAccented
)

// Classify tries the cleaner on one encoded character, and returns what it becomes if it is simple.
func (m *Maker) Classify(encoded []byte) ([]byte, CharClass) {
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
	isOnePiece := utf8.RuneCount(form) == 1 || isASCII(form) // as when ĳ has become ij
	switch {
	case len(form) != size || !isOnePiece || !neverMerges(form):
		return nil, NotSimple
	case m.cleaner.dropsAccents() && hasOnlyAccent(r):
		return form, SimpleAccented
	case unicode.IsLetter(r) && !joinsBackwards(r, encoded):
		return form, SimpleLetter
	case unicode.IsMark(r):
		return form, SimpleMark
	}
	return nil, NotSimple
}

// neverMerges reports whether NFC leaves a character as it is, whatever letter stands before it.
func neverMerges(encoded []byte) bool { return norm.NFC.QuickSpan(encoded) == len(encoded) }

// TakesDiaeresis reports whether the first letter of text changes if a SimpleAccented vowel stands before it.
func TakesDiaeresis(text []byte) bool {
	first, _ := utf8.DecodeRune(text)
	return takesDiaeresis(first)
}

// NotSimpleASCII returns the ASCII letter that is not simple, if there is one.
// In Turkish, that is I on its way to ı, or i on its way to İ.
func (m *Maker) NotSimpleASCII() (letter byte, exists bool) { return m.cleaner.letterLeavingASCII() }

// CapitaliseInPlace capitalises the first letter of a cleaned word, unless the capital has a different size in bytes.
// It also leaves an i alone where the language has a rule of its own for that.
func (l Language) CapitaliseInPlace(word []byte) (done bool) {
	first, size := utf8.DecodeRune(word)
	if first == 'i' && (l.hasDottedI() || l == dutch) {
		return false
	}
	capital := unicode.ToTitle(first)
	if utf8.RuneLen(capital) != size {
		return false
	}
	utf8.EncodeRune(word, capital)
	return true
}
