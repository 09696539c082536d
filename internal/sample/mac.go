package sample

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/subtle"
	"encoding/binary"
)

const macBatchSize = 64

type block [aes.BlockSize]byte

// A macBatch computes the CBC-MACs of several items. Going round by round,
// rather than item by item, lets the processor overlap their encryptions.
type macBatch struct {
	macs       [macBatchSize]block
	unfinished []tail
}

// A tail is the part of an item that its MAC has yet to absorb.
type tail struct {
	mac   *block
	bytes []byte
}

// sum returns the MACs of items from..to-1. A message is the item's length as a
// varint, the item, and zeros to fill the last block. The length in front makes
// no message the start of another, which CBC-MAC needs to be a pseudorandom function.
func (b *macBatch) sum(c cipher.Block, items Items, from, to int) []block {
	macs := b.macs[:to-from]
	for i := range macs {
		item, mac := items.At(from+i), &macs[i]
		absorbed := aes.BlockSize - 1
		if len(item) < 0x80 && cap(item) >= aes.BlockSize {
			mac.startShort(item)
		} else {
			absorbed = mac.start(item)
		}
		if len(item) > absorbed {
			b.unfinished = append(b.unfinished, tail{mac, item[absorbed:]})
		}
	}
	for i := range macs {
		mac := macs[i][:]
		c.Encrypt(mac, mac)
	}
	for len(b.unfinished) > 0 {
		round := b.unfinished
		b.unfinished = b.unfinished[:0]
		for _, t := range round {
			t.mac.absorb(t.bytes)
		}
		for _, t := range round {
			if c.Encrypt(t.mac[:], t.mac[:]); len(t.bytes) > aes.BlockSize {
				b.unfinished = append(b.unfinished, tail{t.mac, t.bytes[aes.BlockSize:]})
			}
		}
	}
	return macs
}

// start sets b to the first block of item's message, and returns how much of item fits.
func (b *block) start(item []byte) int {
	clear(b[:])
	return copy(b[binary.PutUvarint(b[:], uint64(len(item))):], item)
}

// startShort is start for a one-byte length.
func (b *block) startShort(item []byte) {
	low, high := load(item)
	binary.LittleEndian.PutUint64(b[:], low<<8|uint64(len(item)))
	binary.LittleEndian.PutUint64(b[8:], high<<8|low>>56)
}

// absorb adds up to one block of text to b.
func (b *block) absorb(text []byte) {
	if cap(text) < aes.BlockSize {
		subtle.XORBytes(b[:], b[:], text)
		return
	}
	low, high := load(text)
	binary.LittleEndian.PutUint64(b[:], binary.LittleEndian.Uint64(b[:])^low)
	binary.LittleEndian.PutUint64(b[8:], binary.LittleEndian.Uint64(b[8:])^high)
}

// load returns the first 16 bytes of text, with zeros past its end. It reads on
// into the slice's capacity and masks, which is quicker than a copy of varying length.
func load(text []byte) (low, high uint64) {
	size, all := uint(len(text))*8, text[:aes.BlockSize]
	return binary.LittleEndian.Uint64(all) & (1<<size - 1), binary.LittleEndian.Uint64(all[8:]) & (1<<(max(size, 64)-64) - 1)
}
