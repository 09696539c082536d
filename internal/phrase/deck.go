package phrase

import (
	"xkpass/internal/random"
	"xkpass/internal/sample"
	"xkpass/internal/wordlist"
)

// A Deck holds the distinct words of a list, to draw any number of independent
// passphrases from. Each draw overwrites the Phrase of the one before.
type Deck struct {
	Strength
	List wordlist.Summary

	recipe *recipe
	pools  []pool
	words  [][]byte
	picks  []int
	phrase Phrase
}

type pool struct {
	words  *wordlist.Words
	places []int // of the passphrase that it fills
}

// Load reads the list into a Deck. Limit is the most strength that the randomness can give.
func Load(list *wordlist.List, options Options, limit Bits) (*Deck, error) {
	words, summary, err := list.Distinct()
	if err != nil {
		return nil, err
	}
	r := newRecipe(options, list.Options)
	d := &Deck{List: summary, recipe: r, pools: make([]pool, r.pools())}
	for i := range d.pools {
		d.pools[i].words = r.inPool(words, i)
		if err := r.checkSupply(i, d.pools[i].words.Len(), summary); err != nil {
			return nil, err
		}
	}
	c := newCensus(r, nil)
	c.observe(words)
	if d.Strength, err = r.settle(c, limit); err != nil {
		return nil, err
	}
	for place, i := range r.places {
		d.pools[i].places = append(d.pools[i].places, place)
	}
	d.words, d.picks = make([][]byte, d.Length), make([]int, d.Length)
	return d, nil
}

// Draw makes a passphrase by picking each word's index.
func (d *Deck) Draw(source *random.Source) (*Phrase, error) {
	before := source.Used()
	d.recipe.compose(&d.phrase, d.pickWords(source.Below), source.Below)
	d.phrase.RandomBits = source.Used() - before
	return &d.phrase, source.Err()
}

// pickWords picks different words for the places of each pool.
func (d *Deck) pickWords(pick picker) [][]byte {
	for _, p := range d.pools {
		picks, size := d.picks[:len(p.places)], p.words.Len()
		for step := range picks {
			picks[step] = step + pick(size-step)
		}
		for step, place := range p.places {
			d.words[place] = p.words.At(traceBack(picks[step], picks[:step]))
		}
	}
	return d.words
}

// traceBack returns which word has come to stand at index during a Fisher-Yates
// shuffle whose step i swapped places i and swaps[i]. No word has to move.
func traceBack(index int, swaps []int) int {
	for step := len(swaps) - 1; step >= 0; step-- {
		if index == swaps[step] {
			index = step
		}
	}
	return index
}

// DrawWith makes a passphrase by running selector over the words.
func (d *Deck) DrawWith(selector sample.Selector, source *random.Source) (*Phrase, error) {
	if d.recipe.raw {
		selector = selector.WithoutRepeats()
	}
	before := source.Used()
	samples := make([][][]byte, len(d.pools))
	for i, p := range d.pools {
		sampler := selector.New(source, len(p.places), uint64(p.words.Len()))
		sampler.Add(p.words)
		var err error
		if samples[i], err = sampler.Sample(); err != nil {
			return nil, err
		}
	}
	d.recipe.compose(&d.phrase, d.recipe.arrange(samples), source.Below)
	d.phrase.RandomBits = source.Used() - before
	return &d.phrase, source.Err()
}
