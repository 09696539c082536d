package sample

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/subtle"
	"encoding/binary"
	"math"
	"math/bits"
)

// macBatchSize items have one bit each in a mask.
const macBatchSize = 64

type block [aes.BlockSize]byte

// A macBatch computes the CBC-MACs of several items. Going round by round,
// rather than item by item, lets the processor overlap their encryptions.
type macBatch struct {
	macs [macBatchSize]block
	done [macBatchSize]uint32 // where in the text each MAC has got to
}

// sum returns the MACs of up to macBatchSize items. A message is the item's length
// as a varint, the item, and zeros to fill the last block. The length in front makes
// no message the start of another, which CBC-MAC needs to be a pseudorandom function.
func (b *macBatch) sum(c cipher.Block, text []byte, spans []Span) []block {
	macs, unfinished := b.macs[:len(spans)], b.start(text, spans)
	for i := range macs {
		mac := macs[i][:]
		c.Encrypt(mac, mac)
	}
	for unfinished != 0 {
		round := unfinished
		for left := round; left != 0; left &= left - 1 {
			i := bits.TrailingZeros64(left)
			macs[i].absorb(text[b.done[i]:], spans[i].End-b.done[i])
			if b.done[i] += aes.BlockSize; b.done[i] >= spans[i].End {
				unfinished &^= 1 << i
			}
		}
		for ; round != 0; round &= round - 1 {
			mac := macs[bits.TrailingZeros64(round)][:]
			c.Encrypt(mac, mac)
		}
	}
	return macs
}

// start sets each MAC to the first block of its message, and returns a mask of those that need more.
func (b *macBatch) start(text []byte, spans []Span) (unfinished uint64) {
	for i, s := range spans {
		mac, size, from, done := &b.macs[i], s.End-s.Start, text[s.Start:], s.Start+aes.BlockSize-1
		if size < 0x80 && len(from) >= aes.BlockSize {
			low, high := load(from, size)
			binary.LittleEndian.PutUint64(mac[:], low<<8|uint64(size))
			binary.LittleEndian.PutUint64(mac[8:], high<<8|low>>56)
		} else {
			clear(mac[:])
			done = s.Start + uint32(copy(mac[binary.PutUvarint(mac[:], uint64(size)):], from[:size]))
		}
		// The sign of the difference stands in for a branch, which lengths would defeat.
		b.done[i], unfinished = done, unfinished|(uint64(done)-uint64(s.End))>>63<<(i%macBatchSize)
	}
	return unfinished
}

// absorb adds up to one block of text[:size] to b.
func (b *block) absorb(text []byte, size uint32) {
	if len(text) < aes.BlockSize {
		subtle.XORBytes(b[:], b[:], text[:size])
		return
	}
	low, high := load(text, size)
	binary.LittleEndian.PutUint64(b[:], binary.LittleEndian.Uint64(b[:])^low)
	binary.LittleEndian.PutUint64(b[8:], binary.LittleEndian.Uint64(b[8:])^high)
}

// load returns the first 16 bytes of text, with zeros past size. Reading them all
// and masking is quicker than a copy of varying length.
func load(text []byte, size uint32) (low, high uint64) {
	keep := uint(min(size, aes.BlockSize)) * 8
	return binary.LittleEndian.Uint64(text) & (1<<keep - 1), binary.LittleEndian.Uint64(text[8:]) & (math.MaxUint64 >> (128 - keep))
}
