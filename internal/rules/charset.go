package rules

import (
	"slices"
	"strings"
	"unicode/utf8"

	"xkpass/internal/phrase"
)

// A charSet is a set of characters, each of which appears once.
// Sets from rules are printable ASCII, but those from options can have any character.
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

func (s charSet) contains(r rune) bool { return strings.ContainsRune(string(s), r) }

// intersect returns the characters of s that other has too, in the order of s.
func (s charSet) intersect(other charSet) charSet {
	return s.without(func(r rune) bool { return !other.contains(r) })
}

func (s charSet) without(isUnwanted func(rune) bool) charSet {
	return charSet(slices.DeleteFunc([]rune(s), isUnwanted))
}

// union returns the printable ASCII characters that either set has.
func (s charSet) union(other charSet) charSet { return printable.intersect(s + other) }

// overlaps reports whether s and other share a character.
func (s charSet) overlaps(other charSet) bool { return s.intersect(other) != "" }

// containsAll reports whether other is a subset of s, and is not empty.
func (s charSet) containsAll(other charSet) bool { return other != "" && other.intersect(s) == other }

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
