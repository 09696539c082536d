package phrase

import (
	"slices"

	"xkpass/internal/random"
	"xkpass/internal/sample"
	"xkpass/internal/wordlist"
)

// A Deck holds the distinct words of a list, to draw any number of independent
// passphrases from. Each draw overwrites the Phrase of the one before.
type Deck struct {
	Report
	recipe *recipe
	pools  []pool
	words  [][]byte
	picks  []int
	phrase Phrase
}

type pool struct {
	words *wordlist.Words
	order []uint32 // a permutation of the words, whose first `taken` are in use
	taken int
}

// Load reads the list into a Deck. Limit is the most strength that the randomness can give.
func Load(list *wordlist.List, options Options, limit Bits) (*Deck, error) {
	words, summary, err := list.Distinct()
	if err != nil {
		return nil, err
	}
	r := newRecipe(options, list.Options)
	d := &Deck{Report: Report{List: summary}, recipe: r, pools: make([]pool, r.pools())}
	for i := range d.pools {
		members := r.inPool(words, i)
		if err := r.checkSupply(i, members.Len(), summary); err != nil {
			return nil, err
		}
		d.pools[i] = pool{words: members, order: make([]uint32, members.Len())}
		for j := range d.pools[i].order {
			d.pools[i].order[j] = uint32(j)
		}
	}
	c := newCensus(r, nil)
	c.observe(words)
	d.Strength, err = r.settle(c, limit)
	return d, err
}

// Draw makes a passphrase by picking each word's index.
func (d *Deck) Draw(source *random.Source) (*Phrase, error) {
	before := source.Used()
	d.recipe.compose(&d.phrase, d.pickWords(source.Below), source.Below)
	d.phrase.RandomBits = source.Used() - before
	return &d.phrase, source.Err()
}

// pickWords runs the first steps of a Fisher-Yates shuffle. It then undoes them,
// so that a passphrase depends on its own picks alone.
func (d *Deck) pickWords(pick picker) [][]byte {
	d.words, d.picks = d.words[:0], d.picks[:0]
	for _, place := range d.recipe.places {
		p := &d.pools[place]
		chosen := p.taken + pick(len(p.order)-p.taken)
		d.words, d.picks = append(d.words, p.words.At(int(p.order[chosen]))), append(d.picks, chosen)
		p.order[p.taken], p.order[chosen] = p.order[chosen], p.order[p.taken]
		p.taken++
	}
	for i, chosen := range slices.Backward(d.picks) {
		p := &d.pools[d.recipe.places[i]]
		p.taken--
		p.order[p.taken], p.order[chosen] = p.order[chosen], p.order[p.taken]
	}
	return d.words
}

// DrawWith makes a passphrase by running selector over the words.
func (d *Deck) DrawWith(selector sample.Selector, source *random.Source) (*Phrase, error) {
	if d.recipe.raw {
		selector = selector.WithoutRepeats()
	}
	before := source.Used()
	samples := make([][][]byte, len(d.pools))
	for i, p := range d.pools {
		sampler := selector.New(source, d.recipe.demand(i), uint64(p.words.Len()))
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
