package sample

import (
	"math"

	"xkpass/internal/random"
)

// jumpingHeap is the heap of random keys for a stream without repeats. Instead
// of keying each item, it draws how many will fail to get under the bar, and
// gives the next one a uniform key under it (Li's Algorithm L, with the keys kept).
//
// Guarantee: uniform, up to float64 rounding in the jumps. Memory: k items.
type jumpingHeap struct {
	source *random.Source
	heap   keyHeap
	cursor cursor
}

func newJumpingHeap(source *random.Source, k int, _ uint64) Sampler {
	return &jumpingHeap{source: source, heap: newKeyHeap(k)}
}

func (h *jumpingHeap) Add(items Items) { h.cursor.walk(items, h.visit) }

func (h *jumpingHeap) visit(position uint64, item []byte) uint64 {
	h.heap.offer(h.keyUnder(h.heap.bar()), item)
	bar := h.heap.bar()
	chance := float64(bar.high)*0x1p-64 + float64(bar.low)*0x1p-128
	if chance >= 1 {
		return position + 1
	}
	jump := h.source.Exponential() / -math.Log1p(-chance)
	if jump >= 0x1p62 || h.source.Err() != nil {
		return never
	}
	return position + 1 + uint64(jump)
}

func (h *jumpingHeap) keyUnder(bar key) key {
	for attempt := 0; h.source.Allows(attempt); attempt++ {
		if k := (key{h.source.UpTo(bar.high), h.source.Bits(64)}); k.compare(bar) < 0 {
			return k
		}
	}
	return bar
}

func (h *jumpingHeap) Sample() ([][]byte, error) {
	items := h.heap.drain()
	// Only tied keys, which a fair source never gives, leave a place empty.
	if uint64(len(items)) < min(uint64(len(h.heap)), h.cursor.seen) {
		h.source.MarkStuck()
	}
	return items, h.source.Err()
}
