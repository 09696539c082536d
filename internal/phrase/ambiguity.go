package phrase

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"xkpass/internal/wordlist"
)

// How much of a list is held to look for words that start or end other words.
const (
	flatHoldBytes     = 2 << 20
	measuredHoldBytes = 128 << 20
)

// ambiguity bounds the branches in reading a passphrase back: the number of
// different words that could each be the next one in the same text. Such words,
// with the separator added, all start one another.
type ambiguity struct {
	separator []byte
	// impossible holds if the separator has a character that no cleaned word contains.
	impossible bool
	titled     bool // no word starts with a letter that has a capital
	// roughBranches is the most places at which one word could be taken to end.
	roughBranches int
	bestBranches  int             // 0 until worked out
	held          *wordlist.Words // nil once the list has outgrown room
	room          int
}

func newAmbiguity(r *recipe) ambiguity {
	a := ambiguity{
		separator: r.separator, roughBranches: 1, held: new(wordlist.Words), room: flatHoldBytes, titled: r.titled,
		impossible: !r.raw && (utf8.RuneCount(r.separator) == 1 || bytes.ContainsFunc(r.separator, unicode.IsSpace)),
	}
	if r.Measure {
		a.room = measuredHoldBytes
	}
	return a
}

func (a *ambiguity) observe(words *wordlist.Words) {
	if a.impossible {
		return
	}
	if a.held != nil && (a.held.Size()+words.Size() > a.room || a.held.Append(words) != nil) {
		a.held = nil
	}
	if len(a.separator) > 0 && !words.MayContain(a.separator[:1]) {
		return
	}
	for word := range words.All() {
		a.roughBranches = max(a.roughBranches, a.possibleEnds(word))
	}
}

// possibleEnds counts the places where the separator appears in word+separator.
func (a *ambiguity) possibleEnds(word []byte) int {
	ends := 1
	if len(a.separator) == 0 { // then a word can end wherever another can start
		for i, r := range string(word) {
			if i > 0 && (!a.titled || unicode.ToTitle(r) == r) {
				ends++
			}
		}
		return ends
	}
	for i := 1; i < len(word); i++ {
		inWord := min(len(word)-i, len(a.separator))
		if word[i] == a.separator[0] && bytes.HasPrefix(word[i:], a.separator[:inWord]) &&
			bytes.HasPrefix(a.separator, a.separator[inWord:]) {
			ends++
		}
	}
	return ends
}

// branches returns the best bound there is. Reading from the right is as good
// as from the left, and shows that capitals keep words apart.
func (a *ambiguity) branches() int {
	if a.bestBranches > 0 {
		return a.bestBranches
	}
	a.bestBranches = a.roughBranches
	if a.bestBranches > 1 && a.held != nil {
		a.bestBranches = a.held.LongestPrefixChain(a.separator)
	}
	if a.bestBranches > 1 && a.held != nil {
		a.bestBranches = min(a.bestBranches, a.held.LongestSuffixChain(a.separator))
	}
	return a.bestBranches
}
