package sample

import (
	"crypto/aes"
	"crypto/cipher"
	"encoding/binary"
	"math"
	"slices"
	"sync"

	"xkpass/internal/random"
)

// keyedHeap keeps the k items whose keyed hashes are smallest: a bottom-k sketch.
// A repeated item gets the same key, so it counts once.
//
// Guarantee, if AES-256 is taken for a random permutation: exactly uniform over distinct items of up to 15 bytes.
// With longer items it is uniform up to the error that macBatch.sum states.
// Memory: k items.
// Randomness: 256 bits.
type keyedHeap struct {
	source  *random.Source
	cipher  cipher.Block
	batches sync.Pool  // of *macBatch, one for each concurrent Add
	mutex   sync.Mutex // guards heap
	heap    keyHeap
}

func newKeyedHeap(source *random.Source, k int, _ uint64) Sampler {
	var secret []byte
	for range 4 {
		secret = binary.BigEndian.AppendUint64(secret, source.Bits(64))
	}
	aesCipher, err := aes.NewCipher(secret)
	if err != nil {
		panic(err) // only a wrong key length fails
	}
	return &keyedHeap{source: source, cipher: aesCipher, heap: newKeyHeap(k)}
}

func (h *keyedHeap) Add(items Items) {
	batch, ok := h.batches.Get().(*macBatch)
	if !ok {
		batch = new(macBatch)
	}
	defer h.batches.Put(batch)
	// Nearly every key is too large to be kept, so compare with a local copy of the threshold before locking.
	// The real threshold only falls, so a stale copy lets too many keys through to the exact test, never too few.
	threshold := uint64(math.MaxUint64)
	text, all := items.Packed()
	for spans := range slices.Chunk(all, macBatchSize) {
		macs := batch.sum(h.cipher, text, spans)
		for i := range macs {
			if high := binary.BigEndian.Uint64(macs[i][:]); high <= threshold {
				low := binary.BigEndian.Uint64(macs[i][8:])
				threshold = h.offer(key{high, low}, text[spans[i].Start:spans[i].End])
			}
		}
	}
}

// offer passes item to the heap, and returns the high half of the new threshold.
func (h *keyedHeap) offer(k key, item []byte) (threshold uint64) {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	h.heap.offer(k, item)
	return h.heap.threshold().high
}

func (h *keyedHeap) Sample() ([][]byte, error) {
	return h.heap.sorted(), h.source.Err()
}
