package word

import (
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A Case is the letter case that words are printed in.
type Case int

// The cases. Sentence and Random yield words in lower case; whoever joins them
// calls AppendSentenceStart or AppendUpper.
const (
	Lower Case = iota
	Upper
	Title
	Sentence
	Keep
	Random
)

// CaseNames returns the names of the cases, indexed by Case.
func CaseNames() []string { return []string{"lower", "upper", "title", "sentence", "keep", "random"} }

// AppendSentenceStart appends a lower-case word with a capital. A letter that
// shares its capital with another, as ı does with i, stays as it is: different
// words have to print differently.
func AppendSentenceStart(text, word []byte) []byte {
	if first, _ := utf8.DecodeRune(word); unicode.ToLower(unicode.ToTitle(first)) != first {
		return append(text, word...)
	}
	return appendCapitalised(text, word)
}

// AppendUpper appends a lower-case word in upper case, if that is a form of its
// own: it differs from the word, has as many characters, and belongs to no other
// word. So "straße" has none, since "STRASSE" is also the form of "strasse".
func AppendUpper(text, word []byte) (_ []byte, exists bool) {
	start := len(text)
	for at, small := range string(word) {
		capital := unicode.ToUpper(small)
		back := unicode.ToLower(capital)
		if capital == 'Σ' && at+len("ς") == len(word) {
			back = 'ς'
		}
		if back != small || unicode.IsLower(capital) {
			return text[:start], false
		}
		text = utf8.AppendRune(text, capital)
		exists = exists || capital != small
	}
	if !exists || !norm.NFC.IsNormal(text[start:]) {
		return text[:start], false
	}
	return text, true
}

func appendCapitalised(text, word []byte) []byte {
	first, size := utf8.DecodeRune(word)
	return append(utf8.AppendRune(text, unicode.ToTitle(first)), word[size:]...)
}

// LaterForm is for the two cases that may change a word after it has been judged. In the others it is the word.
func LaterForm(word []byte, wordCase Case) []byte {
	switch wordCase {
	case Sentence:
		return AppendSentenceStart(nil, word)
	case Random:
		if capitals, exists := AppendUpper(nil, word); exists {
			return capitals
		}
	}
	return word
}
