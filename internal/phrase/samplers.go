package phrase

import (
	"xkpass/internal/sample"
	"xkpass/internal/wordset"
)

// samplers holds one sampler for each pool of a recipe.
type samplers struct {
	recipe *recipe
	byPool []sample.Sampler
}

// add offers each word of batch to the sampler of its pool.
func (s samplers) add(batch *wordset.Batch) {
	for pool, sampler := range s.byPool {
		sampler.Add(s.recipe.inPool(batch, pool))
	}
}

// drawn is the words that were drawn from one pool, in their order.
type drawn = [][]byte

// samples returns what was drawn from each pool.
func (s samplers) samples() (samples []drawn, _ error) {
	for _, sampler := range s.byPool {
		words, err := sampler.Sample()
		if err != nil {
			return nil, err
		}
		samples = append(samples, words)
	}
	return samples, nil
}

// inPool returns the words of batch that belong to pool.
func (r *recipe) inPool(batch *wordset.Batch, pool int) *wordset.Batch {
	if r.initials == nil {
		return batch
	}
	return batch.Subset(func(word []byte) bool { return r.poolOf(word) == pool })
}

// deal gives each place the next word from the sample that places names for it.
func deal(samples []drawn, places []int) [][]byte {
	words := make([][]byte, len(places))
	for i, from := range places {
		words[i] = samples[from][0]
		samples[from] = samples[from][1:]
	}
	return words
}
