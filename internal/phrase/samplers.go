package phrase

import (
	"xkpass/internal/sample"
	"xkpass/internal/wordset"
)

// samplers holds one sampler for each pool of a spec.
type samplers struct {
	spec   *spec
	byPool []sample.Sampler
}

// add offers each word of batch to the sampler of its pool.
func (all samplers) add(batch *wordset.Batch) {
	for pool, sampler := range all.byPool {
		sampler.Add(all.spec.inPool(batch, pool))
	}
}

// drawn is the words that were drawn from one pool, in their order.
type drawn = [][]byte

// samples returns what was drawn from each pool.
func (all samplers) samples() (samples []drawn, _ error) {
	for _, sampler := range all.byPool {
		words, err := sampler.Sample()
		if err != nil {
			return nil, err
		}
		samples = append(samples, words)
	}
	return samples, nil
}

// inPool returns the words of batch that belong to pool.
func (s *spec) inPool(batch *wordset.Batch, pool int) *wordset.Batch {
	if s.initials == nil {
		return batch
	}
	return batch.Subset(func(word []byte) bool { return s.poolOf(word) == pool })
}

// placeWords fills each place with the next word from the sample of its pool. The element places[i] is that pool.
func placeWords(samples []drawn, places []int) [][]byte {
	words := make([][]byte, len(places))
	for i, from := range places {
		words[i] = samples[from][0]
		samples[from] = samples[from][1:]
	}
	return words
}
