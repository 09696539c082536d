package phrase

import (
	"cmp"

	"xkpass/internal/random"
	"xkpass/internal/sample"
	"xkpass/internal/strength"
	"xkpass/internal/word"
	"xkpass/internal/wordset"
)

// defaultCountLimit applies if Options.CountLimit is zero. So many fingerprints take about 750 MB.
const defaultCountLimit = 50_000_000

// Draw makes one passphrase.
// Unless the options need the whole list, it draws while the list is being read, and keeps only the words it may need.
func Draw(list List, options Options, selector sample.Selector, source *random.Source) (*Phrase, Strength, error) {
	info := list.Info()
	if options.NeedsWholeList(info) {
		loaded, err := Load(list, options)
		if err != nil {
			return nil, Strength{}, err
		}
		phrase, err := loaded.DrawWith(selector, source)
		return phrase, loaded.Strength, err
	}
	spec, err := newCheckedSpec(options, info)
	if err != nil {
		return nil, Strength{}, err
	}
	if info.Raw {
		selector = selector.AssumeDistinct()
	}
	s := &stream{list: list, spec: spec, selector: selector, source: source}
	return s.draw()
}

// A stream is one draw from a list that is being read.
type stream struct {
	list     List
	spec     *spec
	selector sample.Selector
	source   *random.Source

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
			return nil, Strength{}, ErrUnprintable
		}
	}
	phrase := s.spec.newPhrase(words, s.source.IntN)
	phrase.RandomBits = s.source.Used()
	if err := s.source.Err(); err != nil {
		return nil, Strength{}, err
	}
	return phrase, result, nil
}

// drawByKey is the default draw. Repeats and order make no difference to a keyed sampler,
// so it takes each batch on whichever core has parsed it.
func (s *stream) drawByKey() (Strength, error) {
	s.startSamplers(nil)
	var counter *counter
	onWorker := s.offer
	switch {
	case !s.list.Info().MayRepeat:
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

	for batch, err := range s.list.Batches(onWorker) {
		if err := cmp.Or(err, s.source.Err()); err != nil {
			return Strength{}, err
		}
		counter.add(batch)
		if counter.listSize >= cmp.Or(s.spec.CountLimit, defaultCountLimit) {
			counter.stopped.Store(true)
		}
	}
	return s.finish(counter)
}

// offer gives each word of batch to the sampler of its pool.
func (s *stream) offer(batch *wordset.Batch) {
	for pool, sampler := range s.samplers {
		sampler.Add(s.spec.inPool(batch, pool))
	}
}

// takeSamples ends the pass that fed the samplers. It fails if the source of randomness has failed.
func (s *stream) takeSamples() error {
	if err := s.source.Err(); err != nil {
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
func (s *stream) finish(counter *counter) (Strength, error) {
	if err := s.takeSamples(); err != nil {
		return Strength{}, err
	}
	for pool, words := range s.samples {
		if err := s.spec.checkEnoughWords(pool, len(words), s.list.Info()); err != nil {
			return Strength{}, err
		}
	}
	return s.spec.measure(counter.listCounts, counter.overlap, strength.GeneratorLimit)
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
