package phrase

import (
	"cmp"

	"xkpass/internal/strength"
	"xkpass/internal/wordset"
)

// The draws for selectors that pick by position. The default one picks by key, and needs none of this.

// drawInOnePass is for a selector that picks by position. Repeats would give a
// word several positions, so they are dropped first.
func (s *stream) drawInOnePass() (Strength, error) {
	s.startSamplers(nil)
	counter := s.newCounter()
	err := s.scanDistinct(wordset.NewSeen(), func(batch *wordset.Batch) {
		counter.add(batch)
		s.offer(batch)
	})
	if err != nil {
		return Strength{}, err
	}
	return s.finish(counter)
}

// drawInTwoPasses is drawInOnePass for a draw that has to know the size of the list before it starts.
func (s *stream) drawInTwoPasses() (Strength, error) {
	if err := s.list.AllowSecondScan(); err != nil {
		return Strength{}, err
	}
	counter := s.newCounter()
	seen := wordset.NewSeen()
	// The sampler picks among all positions, while the counter leaves out raw lines that cannot be printed.
	positions := make([]uint64, s.spec.pools())
	err := s.scanDistinct(seen, func(batch *wordset.Batch) {
		counter.add(batch)
		for pool := range positions {
			positions[pool] += uint64(s.spec.inPool(batch, pool).Len())
		}
	})
	if err != nil {
		return Strength{}, err
	}
	for pool, count := range positions {
		if err := s.spec.checkEnoughWords(pool, int(min(count, MaxWords)), s.list.Info()); err != nil {
			return Strength{}, err
		}
	}
	result, err := s.spec.measure(counter.listCounts, counter.overlap, strength.GeneratorLimit)
	if err != nil {
		return Strength{}, err
	}

	seen.Reset()
	s.startSamplers(positions)
	if err := s.scanDistinct(seen, s.offer); err != nil {
		return Strength{}, err
	}
	return result, s.takeSamples()
}

// newCounter returns a counter for the batches of scanDistinct.
func (s *stream) newCounter() *counter {
	if s.spec.raw && !s.spec.Measure { // raw lists are fast because most lines are never looked at
		return newBoundedCounter(s.spec, false)
	}
	return newFullCounter(s.spec)
}

// scanDistinct reads the list once, and calls use on each batch after dropping the words that came before.
func (s *stream) scanDistinct(seen *wordset.Seen, use func(*wordset.Batch)) error {
	mayRepeat := s.list.Info().MayRepeat
	var prepare func(*wordset.Batch)
	if mayRepeat {
		prepare = seen.Prepare
	}
	for batch, err := range s.list.Batches(prepare) {
		if err := cmp.Or(err, s.source.Err()); err != nil {
			return err
		}
		if mayRepeat {
			seen.DropRepeats(batch)
		}
		use(batch)
	}
	return nil
}
