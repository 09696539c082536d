package sample

import (
	"math"

	"xkpass/internal/random"
)

// jumpingHeap is the heap of random keys for a stream without repeats (Li's
// Algorithm L, with the keys kept). If the threshold is a share p of all keys,
// each item gets under it with chance p. So the number of items that fail before
// the next success is geometric, and can be drawn at once. The item that succeeds
// then gets a uniform key under the threshold, as it would have had.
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
	h.heap.offer(h.keyUnder(h.heap.threshold()), item)
	threshold := h.heap.threshold()
	chance := float64(threshold.high)*0x1p-64 + float64(threshold.low)*0x1p-128
	if chance >= 1 {
		return position + 1
	}
	jump := h.source.Exponential() / -math.Log1p(-chance)
	if jump >= 0x1p62 || h.source.Err() != nil {
		return never
	}
	return position + 1 + uint64(jump)
}

// keyUnder returns a uniform key below threshold.
func (h *jumpingHeap) keyUnder(threshold key) key {
	for attempt := 0; h.source.Allows(attempt); attempt++ {
		if k := (key{h.source.UpTo(threshold.high), h.source.Bits(64)}); k.compare(threshold) < 0 {
			return k
		}
	}
	return threshold
}

func (h *jumpingHeap) Sample() ([][]byte, error) {
	items := h.heap.drain()
	// Only tied keys, which a fair source never gives, leave a place empty.
	if uint64(len(items)) < min(uint64(len(h.heap)), h.cursor.seen) {
		h.source.MarkStuck()
	}
	return items, h.source.Err()
}
