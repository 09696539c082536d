package sample

import (
	"bytes"

	"xkpass/internal/random"
)

// A skipFunc draws how many items to skip before the next chosen one.
// Of the remaining items, k > 1 are to be chosen and unchosen > 0 are not.
// With N = k + unchosen, P(skip > s) is the product of (unchosen-i)/(N-i) for i = 0..s.
// The caller draws the first random number, e, with Source.Exponential.
type skipFunc func(source *random.Source, e float64, k, unchosen uint64) uint64

// A dealer yields k ascending positions out of N = k + unchosen, in constant memory.
// It stores unchosen rather than N, so that N can be 2^64.
type dealer struct {
	source      *random.Source
	skip        skipFunc
	k, unchosen uint64
	position    uint64

	buffer   [32]float64
	buffered uint64 // how many numbers in buffer are unused
}

func (d *dealer) next() uint64 {
	var skip uint64
	switch {
	case d.unchosen == 0:
	case d.k == 1:
		skip = d.source.UpTo(d.unchosen)
	default:
		skip = d.skip(d.source, d.exponential(), d.k, d.unchosen)
	}
	chosen := d.position + skip
	d.position = chosen + 1
	d.k--
	d.unchosen -= skip
	return chosen
}

// exponential returns the next number from Source.Exponential.
// Each takes a slow logarithm, and drawing several in a row lets the processor overlap them.
// That saves an eighth of the time of a long deal.
// It draws at most one for each remaining skip.
func (d *dealer) exponential() float64 {
	if d.buffered == 0 {
		d.buffered = min(d.k-1, uint64(len(d.buffer)))
		for i := range d.buffered {
			d.buffer[i] = d.source.Exponential()
		}
	}
	d.buffered--
	return d.buffer[d.buffered]
}

// sequentialSampler picks the dealt positions out of a stream of known length.
//
// Guarantee: uniform, up to float64 rounding in the skips.
// Memory: k items.
type sequentialSampler struct {
	dealer    dealer
	cursor    cursor
	reservoir [][]byte
}

func sequentialSelector(skip skipFunc) func(*random.Source, int, uint64) Sampler {
	return func(source *random.Source, k int, n uint64) Sampler {
		wanted := min(uint64(k), n)
		s := &sequentialSampler{dealer: dealer{source: source, skip: skip, k: wanted, unchosen: n - wanted}}
		s.cursor.next = s.nextPosition()
		return s
	}
}

func (s *sequentialSampler) nextPosition() uint64 {
	if s.dealer.k == 0 {
		return never
	}
	return s.dealer.next()
}

func (s *sequentialSampler) Add(items Items) {
	s.cursor.walk(items, func(_ uint64, item []byte) uint64 {
		s.reservoir = append(s.reservoir, bytes.Clone(item))
		return s.nextPosition()
	})
}

func (s *sequentialSampler) Sample() ([][]byte, error) {
	// Left in stream order, the sample would lose log2(k!) bits.
	random.Shuffle(s.dealer.source, s.reservoir)
	return s.reservoir, s.dealer.source.Err()
}
