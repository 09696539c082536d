package sample

import (
	"math"

	"xkpass/internal/random"
)

// jumpingHeap keeps the items with the smallest random keys, in a stream without repeats.
// It is Li's Algorithm L, with the keys kept.
//
// If the threshold is a fraction p of the range of keys, each item falls below it with chance p.
// So the number of items before the next one that does is geometric, and can be drawn in one step.
// That item then gets a uniform key below the threshold, as it would have if every item had drawn a key.
//
// Guarantee: uniform, up to float64 rounding in the jumps.
// Memory: k items.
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
	h.heap.offer(h.keyBelow(h.heap.threshold()), item)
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

// keyBelow returns a uniform key below threshold.
func (h *jumpingHeap) keyBelow(threshold key) key {
	for attempt := 0; h.source.CanRetry(attempt); attempt++ {
		if k := (key{h.source.UpTo(threshold.high), h.source.Bits(64)}); k.compare(threshold) < 0 {
			return k
		}
	}
	return threshold
}

func (h *jumpingHeap) Sample() ([][]byte, error) {
	items := h.heap.sorted()
	// Only tied keys leave an entry empty, and a fair source practically never gives those.
	if uint64(len(items)) < min(uint64(len(h.heap)), h.cursor.seen) {
		h.source.MarkStuck()
	}
	return items, h.source.Err()
}
