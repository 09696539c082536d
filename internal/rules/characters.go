package rules

import "strings"

// A charSet is printable ASCII characters, each once.
type charSet string

const (
	lower   charSet = "abcdefghijklmnopqrstuvwxyz"
	upper   charSet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	digits  charSet = "0123456789"
	symbols charSet = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"
	special         = " " + symbols
)

func printable() charSet { return special + digits + upper + lower }

func (s charSet) has(r rune) bool { return strings.ContainsRune(string(s), r) }

// and returns the characters of s that other has too.
func (s charSet) and(other charSet) charSet {
	return charSet(strings.Map(func(r rune) rune {
		if other.has(r) {
			return r
		}
		return -1
	}, string(s)))
}

func (s charSet) or(other charSet) charSet { return printable().and(s + other) }

// covers reports whether other has characters, and s has them all.
func (s charSet) covers(other charSet) bool { return other != "" && other.and(s) == other }

// countLetters counts the ASCII letters of text.
func countLetters(text []byte) (small, capitals int) {
	for _, b := range text {
		if 'a' <= b && b <= 'z' {
			small++
		} else if 'A' <= b && b <= 'Z' {
			capitals++
		}
	}
	return small, capitals
}

func isAlphanumeric(r rune) bool {
	return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9'
}
