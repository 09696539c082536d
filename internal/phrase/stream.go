package phrase

import (
	"xkpass/internal/random"
	"xkpass/internal/sample"
	"xkpass/internal/wordlist"
)

// Stream makes one passphrase as the list goes by, without holding the list.
func Stream(list *wordlist.List, options Options, selector sample.Selector, source *random.Source) (*Phrase, Strength, error) {
	r := newRecipe(options, list.Options)
	if r.raw {
		selector = selector.WithoutRepeats()
	}
	s := stream{list: list, recipe: r, selector: selector, source: source}
	samples, err := s.sample()
	if err != nil {
		return nil, Strength{}, err
	}

	words := r.arrange(samples)
	for _, word := range words {
		if r.raw && !wordlist.Printable(word) {
			return nil, Strength{}, wordlist.ErrUnprintable
		}
	}
	phrase := new(Phrase)
	r.compose(phrase, words, source.Below)
	phrase.RandomBits = source.Used()
	return phrase, s.strength, source.Err()
}

type stream struct {
	list     *wordlist.List
	recipe   *recipe
	selector sample.Selector
	source   *random.Source

	summary  wordlist.Summary
	strength Strength
}

// sample returns a sample of each pool, and fills in the strength.
func (s *stream) sample() ([][][]byte, error) {
	if s.selector.Keyed {
		return s.sampleInOnePass(newBoundedCensus(s.recipe))
	}
	// The other selectors pick by position, so every repeat has to go first.
	seen := wordlist.NewSeen()
	c := newCensus(s.recipe, seen.Add)
	if s.recipe.raw {
		if c.isNew = nil; !s.recipe.Measure {
			c.stopWhenStrong()
		}
	}
	if !s.selector.NeedsCount && !s.recipe.stretchable() {
		return s.sampleInOnePass(c)
	}

	if err := s.list.KeepForSecondScan(); err != nil {
		return nil, err
	}
	if err := s.scan(c.observe, nil); err != nil {
		return nil, err
	}
	if err := s.settle(c, func(pool int) int { return int(min(c.offered[pool], MaxWords)) }); err != nil {
		return nil, err
	}
	seen.Reset()
	return s.draw(c.offered, s.recipe.demand, func(words *wordlist.Words) {
		if !s.recipe.raw {
			words.Select(words, seen.Add)
		}
	})
}

func (s *stream) sampleInOnePass(c *census) ([][][]byte, error) {
	demand := s.recipe.demand
	if s.recipe.stretchable() {
		// The start of a uniform ordered sample is one too, so draw the most and cut it later.
		demand = func(int) int { return MaxWords }
	}
	samples, err := s.draw(c.offered, demand, c.observe)
	if err != nil {
		return nil, err
	}
	return samples, s.settle(c, func(pool int) int { return len(samples[pool]) })
}

// draw scans the list into one sampler for each pool.
func (s *stream) draw(sizes []uint64, demand func(pool int) int, prepare func(*wordlist.Words)) ([][][]byte, error) {
	samplers := make([]sample.Sampler, s.recipe.pools())
	for pool := range samplers {
		samplers[pool] = s.selector.New(s.source, demand(pool), sizes[pool])
	}
	err := s.scan(prepare, func(words *wordlist.Words) {
		for pool, sampler := range samplers {
			sampler.Add(s.recipe.inPool(words, pool))
		}
	})
	samples := make([][][]byte, len(samplers))
	for pool := 0; pool < len(samplers) && err == nil; pool++ {
		samples[pool], err = samplers[pool].Sample()
	}
	return samples, err
}

// scan passes the list to prepare and then to offer, which may be nil. A keyed
// selector needs nothing prepared, and takes its words on all cores.
func (s *stream) scan(prepare, offer func(*wordlist.Words)) (err error) {
	var visitor wordlist.Visitor
	if s.selector.Keyed {
		visitor.Concurrently, offer = offer, nil
	}
	visitor.InOrder = func(words *wordlist.Words) error {
		if prepare(words); offer != nil {
			offer(words)
		}
		return s.source.Err()
	}
	s.summary, err = s.list.Scan(visitor)
	return err
}

func (s *stream) settle(c *census, supply func(pool int) int) (err error) {
	for pool := range s.recipe.pools() {
		if err := s.recipe.checkSupply(pool, supply(pool), s.summary); err != nil {
			return err
		}
	}
	s.strength, err = s.recipe.settle(c, GeneratorLimit)
	return err
}

// arrange deals each pool's sample out to its places.
func (r *recipe) arrange(samples [][][]byte) [][]byte {
	words := make([][]byte, len(r.places))
	for i, pool := range r.places {
		words[i], samples[pool] = samples[pool][0], samples[pool][1:]
	}
	return words
}
