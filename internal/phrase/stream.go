package phrase

import (
	"cmp"

	"xkpass/internal/random"
	"xkpass/internal/sample"
	"xkpass/internal/strength"
	"xkpass/internal/word"
	"xkpass/internal/wordlist"
	"xkpass/internal/wordset"
)

// measuredCountLimit is about how many distinct words a keyed draw counts for
// Options.Measure. Their fingerprints take about 750 MB.
const measuredCountLimit = 50_000_000

// Draw makes one passphrase. It loads the list only if the options need that.
func Draw(
	list *wordlist.List, options Options, selector sample.Selector, source *random.Source,
) (*Phrase, Strength, error) {
	if !options.NeedsWholeList(list.Options) {
		return Stream(list, options, selector, source)
	}
	loaded, err := Load(list, options)
	if err != nil {
		return nil, Strength{}, err
	}
	phrase, err := loaded.DrawWith(selector, source)
	return phrase, loaded.Strength, err
}

// Stream makes one passphrase while the list is being read, and keeps only the words that it may need.
func Stream(
	list *wordlist.List, options Options, selector sample.Selector, source *random.Source,
) (*Phrase, Strength, error) {
	if list.Options.Raw {
		selector = selector.AssumeDistinct()
	}
	s := &stream{list: list, selector: selector, source: source, countLimit: measuredCountLimit}
	s.spec = newSpec(options, list.Options)
	return s.draw()
}

// A stream is one draw from a list that is being read.
type stream struct {
	list       *wordlist.List
	spec       *spec
	selector   sample.Selector
	source     *random.Source
	countLimit uint64

	samplers []sample.Sampler // one for each pool
	samples  [][][]byte       // the words that each has drawn, in their order
}

func (s *stream) draw() (*Phrase, Strength, error) {
	draw := s.drawInOnePass
	switch {
	case s.selector.Keyed:
		draw = s.drawByKey
	case s.selector.NeedsCount || s.spec.canGrow():
		draw = s.drawInTwoPasses
	}
	result, err := draw()
	if err != nil {
		return nil, Strength{}, err
	}

	// Each place takes the next word from the sample of its pool.
	words := make([][]byte, len(s.spec.places))
	for place, pool := range s.spec.places {
		words[place] = s.samples[pool][0]
		s.samples[pool] = s.samples[pool][1:]
		if s.spec.raw && !word.Printable(words[place]) {
			return nil, Strength{}, wordlist.ErrUnprintable
		}
	}
	phrase := new(Phrase)
	s.spec.join(phrase, words, s.source.IntN)
	phrase.RandomBits = s.source.Used()
	return phrase, result, s.source.Err()
}

// drawByKey is the default draw. Repeats and order make no difference to a keyed sampler,
// so it takes each batch on whichever core has parsed it.
func (s *stream) drawByKey() (Strength, error) {
	s.startSamplers(nil)
	var counter *counter
	onWorker := s.offer
	switch {
	case !s.list.MayRepeat():
		counter = newFullCounter(s.spec)
	case s.spec.Measure:
		// Recognising repeats among all the words is most of the work, so the cores share that too.
		seen := wordset.NewSeen()
		counter = newFullCounter(s.spec)
		onWorker = func(batch *wordset.Batch) {
			s.offer(batch)
			if !counter.stopped.Load() {
				seen.DropRepeats(batch)
			}
		}
	default:
		counter = newBoundedCounter(s.spec, true)
	}

	scan := s.list.Scan(onWorker)
	defer scan.Close()
	for scan.Next() && s.source.Err() == nil {
		counter.add(scan.Batch())
		if counter.listSize >= s.countLimit {
			counter.stopped.Store(true)
		}
	}
	return s.finish(scan, counter)
}

// drawInOnePass is for a selector that picks by position. Repeats would give a
// word several positions, so they are dropped first.
func (s *stream) drawInOnePass() (Strength, error) {
	s.startSamplers(nil)
	counter := s.newCounter()
	seen := wordset.NewSeen()
	scan := s.scanFor(seen)
	defer scan.Close()
	for scan.Next() && s.source.Err() == nil {
		batch := s.dropRepeats(scan.Batch(), seen)
		counter.add(batch)
		s.offer(batch)
	}
	return s.finish(scan, counter)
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
	first := s.scanFor(seen)
	defer first.Close()
	for first.Next() {
		batch := s.dropRepeats(first.Batch(), seen)
		counter.add(batch)
		for pool := range positions {
			positions[pool] += uint64(s.spec.inPool(batch, pool).Len())
		}
	}
	if err := first.Err(); err != nil {
		return Strength{}, err
	}
	for pool, count := range positions {
		if err := s.spec.checkEnoughWords(pool, int(min(count, MaxWords)), s.list.Summary()); err != nil {
			return Strength{}, err
		}
	}
	result, err := s.spec.measure(counter.listCounts, counter.overlap, strength.GeneratorLimit)
	if err != nil {
		return Strength{}, err
	}

	seen.Reset()
	s.startSamplers(positions)
	second := s.scanFor(seen)
	defer second.Close()
	for second.Next() && s.source.Err() == nil {
		s.offer(s.dropRepeats(second.Batch(), seen))
	}
	return result, s.takeSamples(second)
}

// offer gives each word of batch to the sampler of its pool.
func (s *stream) offer(batch *wordset.Batch) {
	for pool, sampler := range s.samplers {
		sampler.Add(s.spec.inPool(batch, pool))
	}
}

// takeSamples ends the pass that fed the samplers.
// It fails if the list was not read whole, or if the source of randomness failed.
func (s *stream) takeSamples(scan *wordlist.Scan) error {
	if err := cmp.Or(scan.Err(), s.source.Err()); err != nil {
		return err
	}
	for _, sampler := range s.samplers {
		words, err := sampler.Sample()
		if err != nil {
			return err
		}
		s.samples = append(s.samples, words)
	}
	return nil
}

// finish takes the samples and the strength at the end of a single pass.
func (s *stream) finish(scan *wordlist.Scan, counter *counter) (Strength, error) {
	if err := s.takeSamples(scan); err != nil {
		return Strength{}, err
	}
	for pool, words := range s.samples {
		if err := s.spec.checkEnoughWords(pool, len(words), s.list.Summary()); err != nil {
			return Strength{}, err
		}
	}
	return s.spec.measure(counter.listCounts, counter.overlap, strength.GeneratorLimit)
}

// newCounter returns a counter for a stream that has passed through dropRepeats.
func (s *stream) newCounter() *counter {
	if s.spec.raw && !s.spec.Measure { // raw lists are fast because most lines are never looked at
		return newBoundedCounter(s.spec, false)
	}
	return newFullCounter(s.spec)
}

// scanFor starts a scan whose batches will be given to dropRepeats.
func (s *stream) scanFor(seen *wordset.Seen) *wordlist.Scan {
	if s.list.MayRepeat() {
		return s.list.Scan(seen.Prepare)
	}
	return s.list.Scan(nil)
}

// dropRepeats drops the repeats from batch, unless there are known to be none.
func (s *stream) dropRepeats(batch *wordset.Batch, seen *wordset.Seen) *wordset.Batch {
	if s.list.MayRepeat() {
		seen.DropRepeats(batch)
	}
	return batch
}

// startSamplers starts a sample of each pool. Sizes is nil if the list has not been counted yet.
func (s *stream) startSamplers(sizes []uint64) {
	for pool := range s.spec.pools() {
		draws := s.spec.draws(pool)
		size := uint64(0)
		if sizes != nil {
			size = sizes[pool]
		} else if s.spec.canGrow() {
			// The start of a uniform ordered sample is one too, so draw the most and use what is needed.
			draws = s.spec.mostWords()
		}
		s.samplers = append(s.samplers, s.selector.New(s.source, draws, size))
	}
}
