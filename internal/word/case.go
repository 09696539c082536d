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

// AppendSentenceStart appends a lower-case word with a capital.
// Different words have to print differently, so a letter that shares its capital with another stays as it is.
// Outside Turkish, ı shares the capital of i.
func (l Language) AppendSentenceStart(text, word []byte) []byte {
	special := l.specialCase()
	if first, _ := utf8.DecodeRune(word); special.ToLower(special.ToTitle(first)) != first {
		return append(text, word...)
	}
	return l.appendCapitalised(text, word)
}

// AppendUpper appends a lower-case word in upper case, if it has an upper-case form of its own.
// Such a form differs from the word, has as many characters, and belongs to no other word.
// So "straße" has none, since "STRASSE" is also the form of "strasse". For one exception, see MayShareUpperForms.
func (l Language) AppendUpper(text, word []byte) (_ []byte, exists bool) {
	if l == greek {
		word = withoutGreekAccents(word)
	}
	special := l.specialCase()
	start := len(text)
	for at, small := range string(word) {
		capital := special.ToUpper(small)
		back := special.ToLower(capital)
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

// WithLaterCapitals returns word with the capitals that Sentence or Random may give it in a passphrase.
// In the other cases, that is word itself.
func (o *Options) WithLaterCapitals(word []byte) []byte {
	switch o.Case {
	case Sentence:
		return o.Language.AppendSentenceStart(nil, word)
	case Random:
		if capitals, exists := o.Language.AppendUpper(nil, word); exists {
			return capitals
		}
	}
	return word
}
