package wordset

import (
	"hash/maphash"
	"math/bits"
	"slices"
	"sync"
)

// seenShards is how many tables a Seen is spread over. Each has its own lock, so
// that cores rarely wait, and grows alone, so that only a small part of the
// fingerprints ever exists twice.
const seenShards = 64

// Seen remembers any number of words by 64-bit fingerprints, in about 13 bytes
// for each. Two words with one fingerprint count as one, so a count of new words
// is never too high. Among N words, that befalls a given one less than N times in 2^64.
type Seen struct {
	seed   maphash.Seed
	shards [seenShards]shard
}

// A shard is a hash table. A fingerprint goes into its home bucket or, if that is full, into the next that is not.
type shard struct {
	sync.Mutex
	buckets    []bucket
	count      int
	prefetched uint64 // keeps the compiler from removing the reads that only fill the cache
}

// A bucket is one line of the processor's cache. Zero marks a free place.
type bucket [8]uint64

// A sighting is the fingerprint of a word, and its place in a batch.
type hashedWord struct {
	fingerprint uint64
	word        int
}

// A sorting is the sightings of one batch, by shard.
type shardedHashes struct {
	byShard [seenShards][]hashedWord
	ready   bool
}

// NewSeen returns an empty Seen.
func NewSeen() *Seen { return &Seen{seed: maphash.MakeSeed()} }

// Prepare does the part of DropRepeats that does not depend on other batches, so
// that it can be done early, on another core. Batch must not change between the two.
func (s *Seen) Prepare(batch *Batch) {
	if batch.hashes == nil {
		batch.hashes = new(shardedHashes)
	}
	sorted := &batch.hashes.byShard
	for shard := range sorted {
		sorted[shard] = sorted[shard][:0]
	}
	text, spans := batch.Packed()
	for i, span := range spans {
		fingerprint := max(maphash.Bytes(s.seed, text[span.Start:span.End]), 1)
		shard := fingerprint % seenShards
		sorted[shard] = append(sorted[shard], hashedWord{fingerprint, i})
	}
	batch.hashes.ready = true
}

// DropRepeats drops from batch each word that has been seen before, and
// remembers the others. It may be called for several batches at once.
func (s *Seen) DropRepeats(batch *Batch) {
	if batch.hashes == nil || !batch.hashes.ready {
		s.Prepare(batch)
	}
	batch.hashes.ready = false
	for number, hashed := range batch.hashes.byShard {
		if len(hashed) > 0 {
			s.shards[number].clearRepeats(hashed, batch.spans, number)
		}
	}
	batch.spans = slices.DeleteFunc(batch.spans, func(span Span) bool { return span.End == 0 })
}

// clearRepeats adds the fingerprints, and empties the span of each word that was there already.
func (s *shard) clearRepeats(hashed []hashedWord, spans []Span, number int) {
	s.Lock()
	defer s.Unlock()
	if s.buckets == nil {
		// The shards fill at the same rate. Different first sizes keep them from all growing at once.
		s.resize(16 + number/4)
	}
	// In a large table nearly every first look misses the cache. The processor can
	// wait for many such reads at once if no decision hangs on them, so make them all first.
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
func (s *shard) add(f uint64) bool {
	for at := slotFor(f, len(s.buckets)); ; at++ {
		if at == len(s.buckets) {
			at = 0
		}
		b := &s.buckets[at]
		// Written out, this has no loop whose end the processor would have to guess.
		if b[0] == f || b[1] == f || b[2] == f || b[3] == f || b[4] == f || b[5] == f || b[6] == f || b[7] == f {
			return false
		}
		if b[len(b)-1] == 0 {
			b[b.used()] = f
			return true
		}
	}
}

// used returns how many places are taken in a bucket that is not full. They fill from the front, so halving finds the first free one.
func (b *bucket) used() (count uint64) {
	count = 4 * min(b[3], 1)
	count += 2 * min(b[(count+1)%8], 1)
	return (count + min(b[count%8], 1)) % 8
}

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

// Reset forgets all words. The same words will then get the same answers again.
func (s *Seen) Reset() {
	for i := range s.shards {
		clear(s.shards[i].buckets)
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

// home scales a hash down to a slot of a table of any size.
func slotFor(hash uint64, size int) int {
	slot, _ := bits.Mul64(hash, uint64(size))
	return int(slot)
}
