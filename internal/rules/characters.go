package rules

import (
	"slices"
	"strings"
	"unicode/utf8"

	"xkpass/internal/phrase"
)

// A charSet is characters, each once. Those of a rule are printable ASCII; a flag may bring others.
type charSet string

const (
	lower   charSet = "abcdefghijklmnopqrstuvwxyz"
	upper   charSet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	digits  charSet = phrase.AllDigits
	symbols charSet = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"

	letters   = lower + upper
	special   = " " + symbols
	printable = special + digits + upper + lower
)

func (s charSet) has(r rune) bool { return strings.ContainsRune(string(s), r) }

// and returns the characters of s that other has too, in the order of s.
func (s charSet) and(other charSet) charSet {
	return s.without(func(r rune) bool { return !other.has(r) })
}

func (s charSet) without(isUnwanted func(rune) bool) charSet {
	return charSet(slices.DeleteFunc([]rune(s), isUnwanted))
}

// or returns the printable ASCII characters that either set has.
func (s charSet) or(other charSet) charSet { return printable.and(s + other) }

// meets reports whether s and other share a character.
func (s charSet) meets(other charSet) bool { return s.and(other) != "" }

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

func isASCII(r rune) bool { return r < utf8.RuneSelf }

func isAlphanumeric(r rune) bool { return (letters + digits).has(r) }
