// Package sample draws uniform, ordered samples from a stream of items.
// It knows nothing of words, files or flags.
// docs/selectors.md argues why each selector is fair.
package sample

import "xkpass/internal/random"

// Items is one batch of a stream.
// A sampler must not keep it after Add returns.
type Items interface {
	Len() int
	// Packed returns the items as spans of one text.
	// The first call may be slow, so a sampler that skips the whole batch does not make it.
	Packed() (text []byte, spans []Span)
}

// A Span marks an item in a text.
type Span = struct{ Start, End uint32 }

func itemAt(items Items, i int) []byte {
	text, spans := items.Packed()
	return text[spans[i].Start:spans[i].End]
}

// A Sampler chooses k items from a stream.
type Sampler interface {
	// Add offers the next batch of the stream.
	Add(items Items)
	// Sample ends the stream, and returns k different items, or all of them if there were fewer.
	// Every choice and every order is equally likely.
	Sample() ([][]byte, error)
}

// A Selector is a sampling algorithm.
type Selector struct {
	Name string
	// New starts a sample of k > 0 items.
	// It ignores n unless NeedsCount is set.
	New func(source *random.Source, k int, n uint64) Sampler
	// NeedsCount is set if n must be the number of items in the stream.
	NeedsCount bool
	// Keyed is set if items are chosen by content, not by position.
	// The stream may then have repeats, and Add may be called concurrently, in any order.
	Keyed bool
}

// Selectors returns every selector, the default first.
func Selectors() []Selector {
	return []Selector{
		{Name: "heap", New: newKeyedHeap, Keyed: true},
		{Name: "vitter-a", New: sequentialSelector(skipByMethodA), NeedsCount: true},
		{Name: "vitter-d", New: sequentialSelector(skipByMethodD), NeedsCount: true},
		{Name: "coin", New: coinSelector(false)},
		{Name: "coin-recycle", New: coinSelector(true)},
	}
}

// AssumeDistinct returns the variant of s for a stream that has no repeats.
// There a keyed selector can skip most items.
func (s Selector) AssumeDistinct() Selector {
	if s.Keyed {
		return Selector{Name: s.Name, New: newJumpingHeap}
	}
	return s
}
