package sample

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/subtle"
	"encoding/binary"
	"sync"

	"xkpass/internal/random"
)

// keyedHeap keeps the k items whose keyed hashes are smallest: a bottom-k
// sketch. A repeated item gets the same key, so it counts once.
//
// Guarantee: uniform over distinct items, as long as AES-256 cannot be told
// from a random permutation. Memory: k items. Randomness: 256 bits.
type keyedHeap struct {
	source *random.Source
	cipher cipher.Block
	mutex  sync.Mutex // guards heap
	heap   keyHeap
}

func newKeyedHeap(source *random.Source, k int, _ uint64) Sampler {
	var secret []byte
	for range 4 {
		secret = binary.BigEndian.AppendUint64(secret, source.Bits(64))
	}
	block, err := aes.NewCipher(secret)
	if err != nil {
		panic(err) // only a wrong key length fails
	}
	return &keyedHeap{source: source, cipher: block, heap: newKeyHeap(k)}
}

func (h *keyedHeap) Add(items Items) {
	var mac block
	// The bar only falls, so a stale copy lets too many through, never too few.
	bar := uint64(never)
	for i := range items.Len() {
		item := items.At(i)
		mac.sum(h.cipher, item)
		if k := mac.key(); k.high <= bar {
			bar = h.offer(k, item)
		}
	}
}

func (h *keyedHeap) offer(k key, item []byte) (bar uint64) {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	h.heap.offer(k, item)
	return h.heap.bar().high
}

func (h *keyedHeap) Sample() ([][]byte, error) {
	return h.heap.drain(), h.source.Err()
}

type block [aes.BlockSize]byte

// sum sets b to the CBC-MAC of item's length, item, and zeros to fill the last
// block. The length in front makes no message the start of another, which
// CBC-MAC needs to be a pseudorandom function.
func (b *block) sum(c cipher.Block, item []byte) {
	clear(b[:])
	used := binary.PutUvarint(b[:], uint64(len(item)))
	item = item[copy(b[used:], item):]
	c.Encrypt(b[:], b[:])
	for len(item) > 0 {
		item = item[subtle.XORBytes(b[:], b[:], item):]
		c.Encrypt(b[:], b[:])
	}
}

func (b *block) key() key {
	return key{binary.BigEndian.Uint64(b[:8]), binary.BigEndian.Uint64(b[8:])}
}
