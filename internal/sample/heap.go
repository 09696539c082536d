package sample

import (
	"bytes"
	"cmp"
	"math"
	"slices"
)

// A key is a 128-bit number, so wide that ties do not happen.
type key struct{ high, low uint64 }

func (a key) compare(b key) int {
	return cmp.Or(cmp.Compare(a.high, b.high), cmp.Compare(a.low, b.low))
}

type entry struct {
	key  key
	item []byte // nil in a place not yet taken
}

// A keyHeap keeps the items with the smallest keys, in a binary max-heap. It
// starts full of empty places under the largest key, so it never has to grow.
type keyHeap []entry

func newKeyHeap(k int) keyHeap {
	return slices.Repeat(keyHeap{{key: key{math.MaxUint64, math.MaxUint64}}}, k)
}

// threshold returns the key that a newcomer has to stay under: the largest one held.
func (h keyHeap) threshold() key { return h[0].key }

// offer keeps a copy of item if its key is under the threshold and not held already.
func (h keyHeap) offer(k key, item []byte) {
	if k.compare(h.threshold()) >= 0 || slices.ContainsFunc(h, func(e entry) bool { return e.key == k }) {
		return
	}
	// The newcomer replaces the root, and sinks until no child has a larger key.
	at := 0
	for child := 1; child < len(h); child = 2*at + 1 {
		if child+1 < len(h) && h[child+1].key.compare(h[child].key) > 0 {
			child++
		}
		if h[child].key.compare(k) < 0 {
			break
		}
		h[at] = h[child]
		at = child
	}
	h[at] = entry{k, bytes.Clone(item)}
}

// drain returns the items in key order, which is uniform; the heap's own order is not.
func (h keyHeap) drain() [][]byte {
	slices.SortFunc(h, func(a, b entry) int { return a.key.compare(b.key) })
	items := make([][]byte, 0, len(h))
	for _, e := range h {
		if e.item != nil {
			items = append(items, e.item)
		}
	}
	return items
}
