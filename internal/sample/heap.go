package sample

import (
	"bytes"
	"cmp"
	"math"
	"slices"
)

// A key is a 128-bit number, wide enough to make ties negligible.
type key struct{ high, low uint64 }

func (a key) compare(b key) int {
	return cmp.Or(cmp.Compare(a.high, b.high), cmp.Compare(a.low, b.low))
}

type entry struct {
	key  key
	item []byte // nil in an empty entry
}

// A keyHeap keeps the items with the smallest keys, in a binary max-heap.
// It starts full of empty entries with the largest possible key, so it never has to grow.
type keyHeap []entry

func newKeyHeap(k int) keyHeap {
	return slices.Repeat(keyHeap{{key: key{math.MaxUint64, math.MaxUint64}}}, k)
}

// threshold returns the largest key in the heap, which a new key has to be below.
func (h keyHeap) threshold() key { return h[0].key }

// offer keeps a copy of item if its key is below the threshold and not in the heap already.
func (h keyHeap) offer(k key, item []byte) {
	if k.compare(h.threshold()) >= 0 || slices.ContainsFunc(h, func(e entry) bool { return e.key == k }) {
		return
	}
	// The new entry replaces the root, and sifts down until no child has a larger key.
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

// sorted returns the items in key order, which is uniform, unlike the order within the heap.
// The heap cannot be used afterwards.
func (h keyHeap) sorted() [][]byte {
	slices.SortFunc(h, func(a, b entry) int { return a.key.compare(b.key) })
	items := make([][]byte, 0, len(h))
	for _, e := range h {
		if e.item != nil {
			items = append(items, e.item)
		}
	}
	return items
}
