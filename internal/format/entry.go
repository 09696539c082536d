package format

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"xkpass/internal/word"
)

// maxEntryWords is the most words in an entry such as "ice cream". A line with more is text.
const maxEntryWords = 3

// countEntryWords returns the number of words in an entry, or 0 if it cannot be one
// entry: it is too long, or a row of fields, or has a number beside a word.
func countEntryWords(entry []byte) (words int) {
	if !mayHaveSeparator(entry) {
		return 1
	}
	entry = word.Trim(entry)
	if bytes.ContainsFunc(entry, separatesEntries) || isRecord(entry) {
		return 0
	}
	hasNumber := false
	for part := range bytes.FieldsSeq(entry) {
		words++
		if words > maxEntryWords {
			return 0
		}
		hasNumber = hasNumber || word.IsNumber(part)
	}
	if words > 1 && hasNumber {
		return 0
	}
	return max(words, 1)
}

// mayHaveSeparator is a quick test: if it is false, entry has nothing that could separate words.
func mayHaveSeparator(entry []byte) bool {
	for _, b := range entry {
		switch {
		case 'A' <= b && b <= 'z':
		case '0' <= b && b <= '9':
		case b == '\'' || b == '-':
		default:
			return true
		}
	}
	return false
}

// separatesEntries is narrower than what splits text: "up/down", "e.g." and "Bose–Einstein" are entries.
func separatesEntries(r rune) bool {
	switch r {
	case '\t', ',', ';', '|', '—', '…':
		return true
	}
	return r >= utf8.RuneSelf && unicode.Is(unicode.Terminal_Punctuation, r)
}

// isRecord tells "apple:12" and "a:b:c" from a word with a colon, such as the Swedish "EU:s".
func isRecord(entry []byte) bool {
	at := bytes.IndexAny(entry, ":=")
	if at < 0 {
		return false
	}
	before, after := entry[:at], entry[at+1:]
	return word.IsNumber(before) || word.IsNumber(after) || bytes.ContainsAny(after, ":=")
}

// withoutMarkdown removes a list item's bullet and check box, and leaves only the
// text of a link. Emphasis goes later, with other punctuation around the entry.
func withoutMarkdown(line []byte) []byte {
	line = word.TrimBlanks(line)
	if len(line) == 0 || isLowerASCII(line[0]) {
		return line
	}
	for _, marker := range []string{"> ", "- ", "* ", "+ ", "• ", "[ ] ", "[x] ", "[X] "} {
		if rest, found := bytes.CutPrefix(line, []byte(marker)); found {
			line = bytes.TrimSpace(rest)
		}
	}
	link := bytes.Trim(line, "*_")
	if bytes.HasPrefix(link, []byte("[")) && bytes.HasSuffix(link, []byte(")")) {
		if text, _, found := bytes.Cut(link[1:], []byte("](")); found {
			return text
		}
	}
	return line
}

// withoutRemark removes what stands in brackets behind an entry, as in "fig (a fruit)" or "日本[にほん]".
func withoutRemark(entry []byte) []byte {
	if len(entry) == 0 || entry[len(entry)-1] != ')' && entry[len(entry)-1] != ']' {
		return entry
	}
	if start := bytes.IndexAny(entry, "(["); start > 0 && hasLetter(entry[:start]) {
		return bytes.TrimSpace(entry[:start])
	}
	return entry
}

// isCode reports whether token, which has letters, has digits or signs among them, as B01 and a+c do.
func isCode(token []byte) bool {
	return bytes.ContainsAny(word.Trim(token), "0123456789#$%&*+<=>@^_{}~")
}

// isSingleWord reports whether line is one word, and not the last one of a sentence.
func isSingleWord(line []byte) bool {
	if !hasLetter(line) || bytes.IndexByte(line, ' ') >= 0 {
		return false
	}
	return countEntryWords(line) == 1 && !EndsToken(line[len(line)-1])
}

func hasLetter(text []byte) bool { return bytes.ContainsFunc(text, unicode.IsLetter) }

func isLowerASCII(b byte) bool { return 'a' <= b && b <= 'z' }

func startsWithLetter(text []byte) bool {
	first, _ := utf8.DecodeRune(text)
	return unicode.IsLetter(first)
}

// startsWithLower tells a word of a list from one in "Version 2" or "Page 7".
func startsWithLower(text []byte) bool {
	first, _ := utf8.DecodeRune(text)
	return unicode.IsLetter(first) && !word.IsCapital(first)
}
