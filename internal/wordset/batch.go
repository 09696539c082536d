// Package wordset keeps words in memory.
// A Batch holds the words of one chunk of a list, and a Store those of a whole list.
// Seen and BoundedSeen detect repeats without keeping the words.
package wordset

import (
	"bytes"
	"iter"
	"slices"
)

// A Batch is a run of words from a list, which share one buffer. The zero value is empty.
type Batch struct {
	text  []byte
	spans []Span
	// unsplit is the number of words in text while their spans are not yet known. Packed calls split to find them.
	unsplit int
	split   func(spans []Span, text []byte) []Span

	// Seen.Prepare puts the fingerprints of the words in byShard, and sets prepared until DropRepeats has used them.
	byShard  *[seenShards][]hashedWord
	prepared bool
}

// A Span marks a word in a buffer. It is an alias, so that a Batch fits sample.Items without importing it.
type Span = struct{ Start, End uint32 }

// Set makes b the words that spans mark in text. It copies neither slice, and may overwrite spans.
func (b *Batch) Set(text []byte, spans []Span) {
	b.text = text
	b.spans = spans
	b.unsplit = 0
}

// SetLazily makes b the count words in text. It calls split to append their spans only when they are needed.
func (b *Batch) SetLazily(text []byte, count int, split func(spans []Span, text []byte) []Span) {
	b.text = text
	b.spans = b.spans[:0]
	b.unsplit = count
	b.split = split
}

// Add adds a copy of word. It must not be used on a batch whose words were given by Set or SetLazily.
func (b *Batch) Add(word []byte) {
	b.spans = append(b.spans, Span{uint32(len(b.text)), uint32(len(b.text) + len(word))})
	b.text = append(b.text, word...)
}

// Reset empties b, and keeps its memory for the words that are added next.
func (b *Batch) Reset() { b.Set(b.text[:0], b.spans[:0]) }

// Len returns the number of words.
func (b *Batch) Len() int { return len(b.spans) + b.unsplit }

// Packed returns the shared buffer, and where each word lies in it.
func (b *Batch) Packed() (text []byte, spans []Span) {
	if b.unsplit > 0 {
		b.spans = b.split(slices.Grow(b.spans, b.unsplit), b.text)
		b.unsplit = 0
	}
	return b.text, b.spans
}

// All yields the words in order. They alias the shared buffer.
func (b *Batch) All() iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		text, spans := b.Packed()
		for _, span := range spans {
			if !yield(text[span.Start:span.End]) {
				return
			}
		}
	}
}

// MayContain is a quick check. If it returns false, no word contains part.
func (b *Batch) MayContain(part []byte) bool { return bytes.Contains(b.text, part) }

// Subset returns the words that keep accepts, without copying them.
func (b *Batch) Subset(keep func(word []byte) bool) *Batch {
	return &Batch{text: b.text, spans: b.appendKept(nil, keep)}
}

// Keep drops the words that keep does not accept.
func (b *Batch) Keep(keep func(word []byte) bool) { b.spans = b.appendKept(b.spans[:0], keep) }

func (b *Batch) appendKept(kept []Span, keep func(word []byte) bool) []Span {
	text, spans := b.Packed()
	for _, span := range spans {
		if keep(text[span.Start:span.End]) {
			kept = append(kept, span)
		}
	}
	return kept
}
