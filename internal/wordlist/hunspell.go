package wordlist

import (
	"bytes"
	"unicode"
)

// hunspellHead is how many bytes the look for a Hunspell dictionary takes in.
const hunspellHead = 1024

// blankHunspellCount blanks a first line that is only a number, unless a list of
// numbers follows. It reports whether the entries after it also have /FLAGS.
func blankHunspellCount(text []byte) (hunspell bool) {
	count, rest := cutLine(bytes.TrimSpace(text[:min(len(text), hunspellHead)]))
	entry, _ := cutLine(bytes.TrimSpace(rest))
	if len(bytes.Trim(count, "0123456789 \t")) > 0 ||
		!bytes.ContainsFunc(entry, func(r rune) bool { return r == '/' || unicode.IsLetter(r) }) {
		return false
	}
	blank(count)
	return bytes.IndexByte(rest, '/') >= 0
}

// isHunspellField reports whether token describes an entry, as "po:noun" does.
func isHunspellField(token []byte) bool { return len(token) > 2 && token[2] == ':' }
