package wordlist

import (
	"hash/maphash"
	"math/bits"
)

// Seen remembers any number of words by 64-bit fingerprints, in 11 to 22 bytes
// for each, and up to 43 while it grows. Two words with one fingerprint count as one, so a count of new words
// is never too high. Among N words, that befalls a given one less than N times in 2^64.
type Seen struct {
	seed  maphash.Seed
	slots []uint64
	count int
}

// NewSeen returns an empty Seen.
func NewSeen() *Seen {
	return &Seen{seed: maphash.MakeSeed(), slots: make([]uint64, 1<<10)}
}

// Add reports whether word is new.
func (s *Seen) Add(word []byte) bool {
	hash := max(maphash.Bytes(s.seed, word), 1)
	if !insert(s.slots, hash, hash) {
		return false
	}
	if s.count++; s.count > len(s.slots)/4*3 {
		old := s.slots
		s.slots = make([]uint64, 2*len(old))
		for _, hash := range old {
			if hash != 0 {
				insert(s.slots, hash, hash)
			}
		}
	}
	return true
}

// Reset forgets all words. The same words will then get the same answers again.
func (s *Seen) Reset() {
	clear(s.slots)
	s.count = 0
}

// BoundedSeen is Seen for a fixed number of words, in under five bytes for each.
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

// insert adds a fingerprint to an open table with a free (zero) slot, starting
// where the high bits of hash point. It reports whether the fingerprint was new.
func insert[Fingerprint uint32 | uint64](slots []Fingerprint, hash uint64, fingerprint Fingerprint) bool {
	at, _ := bits.Mul64(hash, uint64(len(slots)))
	for slots[at] != 0 {
		if slots[at] == fingerprint {
			return false
		}
		if at++; at == uint64(len(slots)) {
			at = 0
		}
	}
	slots[at] = fingerprint
	return true
}
