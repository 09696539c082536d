// Package phrase takes options and a list, and gives passphrases and their strength.
package phrase

import (
	"unicode/utf8"

	"xkpass/internal/wordlist"
)

// MaxWords is the most words that a passphrase can have.
const MaxWords = 1000

// Options describe a passphrase. Its separator and case are those of the list.
type Options struct {
	// Words is the number of words or, with MinEntropy, the least number.
	Words int
	// MinEntropy, if not zero, adds words until the strength reaches it.
	MinEntropy Bits
	// Acrostic, if not empty, gives the initial of each word and so their number.
	Acrostic []rune
	// Digits and then Symbols from SymbolSet, which has no repeats, form a last group.
	Digits, Symbols int
	SymbolSet       []rune
	// Measure asks for the best figure of strength. Without it the figure is
	// good enough to compare with Weak, and memory stays flat.
	Measure bool
}

// A Phrase is one passphrase.
type Phrase struct {
	Text       []byte
	RandomBits uint64 // taken from the source to make it

	wordEnds      []int
	separatorSize int
}

// Words returns the words as they stand in Text.
func (p *Phrase) Words() (words []string) {
	start := 0
	for _, end := range p.wordEnds {
		words, start = append(words, string(p.Text[start:end])), end+p.separatorSize
	}
	return words
}

// A picker returns a uniform integer in [0, n).
type picker func(n int) int

// compose overwrites p with the words, joined, and the last group that pick chooses.
func (r *recipe) compose(p *Phrase, words [][]byte, pick picker) {
	text, ends := p.Text[:0], p.wordEnds[:0]
	for i, word := range words {
		if i == 0 && r.sentence {
			text = wordlist.AppendSentenceStart(text, word)
		} else {
			text = appendWord(text, word)
		}
		ends = append(ends, len(text))
		if len(r.separator) == 1 { // spares a large batch millions of calls to copy
			text = append(text, r.separator[0])
		} else {
			text = append(text, r.separator...)
		}
	}
	if r.Digits+r.Symbols == 0 {
		text = text[:len(text)-len(r.separator)]
	}
	for range r.Digits {
		text = append(text, '0'+byte(pick(10)))
	}
	for range r.Symbols {
		text = utf8.AppendRune(text, r.SymbolSet[pick(len(r.SymbolSet))])
	}
	p.Text, p.wordEnds, p.separatorSize = text, ends, len(r.separator)
}

// appendWord is append. Where there is room it copies a fixed size and cuts the
// excess off again, since words of varying length defeat branch prediction.
func appendWord(text, word []byte) []byte {
	const size = 16
	if len(word) > size || cap(word) < size || cap(text)-len(text) < size {
		return append(text, word...)
	}
	*(*[size]byte)(text[len(text):cap(text)]) = [size]byte(word[:size])
	return text[:len(text)+len(word)]
}
