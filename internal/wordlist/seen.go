package wordlist

import (
	"hash/maphash"
	"math/bits"
	"sync"
)

// seenShards is how many tables a Seen is spread over. Each has its own lock, so
// that cores rarely wait, and grows alone, so that only a small part of the
// fingerprints ever exists twice.
const seenShards = 64

// Seen remembers any number of words by 64-bit fingerprints, in 10 to 15 bytes
// for each. Two words with one fingerprint count as one, so a count of new words
// is never too high. Among N words, that befalls a given one less than N times in 2^64.
type Seen struct {
	seed     maphash.Seed
	shards   [seenShards]shard
	sortings sync.Pool // of *sorting, one for each concurrent call
}

type shard struct {
	sync.Mutex
	slots   []uint64 // zero marks a free one
	count   int
	fetched uint64 // keeps the compiler from removing the reads that only fill the cache
}

// A sighting is the fingerprint of a word, and its place in a batch.
type sighting struct {
	fingerprint uint64
	word        int
}

// A sorting is the sightings of one batch, by shard.
type sorting [seenShards][]sighting

// NewSeen returns an empty Seen.
func NewSeen() *Seen { return &Seen{seed: maphash.MakeSeed()} }

// DropRepeats drops from batch each word that has been seen before, and
// remembers the others. It may be called for several batches at once.
func (s *Seen) DropRepeats(batch *Batch) {
	sorted, ok := s.sortings.Get().(*sorting)
	if !ok {
		sorted = new(sorting)
	}
	defer s.sortings.Put(sorted)
	text, spans := batch.Packed()
	for i, span := range spans {
		fingerprint := max(maphash.Bytes(s.seed, text[span.Start:span.End]), 1)
		shard := fingerprint % seenShards
		sorted[shard] = append(sorted[shard], sighting{fingerprint, i})
	}
	for number, sightings := range sorted {
		if len(sightings) > 0 {
			s.shards[number].emptyRepeats(sightings, spans, number)
			sorted[number] = sightings[:0]
		}
	}
	batch.Keep(func(word []byte) bool { return len(word) > 0 })
}

// emptyRepeats adds the fingerprints, and empties the span of each word that was there already.
func (s *shard) emptyRepeats(sightings []sighting, spans []Span, number int) {
	s.Lock()
	defer s.Unlock()
	if s.slots == nil {
		// The shards fill at the same rate. Different first sizes keep them from all growing at once.
		s.slots = make([]uint64, seenShards+number/2)
	}
	// In a large table nearly every first look misses the cache. The processor can
	// wait for many such reads at once if no decision hangs on them, so make them all first.
	for _, sighted := range sightings {
		s.fetched += s.slots[home(sighted.fingerprint, len(s.slots))]
	}
	for _, sighted := range sightings {
		if !insert(s.slots, sighted.fingerprint, sighted.fingerprint) {
			spans[sighted.word] = Span{}
		} else if s.count++; s.count > len(s.slots)/5*4 {
			s.grow()
		}
	}
}

func (s *shard) grow() {
	old := s.slots
	s.slots = make([]uint64, len(old)+len(old)/2)
	for _, fingerprint := range old {
		if fingerprint != 0 {
			insert(s.slots, fingerprint, fingerprint)
		}
	}
}

// Reset forgets all words. The same words will then get the same answers again.
func (s *Seen) Reset() {
	for i := range s.shards {
		clear(s.shards[i].slots)
		s.shards[i].count = 0
	}
}

// BoundedSeen remembers a fixed number of words, in under five bytes for each.
// It takes about one new word in 10^8 for a repeat.
type BoundedSeen struct {
	seed  maphash.Seed
	slots []uint32
}

// NewBoundedSeen returns a BoundedSeen that must not be given more than limit new words.
func NewBoundedSeen(limit int) *BoundedSeen {
	return &BoundedSeen{seed: maphash.MakeSeed(), slots: make([]uint32, limit+limit/8+1)}
}

// Add reports whether word is new.
func (s *BoundedSeen) Add(word []byte) bool {
	hash := maphash.Bytes(s.seed, word)
	return insert(s.slots, hash, max(uint32(hash), 1))
}

// home scales a hash down to a slot of a table of any size.
func home(hash uint64, size int) int {
	slot, _ := bits.Mul64(hash, uint64(size))
	return int(slot)
}

// insert adds a fingerprint to a table that has a free slot, by linear probing
// from the home of hash. It reports whether the fingerprint was new.
func insert[Fingerprint uint32 | uint64](slots []Fingerprint, hash uint64, fingerprint Fingerprint) bool {
	at := home(hash, len(slots))
	for slots[at] != 0 {
		if slots[at] == fingerprint {
			return false
		}
		if at++; at == len(slots) {
			at = 0
		}
	}
	slots[at] = fingerprint
	return true
}
