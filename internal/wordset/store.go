package wordset

import (
	"encoding/binary"
	"errors"
	"iter"
	"slices"
)

const (
	// maxStoreSize keeps a Store within reach of 32-bit offsets, and of 32-bit systems.
	maxStoreSize = 1 << 30
	// A Store grows a block at a time, so that its text is never copied and never exists twice.
	storeBlockSize = 1 << 20
)

// ErrTooLarge means that a list cannot be held in memory.
var ErrTooLarge = errors.New("its distinct words take more than 1 GiB, the most that is held in memory")

// A Store holds words in memory, in about five bytes more than their text. The zero value is empty.
type Store struct {
	blocks  [][]byte // each word lies within one block, after its length as a varint
	offsets []uint32 // of each word, as if the blocks were one text
}

// Len returns the number of words.
func (s *Store) Len() int { return len(s.offsets) }

// Size returns about how many bytes of memory the words take.
func (s *Store) Size() int {
	if len(s.blocks) == 0 {
		return 0
	}
	last := len(s.blocks) - 1
	return last*storeBlockSize + len(s.blocks[last]) + 4*len(s.offsets)
}

// At returns word i. It aliases the Store's memory.
func (s *Store) At(i int) []byte { return s.atOffset(s.offsets[i]) }

func (s *Store) atOffset(offset uint32) []byte {
	text := s.blocks[offset/storeBlockSize][offset%storeBlockSize:]
	length, skip := binary.Uvarint(text)
	return text[skip : skip+int(length)]
}

// All yields the words in order.
func (s *Store) All() iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for _, offset := range s.offsets {
			if !yield(s.atOffset(offset)) {
				return
			}
		}
	}
}

// Append adds copies of the words of batch.
func (s *Store) Append(batch *Batch) error {
	if s.Size() > maxStoreSize {
		return ErrTooLarge
	}
	// Grow by half. With append's smaller steps, a large index would be copied twice as often.
	if len(s.offsets) > 0 && cap(s.offsets)-len(s.offsets) < batch.Len() {
		s.offsets = slices.Grow(s.offsets, max(len(s.offsets)/2, batch.Len()))
	}
	text, spans := batch.Packed()
	for _, span := range spans {
		s.Add(text[span.Start:span.End])
	}
	return nil
}

// Add adds a copy of word. Unlike Append, it does not check the limit on size.
func (s *Store) Add(word []byte) {
	last := len(s.blocks) - 1
	switch {
	case last < 0: // the first block starts smaller, and grows as needed
		s.blocks = [][]byte{make([]byte, 0, storeBlockSize/8)}
		s.offsets = make([]uint32, 0, 1<<13)
		last++
	case len(s.blocks[last])+binary.MaxVarintLen32+len(word) > storeBlockSize:
		s.blocks = append(s.blocks, make([]byte, 0, storeBlockSize))
		last++
	}
	block := s.blocks[last]
	s.offsets = append(s.offsets, uint32(last*storeBlockSize+len(block)))
	s.blocks[last] = append(binary.AppendUvarint(block, uint64(len(word))), word...)
}

// Split groups the words by the index that partOf returns for each. A negative index leaves the word out.
// The parts share their text with s, and must not be added to.
func (s *Store) Split(partOf func(word []byte) int) (parts []Store) {
	for _, offset := range s.offsets {
		number := partOf(s.atOffset(offset))
		for len(parts) <= number {
			parts = append(parts, Store{blocks: s.blocks})
		}
		if number >= 0 {
			parts[number].offsets = append(parts[number].offsets, offset)
		}
	}
	return parts
}

// Batches returns the words in order, as batches that share the Store's text.
func (s *Store) Batches() (batches []*Batch) {
	for i, offset := range s.offsets {
		block := s.blocks[offset/storeBlockSize]
		if i == 0 || offset/storeBlockSize != s.offsets[i-1]/storeBlockSize {
			batches = append(batches, &Batch{text: block})
		}
		length, skip := binary.Uvarint(block[offset%storeBlockSize:])
		start := offset%storeBlockSize + uint32(skip)
		batch := batches[len(batches)-1]
		batch.spans = append(batch.spans, Span{start, start + uint32(length)})
	}
	return batches
}
