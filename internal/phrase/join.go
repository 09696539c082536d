package phrase

import (
	"unicode/utf8"

	"xkpass/internal/wordlist"
)

// A Phrase is one passphrase.
type Phrase struct {
	Text       []byte
	RandomBits uint64 // taken from the source to make it

	words []wordlist.Span
}

// Words returns the words as they stand in Text.
func (p *Phrase) Words() (words []string) {
	for _, span := range p.words {
		words = append(words, string(p.Text[span.Start:span.End]))
	}
	return words
}

// A picker returns a uniform integer in [0, n).
type picker func(n int) int

// join overwrites p with the words, the separators between them, and an ending that pick chooses.
func (r *recipe) join(p *Phrase, words [][]byte, pick picker) {
	text, spans := p.Text[:0], p.words[:0]
	for i, word := range words {
		start := len(text)
		if i == 0 && r.wordCase == wordlist.Sentence {
			text = wordlist.AppendSentenceStart(text, word)
		} else {
			text = appendShort(text, word)
		}
		spans = append(spans, wordlist.Span{Start: uint32(start), End: uint32(len(text))})
		switch {
		case i == len(words)-1 && len(r.ending) == 0:
		case len(r.separator) == 1: // a single byte needs no call to copy it
			text = append(text, r.separator[0])
		default:
			text = append(text, r.separator...)
		}
	}
	for _, choices := range r.ending {
		text = utf8.AppendRune(text, choices[pick(len(choices))])
	}
	p.Text, p.words = text, spans
}

// appendShort is append, but saves a fifth of the time of a large batch.
// A copy of varying length branches on the length, and the processor cannot
// predict the length of a random word. So where both slices have the room, it
// copies a fixed 16 bytes, and keeps only those of the word.
func appendShort(text, word []byte) []byte {
	const size = 16
	if len(word) > size || cap(word) < size || cap(text)-len(text) < size {
		return append(text, word...)
	}
	*(*[size]byte)(text[len(text):cap(text)]) = [size]byte(word[:size])
	return text[:len(text)+len(word)]
}
