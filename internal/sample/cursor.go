package sample

import "math"

// never is a position that no stream reaches.
const never = math.MaxUint64

// A cursor tracks the position in the stream, so that a sampler can skip the items that it does not need.
type cursor struct {
	seen uint64 // items in the earlier batches
	next uint64 // position, from 0, of the next item to visit
}

// walk visits the wanted items of a batch.
// Each visit returns the position of the next wanted item, which must lie further on.
func (c *cursor) walk(items Items, visit func(position uint64, item []byte) (next uint64)) {
	end := c.seen + uint64(items.Len())
	for c.next < end {
		c.next = visit(c.next, itemAt(items, int(c.next-c.seen)))
	}
	c.seen = end
}
