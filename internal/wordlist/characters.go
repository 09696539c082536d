package wordlist

import (
	"bytes"
	"unicode"
	"unicode/utf8"
)

// maxEntryBytes is the size beyond which an entry is no word.
const maxEntryBytes = 256

func endsLine(b byte) bool { return b == '\n' || b == '\r' }

func countLines(text []byte) int { return bytes.Count(text, []byte("\n")) }

func hasLineBreak(text []byte) bool {
	return bytes.IndexByte(text, '\n') >= 0 || bytes.IndexByte(text, '\r') >= 0
}

// cutLine splits text at its first LF or CR. CRLF leaves an empty line between.
func cutLine(text []byte) (line, rest []byte) {
	for i, b := range text {
		if endsLine(b) {
			return text[:i], text[i+1:]
		}
	}
	return text, nil
}

// firstLine is the first result of cutLine. It is quicker if the text is known to have no CR.
func firstLine(text []byte, mayHaveCR bool) []byte {
	if mayHaveCR {
		text, _ = cutLine(text)
	} else if end := bytes.IndexByte(text, '\n'); end >= 0 {
		text = text[:end]
	}
	return text
}

// isComment takes a line without its leading blanks. It also covers the lines
// that only mark a format: Markdown's code fence and Excel's "sep=;".
func isComment(line []byte) bool {
	return line[0] == '#' || bytes.HasPrefix(line, []byte("```")) || len(line) == 5 && bytes.HasPrefix(line, []byte("sep="))
}

// trimBlanks removes the white space and the invisible characters around text.
func trimBlanks(text []byte) []byte {
	text = bytes.TrimSpace(text)
	if len(text) == 0 || text[0]|text[len(text)-1] < utf8.RuneSelf {
		return text
	}
	return bytes.TrimFunc(text, isBlank)
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || isInvisible(r) }

// trimPunctuation removes the quotes, punctuation and blanks around an entry.
func trimPunctuation(entry []byte) []byte { return bytes.TrimFunc(entry, surroundsWords) }

func surroundsWords(r rune) bool {
	if r < utf8.RuneSelf {
		return '!' <= r && r <= '~' && !unicode.IsLetter(r) && !unicode.IsDigit(r) || unicode.IsSpace(r)
	}
	return unicode.IsPunct(r) || r == '´' || isBlank(r)
}

func hasLetter(text []byte) bool { return bytes.ContainsFunc(text, unicode.IsLetter) }

func isCapital(r rune) bool { return unicode.IsUpper(r) || unicode.IsTitle(r) }

// isNumber reports whether token has digits and no letters, bar an exponent's e.
func isNumber(token []byte) bool {
	if isDigits(token) {
		return true
	}
	if e := bytes.IndexFunc(token, unicode.IsLetter); e >= 0 {
		if token[e] != 'e' && token[e] != 'E' || e+2 >= len(token) || token[e+1] != '-' && token[e+1] != '+' || !isDigits(token[e+2:]) {
			return false
		}
		token = token[:e]
	}
	return bytes.ContainsFunc(token, unicode.IsDigit)
}

func isDigits(text []byte) bool {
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

// blank overwrites text with spaces.
func blank(text []byte) {
	for i := range text {
		text[i] = ' '
	}
}
