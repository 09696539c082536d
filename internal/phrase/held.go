package phrase

import (
	"cmp"
	"math/big"
	"slices"

	"xkpass/internal/random"
	"xkpass/internal/sample"
	"xkpass/internal/strength"
	"xkpass/internal/wordlist"
)

// Held is a list in memory, to draw any number of independent passphrases from.
// Each draw overwrites the Phrase of the one before.
type Held struct {
	Strength

	recipe *recipe
	counts strength.Counts
	pools  []heldPool

	words  [][]byte
	picks  []int
	phrase Phrase
}

type heldPool struct {
	words   *wordlist.Store
	batches []*wordlist.Batch // the same words, once a selector has needed them
	places  []int             // of the passphrase that it fills
	// slices has the same words too, if they are few. Looking them up there saves a tenth of the time of a large batch.
	slices [][]byte
}

func newHeldPool(words *wordlist.Store) heldPool {
	const few = 1 << 14
	if words.Len() > few {
		return heldPool{words: words}
	}
	return heldPool{words: words, slices: slices.AppendSeq(make([][]byte, 0, words.Len()), words.All())}
}

func (p *heldPool) at(i int) []byte {
	if p.slices != nil {
		return p.slices[i]
	}
	return p.words.At(i)
}

// Hold prepares to draw from words, which were read from list and are distinct.
// Limit is the most strength that the randomness can give.
func Hold(words *wordlist.Store, list *wordlist.List, options Options, limit strength.Bits) (*Held, error) {
	r := newRecipe(options, list.Options)
	h, counted := &Held{recipe: r}, tally{listSize: uint64(words.Len())}
	byPool := map[int]*wordlist.Store{0: words}
	if r.initials != nil {
		byPool = words.Split(r.poolOf)
	}
	for pool := range r.pools() {
		members := cmp.Or(byPool[pool], new(wordlist.Store))
		if err := r.checkSupply(pool, members.Len(), list.Summary()); err != nil {
			return nil, err
		}
		h.pools, counted.poolSizes = append(h.pools, newHeldPool(members)), append(counted.poolSizes, uint64(members.Len()))
	}

	overlap := newOverlap(r)
	overlap.addAll(words)
	var err error
	if h.Strength, err = r.measure(counted, overlap, limit); err != nil {
		return nil, err
	}

	h.counts = r.counts(counted, overlap.branches, limit)
	for place, pool := range r.places {
		h.pools[pool].places = append(h.pools[pool].places, place)
	}
	h.words, h.picks = make([][]byte, h.Words), make([]int, h.Words)
	return h, nil
}

// Draw makes a passphrase by picking each word's index.
func (h *Held) Draw(source *random.Source) (*Phrase, error) {
	before := source.Used()
	h.recipe.join(&h.phrase, h.pickWords(source.Below), source.Below)
	h.phrase.RandomBits = source.Used() - before
	return &h.phrase, source.Err()
}

// pickWords picks different words for the places of each pool. It takes the first
// steps of a Fisher-Yates shuffle, in which step i swaps the word at index i with
// one at i or later, and so fixes the word at i.
func (h *Held) pickWords(pick picker) [][]byte {
	for i := range h.pools {
		pool := &h.pools[i]
		swaps, size := h.picks[:len(pool.places)], pool.words.Len()
		for step := range swaps {
			swaps[step] = step + pick(size-step)
		}
		for step, place := range pool.places {
			h.words[place] = pool.at(traceBack(swaps[step], swaps[:step]))
		}
	}
	return h.words
}

// traceBack returns the first index of the word that swaps have moved to index.
// Undoing the swaps, last first, finds it without moving any word. Only one
// direction needs a test: index is always above the step, so it is never the swap's lower end.
func traceBack(index int, swaps []int) int {
	for step := len(swaps) - 1; step >= 0; step-- {
		if index == swaps[step] {
			index = step
		}
	}
	return index
}

// DrawWith makes a passphrase by running selector over the words.
func (h *Held) DrawWith(selector sample.Selector, source *random.Source) (*Phrase, error) {
	if h.recipe.raw {
		selector = selector.WithoutRepeats()
	}
	before := source.Used()
	for i := range h.pools {
		pool := &h.pools[i]
		if pool.batches == nil {
			pool.batches = pool.words.Batches()
		}
		sampler := selector.New(source, len(pool.places), uint64(pool.words.Len()))
		for _, batch := range pool.batches {
			sampler.Add(batch)
		}
		chosen, err := sampler.Sample()
		if err != nil {
			return nil, err
		}
		for step, place := range pool.places {
			h.words[place] = chosen[step]
		}
	}
	h.recipe.join(&h.phrase, h.words, source.Below)
	h.phrase.RandomBits = source.Used() - before
	return &h.phrase, source.Err()
}

// Choices returns how many ways there are to make the passphrase.
func (h *Held) Choices() *big.Int { return h.counts.Choices() }

// Choice returns the passphrase with the given number, which is below Choices and is used up.
func (h *Held) Choice(number *big.Int) *Phrase {
	pick := digitsOf(number)
	h.recipe.join(&h.phrase, h.pickWords(pick), pick)
	return &h.phrase
}

// Joinings returns how many ways there are to make the passphrase once its words are chosen.
func (h *Held) Joinings() *big.Int { return h.counts.Endings() }

// Joining returns the passphrase of words with the given number, which is below Joinings and is used up.
func (h *Held) Joining(words [][]byte, number *big.Int) *Phrase {
	h.recipe.join(&h.phrase, words, digitsOf(number))
	return &h.phrase
}

// digitsOf returns a picker that takes the digits of number, lowest first, each
// in the base that it is asked for. If number is uniform below the product of
// those bases, the digits are uniform and independent.
func digitsOf(number *big.Int) picker {
	return func(base int) int {
		_, digit := number.QuoRem(number, big.NewInt(int64(base)), new(big.Int))
		return int(digit.Int64())
	}
}
