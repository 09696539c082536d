package word

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Language is a code such as "tr", or empty if it is not known. It decides how letters become capitals:
//
//   - In Turkish and Azerbaijani, the capital of i is İ and that of ı is I.
//   - In Dutch, a word that starts with ij gets two capitals, as in IJs.
//   - In Greek, a word in upper case has no accents.
type Language string

const (
	arabic Language = "ar"
	dutch  Language = "nl"
	greek  Language = "el"
)

func (l Language) hasDottedI() bool { return l == "tr" || l == "az" }

// specialCase returns the letters that differ from Unicode's default. Its methods work on nil too.
func (l Language) specialCase() unicode.SpecialCase {
	if l.hasDottedI() {
		return unicode.TurkishCase
	}
	return nil
}

// Fold maps both cases of a letter to the same one.
func (l Language) Fold(letter rune) rune {
	special := l.specialCase()
	return special.ToLower(special.ToUpper(letter))
}

// AsInitial returns the letter that a word starts with where an acrostic has letter, after Fold.
// That differs for the forms of a letter that only occur later in a word, and for accents that are not printed.
func (o *Options) AsInitial(letter rune) rune {
	letter = translate(o.Language.Fold(letter), "ךםןףץ", "כמנפצ")
	switch {
	case o.Language == arabic:
		return translate(letter, "ةى", "تي")
	case o.Language == greek && o.Case == Upper:
		return translate(letter, "άέήίόύώϊϋΐΰ", "αεηιουωιυιυ")
	case o.Language == greek:
		return translate(letter, "ϊϋΐΰ", "ιυιυ")
	}
	return letter
}

// appendCapitalised appends a lower-case word with a capital at its start.
func (l Language) appendCapitalised(text, word []byte) []byte {
	if l == dutch && bytes.HasPrefix(word, []byte("ij")) {
		return append(append(text, "IJ"...), word[len("ij"):]...)
	}
	first, size := utf8.DecodeRune(word)
	return append(utf8.AppendRune(text, l.specialCase().ToTitle(first)), word[size:]...)
}

// MayShareUpperForms reports whether AppendUpper can give two words one form, as it does with νόμος and νομός.
func (l Language) MayShareUpperForms() bool { return l == greek }

// withoutGreekAccents prepares a word in NFC for upper case.
// An accent also shows that a following ι or υ is a syllable of its own. A diaeresis takes that over: τσάι is ΤΣΑΪ.
func withoutGreekAccents(word []byte) []byte {
	if !bytes.ContainsFunc(word, func(r rune) bool { return 'Ά' <= r && r <= 'ώ' }) {
		return word
	}
	followsAccent := false
	return bytes.Map(func(r rune) rune {
		needsDiaeresis := followsAccent && takesDiaeresis(r)
		followsAccent = hasOnlyAccent(r)
		if followsAccent || r == 'ΐ' || r == 'ΰ' {
			r = translate(r, "άέήίόύώΆΈΉΊΌΎΏΐΰ", "αεηιουωΑΕΗΙΟΥΩϊϋ")
		}
		if needsDiaeresis {
			return translate(r, "ιυΙΥ", "ϊϋΪΫ")
		}
		return r
	}, word)
}

// hasOnlyAccent reports whether r is a Greek vowel with an accent and no diaeresis.
func hasOnlyAccent(r rune) bool {
	switch r {
	case 'ά', 'έ', 'ή', 'ί', 'ό', 'ύ', 'ώ', 'Ά', 'Έ', 'Ή', 'Ί', 'Ό', 'Ύ', 'Ώ':
		return true
	}
	return false
}

// takesDiaeresis reports whether r gets a diaeresis when the vowel before it loses its accent.
func takesDiaeresis(r rune) bool {
	switch r {
	case 'ι', 'υ', 'ί', 'ύ', 'Ι', 'Υ', 'Ί', 'Ύ':
		return true
	}
	return false
}

// translate works like tr(1). The characters of from and to all have to be of one size in bytes.
func translate(r rune, from, to string) rune {
	if at := strings.IndexRune(from, r); at >= 0 {
		r, _ = utf8.DecodeRuneInString(to[at:])
	}
	return r
}
