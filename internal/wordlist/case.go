package wordlist

import (
	"unicode"
	"unicode/utf8"
)

// A Case is the letter case that words are printed in.
type Case int

// The cases. Sentence yields words in lower case; whoever joins them calls AppendSentenceStart.
const (
	Lower Case = iota
	Upper
	Title
	Sentence
	Keep
)

// CaseNames returns the names of the cases, indexed by Case.
func CaseNames() []string { return []string{"lower", "upper", "title", "sentence", "keep"} }

// AppendSentenceStart appends a lower-case word with a capital. A letter that
// shares its capital with another, as ı does with i, stays as it is: different
// words have to print differently.
func AppendSentenceStart(text, word []byte) []byte {
	if first, _ := utf8.DecodeRune(word); unicode.ToLower(unicode.ToTitle(first)) != first {
		return append(text, word...)
	}
	return appendCapitalised(text, word)
}

func appendCapitalised(text, word []byte) []byte {
	first, size := utf8.DecodeRune(word)
	return append(utf8.AppendRune(text, unicode.ToTitle(first)), word[size:]...)
}

// capitaliseInPlace gives word its capital, unless that takes another number of bytes.
func capitaliseInPlace(word []byte) (done bool) {
	first, size := utf8.DecodeRune(word)
	capital := unicode.ToTitle(first)
	if utf8.RuneLen(capital) != size {
		return false
	}
	utf8.EncodeRune(word, capital)
	return true
}
