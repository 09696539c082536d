package word

import (
	"bytes"
	"slices"
	"unicode"
	"unicode/utf8"
)

// Trim removes the quotes, punctuation and blanks around an entry.
func Trim(entry []byte) []byte { return bytes.TrimFunc(entry, surroundsWords) }

func surroundsWords(r rune) bool {
	if r < utf8.RuneSelf {
		return unicode.IsPunct(r) || unicode.IsSymbol(r) || unicode.IsSpace(r)
	}
	return unicode.IsPunct(r) || r == '´' || isBlank(r)
}

// TrimBlanks removes the white space and the invisible characters around text.
func TrimBlanks(text []byte) []byte {
	text = bytes.TrimSpace(text)
	if len(text) == 0 || max(text[0], text[len(text)-1]) < utf8.RuneSelf {
		return text
	}
	return bytes.TrimFunc(text, isBlank)
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || isInvisible(r) }

// IsCapital reports whether r is a capital letter.
func IsCapital(r rune) bool { return unicode.IsUpper(r) || unicode.IsTitle(r) }

// IsNumber reports whether token has digits and no letters, bar the e of an exponent as in 1.5e-05.
func IsNumber(token []byte) bool {
	if IsDigits(token) {
		return true
	}
	if letter := bytes.IndexFunc(token, unicode.IsLetter); letter >= 0 {
		if !isExponent(token[letter:]) {
			return false
		}
		token = token[:letter]
	}
	return bytes.ContainsFunc(token, unicode.IsDigit)
}

func isExponent(text []byte) bool {
	switch string(text[:min(len(text), 2)]) {
	case "e-", "e+", "E-", "E+":
		return IsDigits(text[2:])
	}
	return false
}

// IsDigits reports whether text is one or more of 0 to 9.
func IsDigits(text []byte) bool {
	for _, b := range text {
		if b < '0' || b > '9' {
			return false
		}
	}
	return len(text) > 0
}

// isInvisible reports whether r prints as nothing, or as a blank that is not white space.
func isInvisible(r rune) bool {
	const brailleBlank = '\u2800'
	if r < utf8.RuneSelf {
		return false
	}
	return r == brailleBlank ||
		unicode.In(r, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
}

// isUnprintable covers control characters, private and unassigned code points,
// and U+FFFD, which shows that a letter was lost.
func isUnprintable(r rune) bool { return r == utf8.RuneError || !unicode.IsGraphic(r) }

// Printable reports whether a raw line is safe to print: valid UTF-8, with nothing that a terminal would act on.
func Printable(line []byte) bool { return utf8.Valid(line) && !bytes.ContainsFunc(line, isControl) }

// isControl covers control characters, line breaks, and marks that change the direction of writing.
func isControl(r rune) bool {
	if r <= unicode.MaxLatin1 {
		return unicode.IsControl(r)
	}
	return unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}

func isApostrophe(r rune) bool {
	switch r {
	case '\'', '’', '‘', 'ʼ', '`', '´', '′', '＇':
		return true
	}
	return false
}

func isBracketOrQuote(r rune) bool {
	switch r {
	case '"', '<', '>':
		return true
	}
	return !isApostrophe(r) && unicode.In(r, unicode.Ps, unicode.Pe, unicode.Pi, unicode.Pf)
}

func isLetterOrMark(r rune) bool { return unicode.IsLetter(r) || unicode.IsMark(r) }

func isASCII(text []byte) bool {
	return !slices.ContainsFunc(text, func(b byte) bool { return b >= utf8.RuneSelf })
}
