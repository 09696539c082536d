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

// samples returns the words that were drawn from each pool.
func (s samplers) samples() (samples [][][]byte, err error) {
	samples = make([][][]byte, len(s.byPool))
	for pool := 0; pool < len(samples) && err == nil; pool++ {
		samples[pool], err = s.byPool[pool].Sample()
	}
	return samples, err
}

// inPool returns the words of batch that belong to pool.
func (r *recipe) inPool(batch *wordset.Batch, pool int) *wordset.Batch {
	if r.initials == nil {
		return batch
	}
	return batch.Subset(func(word []byte) bool { return r.poolOf(word) == pool })
}

// deal gives each place the next word from the sample that places names for it.
func deal(samples [][][]byte, places []int) [][]byte {
	words := make([][]byte, len(places))
	for i, from := range places {
		words[i], samples[from] = samples[from][0], samples[from][1:]
	}
	return words
}
