package sample

import (
	"bytes"
	"slices"

	"xkpass/internal/random"
)

// recycler is a reservoir driven by fair flips that takes back the randomness
// of the choices it undoes (the uniform state of Draper and Saad, 2025).
//
// Guarantee: exactly uniform. Memory: k items. Randomness: O(k log N) flips.
type recycler struct {
	source    *random.Source
	k, seen   uint64
	held      [][]byte
	positions []uint64 // where in the stream each held item stood

	// state is uniform on [0, states) and independent of what is held.
	state, states uint64
}

func newRecycler(source *random.Source, k int, _ uint64) Sampler {
	return &recycler{source: source, k: uint64(k), states: 1}
}

func (r *recycler) Add(items Items) {
	for i := range items.Len() {
		position := r.seen
		r.seen++
		switch slot := r.take(r.seen); {
		case r.source.Err() != nil:
			return
		case r.seen <= r.k:
			r.held = slices.Insert(r.held, int(slot), bytes.Clone(itemAt(items, i)))
			r.positions = slices.Insert(r.positions, int(slot), position)
		case slot >= r.k:
			r.giveBack(slot-r.k, r.seen-r.k)
		default:
			r.giveBack(r.rankAmongPassed(r.positions[slot]), r.seen-r.k)
			r.held[slot], r.positions[slot] = bytes.Clone(itemAt(items, i)), position
		}
	}
}

// take splits a uniform integer in [0, n) off the state.
func (r *recycler) take(n uint64) uint64 {
	// With 32n² states the rejections of a whole stream waste under a flip.
	// Past 2^28 items the cap wastes a few more; the draw stays exact.
	enough := uint64(1) << 62
	if n < 1<<28 {
		enough = 32 * n * n
	}
	for attempt := 0; r.source.Allows(attempt); attempt++ {
		for r.states < enough {
			r.state, r.states = r.state<<1|r.source.Bits(1), r.states<<1
		}
		rounds := r.states / n
		if r.state < rounds*n {
			value := r.state % n
			r.state, r.states = r.state/n, rounds
			return value
		}
		r.state, r.states = r.state-rounds*n, r.states-rounds*n
	}
	return 0
}

// giveBack adds a value that is uniform on [0, n) to the state.
func (r *recycler) giveBack(value, n uint64) {
	r.state, r.states = r.state*n+value, r.states*n
}

// rankAmongPassed counts the items before position that are not held.
func (r *recycler) rankAmongPassed(position uint64) uint64 {
	rank := position
	for _, held := range r.positions {
		if held < position {
			rank--
		}
	}
	return rank
}

func (r *recycler) Sample() ([][]byte, error) { return r.held, r.source.Err() }
