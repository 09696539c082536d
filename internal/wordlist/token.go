package wordlist

import (
	"bytes"
	"unicode"
	"unicode/utf8"
)

// trimToken removes Hunspell's /FLAGS and the quotes and punctuation around a token.
func trimToken(token []byte) []byte {
	token, _, _ = bytes.Cut(bytes.TrimLeftFunc(token, surroundsWords), []byte("/"))
	return bytes.TrimRightFunc(token, surroundsWords)
}

func surroundsWords(r rune) bool {
	if r < utf8.RuneSelf {
		return '!' <= r && r <= '~' && !unicode.IsLetter(r) && !unicode.IsDigit(r)
	}
	return unicode.IsPunct(r) || r == '´' || isInvisible(r)
}

// isNumber reports whether token has digits and no letters, bar an exponent's e.
func isNumber(token []byte) bool {
	if e := bytes.IndexFunc(token, unicode.IsLetter); e >= 0 {
		if token[e]|0x20 != 'e' || e+2 >= len(token) || token[e+1] != '-' && token[e+1] != '+' ||
			len(bytes.Trim(token[e+2:], "0123456789")) > 0 {
			return false
		}
		token = token[:e]
	}
	return bytes.ContainsFunc(token, unicode.IsDigit)
}

// isInvisible reports whether r prints as nothing, or as a blank that is not white space.
func isInvisible(r rune) bool {
	const brailleBlank = '\u2800'
	return r >= utf8.RuneSelf &&
		(r == brailleBlank || unicode.In(r, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point))
}

// isUnprintable covers control characters, private and unassigned code points,
// and U+FFFD, which shows that a letter was lost.
func isUnprintable(r rune) bool { return r == utf8.RuneError || !unicode.IsGraphic(r) }

func isApostrophe(r rune) bool {
	switch r {
	case '\'', '’', '‘', 'ʼ', '`', '´', '′', '＇':
		return true
	}
	return false
}
