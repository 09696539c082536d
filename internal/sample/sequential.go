package sample

import (
	"bytes"

	"xkpass/internal/random"
)

// A skipper draws how many items to pass before the next one of k, given that
// spare items will not be chosen. It needs k > 1 and spare > 0. With
// N = k + spare, P(skip > s) is the product of (spare-i)/(N-i) for i = 0..s.
// Its first random number, e, is one that the caller drew with Exponential.
type skipper func(source *random.Source, e float64, k, spare uint64) uint64

// A dealer yields k ascending positions out of k + spare, in constant memory.
// It counts the spare items, not all of them, so that N can be 2^64.
type dealer struct {
	source   *random.Source
	skip     skipper
	k, spare uint64
	position uint64

	ahead [32]float64
	left  uint64 // unused numbers in ahead
}

func (d *dealer) next() uint64 {
	var skip uint64
	switch {
	case d.spare == 0:
	case d.k == 1:
		skip = d.source.UpTo(d.spare)
	default:
		skip = d.skip(d.source, d.exponential(), d.k, d.spare)
	}
	chosen := d.position + skip
	d.position = chosen + 1
	d.k--
	d.spare -= skip
	return chosen
}

// exponential returns the next number from Source.Exponential. Each takes a slow
// logarithm. Drawing a few in a row lets the processor work on them side by side,
// which saves an eighth of the time of a long deal. No more are drawn than will be used.
func (d *dealer) exponential() float64 {
	if d.left == 0 {
		d.left = min(d.k-1, uint64(len(d.ahead)))
		for i := range d.left {
			d.ahead[i] = d.source.Exponential()
		}
	}
	d.left--
	return d.ahead[d.left]
}

// sequentialSampler picks the dealt positions out of a stream of known length.
//
// Guarantee: uniform, up to float64 rounding in the skips. Memory: k items.
type sequentialSampler struct {
	dealer dealer
	cursor cursor
	held   [][]byte
}

func sequential(skip skipper) func(*random.Source, int, uint64) Sampler {
	return func(source *random.Source, k int, n uint64) Sampler {
		wanted := min(uint64(k), n)
		s := &sequentialSampler{dealer: dealer{source: source, skip: skip, k: wanted, spare: n - wanted}}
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
		s.held = append(s.held, bytes.Clone(item))
		return s.nextPosition()
	})
}

func (s *sequentialSampler) Sample() ([][]byte, error) {
	// Left in stream order, the sample would lose log2(k!) bits.
	random.Shuffle(s.dealer.source, s.held)
	return s.held, s.dealer.source.Err()
}
