package wordlist

import (
	"bytes"
	"errors"
	"iter"
)

// maxHeldBytes keeps the offsets of Words within 32 bits, on 32-bit systems too.
const maxHeldBytes = 1 << 30

var errTooLargeToHold = errors.New("its distinct words take more than 1 GiB, too much to hold in memory")

// Words is a sequence of words that share one buffer. The zero value is empty.
type Words struct {
	text  []byte
	spans []Span
	// unsplit counts the raw lines of text until someone needs their spans.
	unsplit int
}

// A Span marks a word in a buffer. It is an alias, so that Words fits sample.Items without importing it.
type Span = struct{ Start, End uint32 }

// Len returns the number of words.
func (w *Words) Len() int { return len(w.spans) + w.unsplit }

// Size returns about how many bytes of memory the words take.
func (w *Words) Size() int { return len(w.text) + 8*w.Len() }

// Packed returns the shared buffer, and where each word lies in it.
func (w *Words) Packed() (text []byte, spans []Span) {
	if w.unsplit > 0 {
		w.splitRawLines()
	}
	return w.text, w.spans
}

// At returns word i. It aliases the shared buffer.
func (w *Words) At(i int) []byte {
	text, spans := w.Packed()
	return text[spans[i].Start:spans[i].End]
}

// All yields the words in order.
func (w *Words) All() iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for i := range w.Len() {
			if !yield(w.At(i)) {
				return
			}
		}
	}
}

// MayContain is a quick test: if it is false, no word contains part.
func (w *Words) MayContain(part []byte) bool { return bytes.Contains(w.text, part) }

// Append adds copies of more.
func (w *Words) Append(more *Words) error {
	if w.Size()+more.Size() > maxHeldBytes {
		return errTooLargeToHold
	}
	for word := range more.All() {
		w.add(word)
	}
	return nil
}

func (w *Words) add(word []byte) {
	start := len(w.text)
	w.text = append(w.text, word...)
	w.spans = append(w.spans, Span{uint32(start), uint32(len(w.text))})
}

// Select sets w to the words of from that keep accepts, without copying them.
// The two may be the same.
func (w *Words) Select(from *Words, keep func(word []byte) bool) {
	selected := w.spans[:0]
	for i := range from.Len() {
		if keep(from.At(i)) {
			selected = append(selected, from.spans[i])
		}
	}
	*w = Words{text: from.text, spans: selected}
}
