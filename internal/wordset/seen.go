package wordset

import (
	"hash/maphash"
	"math/bits"
	"slices"
	"sync"
)

// seenShards is the number of hash tables in a Seen.
// Each has its own lock, so that goroutines rarely wait.
// Each grows alone, so that only a small part of the fingerprints is ever in memory twice.
const seenShards = 64

// Seen remembers any number of words by their 64-bit fingerprints, in about 13 bytes each.
// Two words with the same fingerprint count as one, so a count of distinct words is never too high.
// Among N words, a given one has such a collision with a probability below N/2^64.
type Seen struct {
	seed   maphash.Seed
	shards [seenShards]shard
}

// A shard is a hash table with linear probing: if a fingerprint's bucket is full, it goes into the next one.
type shard struct {
	sync.Mutex
	buckets    []bucket
	count      int
	prefetched uint64 // keeps the compiler from removing the reads that only fill the cache
}

// A bucket fills one cache line. Its slots fill from the front, and zero marks a free one.
type bucket [8]uint64

// A hashedWord is the fingerprint of a word, and its index in a batch.
type hashedWord struct {
	fingerprint uint64
	word        int
}

// NewSeen returns an empty Seen.
func NewSeen() *Seen { return &Seen{seed: maphash.MakeSeed()} }

// Prepare hashes the words of batch ahead of DropRepeats, so that this can be done on another core.
// The batch must not change between the two calls.
func (s *Seen) Prepare(batch *Batch) {
	if batch.byShard == nil {
		batch.byShard = new([seenShards][]hashedWord)
	}
	byShard := batch.byShard
	for shard := range byShard {
		byShard[shard] = byShard[shard][:0]
	}
	text, spans := batch.Packed()
	for i, span := range spans {
		fingerprint := max(maphash.Bytes(s.seed, text[span.Start:span.End]), 1)
		shard := fingerprint % seenShards
		byShard[shard] = append(byShard[shard], hashedWord{fingerprint, i})
	}
	batch.prepared = true
}

// DropRepeats drops from batch each word that has been seen before, and remembers the others.
// It is safe to call concurrently for different batches.
func (s *Seen) DropRepeats(batch *Batch) {
	if !batch.prepared {
		s.Prepare(batch)
	}
	batch.prepared = false
	for number, hashed := range batch.byShard {
		if len(hashed) > 0 {
			s.shards[number].clearRepeats(hashed, batch.spans, number)
		}
	}
	batch.spans = slices.DeleteFunc(batch.spans, func(span Span) bool { return span.End == 0 })
}

// clearRepeats adds the fingerprints, and empties the span of each word that was there already.
// number is the index of s among the shards.
func (s *shard) clearRepeats(hashed []hashedWord, spans []Span, number int) {
	s.Lock()
	defer s.Unlock()
	if s.buckets == nil {
		// The shards fill at the same rate. Different first sizes keep them from all growing at once.
		s.resize(16 + number/4)
	}
	// Prefetch the buckets. In a large table nearly every lookup misses the cache,
	// and the processor can overlap those misses only if no branch depends on them.
	buckets := s.buckets
	prefetched := uint64(0)
	for _, h := range hashed {
		prefetched += buckets[slotFor(h.fingerprint, len(buckets))][0]
	}
	s.prefetched = prefetched
	for _, h := range hashed {
		if !s.add(h.fingerprint) {
			spans[h.word] = Span{}
			continue
		}
		s.count++
		if isCrowded := s.count > len(s.buckets)*(len(bucket{})-1); isCrowded {
			s.resize(2 * len(s.buckets))
		}
	}
}

// add reports whether fingerprint is new.
func (s *shard) add(fingerprint uint64) bool {
	for at := slotFor(fingerprint, len(s.buckets)); ; at++ {
		if at == len(s.buckets) {
			at = 0
		}
		for i, held := range &s.buckets[at] {
			switch held {
			case fingerprint:
				return false
			case 0:
				s.buckets[at][i] = fingerprint
				return true
			}
		}
	}
}

// resize moves the fingerprints into a table of size buckets.
// It counts the used slots of each bucket, because searching for a free one with add makes a large list a fifth slower.
func (s *shard) resize(size int) {
	buckets := make([]bucket, size)
	used := make([]uint8, size)
	for i := range s.buckets {
		for _, fingerprint := range &s.buckets[i] {
			if fingerprint == 0 {
				break
			}
			at := slotFor(fingerprint, size)
			for int(used[at]) == len(bucket{}) {
				at = (at + 1) % size
			}
			buckets[at][used[at]] = fingerprint
			used[at]++
		}
	}
	s.buckets = buckets
}

// Reset forgets all words. It keeps the seed, so the same words collide as before.
func (s *Seen) Reset() {
	for i := range s.shards {
		clear(s.shards[i].buckets)
		s.shards[i].count = 0
	}
}

// BoundedSeen remembers a fixed number of words, in under five bytes each.
// It mistakes about one new word in 10^8 for a repeat.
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
	fingerprint := max(uint32(hash), 1)
	at := slotFor(hash, len(s.slots))
	for s.slots[at] != 0 { // zero marks a free slot
		if s.slots[at] == fingerprint {
			return false
		}
		at++
		if at == len(s.slots) {
			at = 0
		}
	}
	s.slots[at] = fingerprint
	return true
}

// slotFor maps a hash to an index below size, without a division.
func slotFor(hash uint64, size int) int {
	slot, _ := bits.Mul64(hash, uint64(size))
	return int(slot)
}
