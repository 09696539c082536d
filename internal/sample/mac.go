package sample

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/subtle"
	"encoding/binary"
	"math"
	"slices"
)

// macBatchSize is how many items are hashed side by side.
const macBatchSize = 64

type block [aes.BlockSize]byte

// A macBatch computes the CBC-MACs of several items.
//
// One MAC is a chain: each block is encrypted only when the one before is done.
// Encrypting the first blocks of all items, then all second blocks and so on,
// gives the processor independent work that it can overlap.
type macBatch struct {
	macs [macBatchSize]block
	long []longItem
}

// A longItem is one whose message has more blocks to come.
type longItem struct {
	mac  *block
	rest []byte
}

// sum returns the MACs of up to macBatchSize items. A message is the item's length
// as a varint, the item, and zeros to fill the last block. The length in front makes
// no message a prefix of another, which CBC-MAC needs to be a pseudorandom function.
func (b *macBatch) sum(c cipher.Block, text []byte, spans []Span) []block {
	macs, long := b.macs[:len(spans)], b.long[:0]
	for i, span := range spans {
		mac, item := &macs[i], text[span.Start:span.End]
		taken := aes.BlockSize - 1
		if len(item) < 0x80 && len(text)-int(span.Start) >= aes.BlockSize {
			mac.startShort(item)
		} else {
			clear(mac[:])
			taken = copy(mac[binary.PutUvarint(mac[:], uint64(len(item))):], item)
		}
		if taken < len(item) {
			long = append(long, longItem{mac, item[taken:]})
		}
	}
	for i := range macs {
		c.Encrypt(macs[i][:], macs[i][:])
	}
	for b.long = long; len(long) > 0; {
		for i := range long {
			item := &long[i]
			item.rest = item.rest[subtle.XORBytes(item.mac[:], item.mac[:], item.rest):]
		}
		for _, item := range long {
			c.Encrypt(item.mac[:], item.mac[:])
		}
		long = slices.DeleteFunc(long, func(item longItem) bool { return len(item.rest) == 0 })
	}
	return macs
}

// startShort sets b to the first block of the message for item, whose length
// takes one byte and whose buffer has at least 16 bytes from its start.
//
// It gives what clearing b and copying would. But a copy of varying length is
// slow, and this runs for every word. So it loads 16 bytes as two integers, clears
// the bytes past the item's end with a mask, and shifts the rest up to make room for the length.
func (b *block) startShort(item []byte) {
	bytes, keptBits := item[:aes.BlockSize], uint(min(len(item), aes.BlockSize))*8
	low := binary.LittleEndian.Uint64(bytes) & (1<<keptBits - 1) // all ones from 64 bits up
	high := binary.LittleEndian.Uint64(bytes[8:]) & (math.MaxUint64 >> (128 - keptBits))
	binary.LittleEndian.PutUint64(b[:], low<<8|uint64(len(item)))
	binary.LittleEndian.PutUint64(b[8:], high<<8|low>>56)
}
