package phrase

import (
	"math/big"

	"xkpass/internal/random"
	"xkpass/internal/sample"
	"xkpass/internal/strength"
	"xkpass/internal/wordlist"
	"xkpass/internal/wordset"
)

// Held is a list in memory, to draw any number of independent passphrases from.
// Each draw overwrites the Phrase of the one before.
type Held struct {
	Strength

	recipe  *recipe
	fit     *strength.Fit
	choices *big.Int
	// Each group fills some places of the passphrase. They are the pools, each
	// with its own places, unless arranged is set: then fit gives them places for each draw.
	groups     []group
	arranged   bool
	poolPlaces [][]int

	words  [][]byte
	swaps  []int
	phrase Phrase
}

// Hold prepares to draw from words, which were read from list and are distinct.
// Limit is the most strength that the randomness can give.
func Hold(words *wordset.Store, list *wordlist.List, options Options, limit strength.Bits) (*Held, error) {
	r := newRecipe(options, list.Options)
	pools := r.splitIntoPools(words)
	counted := tally{listSize: uint64(words.Len())}
	for number, pool := range pools {
		if err := r.checkSupply(number, pool.words.Len(), list.Summary()); err != nil {
			return nil, err
		}
		counted.poolSizes = append(counted.poolSizes, uint64(pool.words.Len()))
	}
	var groups []group
	if options.NeedsWholeList(list.Options) {
		groups, counted.groups = r.splitIntoGroups(pools)
	}

	overlap := newOverlap(r)
	if overlap.possible {
		overlap.addAll(r.withUpperForms(words))
	}
	figure, err := r.measure(counted, overlap, limit)
	if err != nil {
		return nil, err
	}

	fit := strength.NewFit(r.counts(counted, overlap.branches, limit))
	h := &Held{
		Strength:   figure,
		recipe:     r,
		fit:        fit,
		choices:    fit.Choices(),
		groups:     pools,
		arranged:   fit.Matters(),
		poolPlaces: make([][]int, len(pools)),
		words:      make([][]byte, figure.Words),
		swaps:      make([]int, figure.Words),
	}
	for place, pool := range r.places {
		h.poolPlaces[pool] = append(h.poolPlaces[pool], place)
		pools[pool].places = h.poolPlaces[pool]
	}
	if h.arranged {
		h.groups = groups
	}
	return h, nil
}

// Draw makes a passphrase by picking each word's index.
func (h *Held) Draw(source *random.Source) (*Phrase, error) {
	before := source.Used()
	pick := source.Below
	if h.arranged {
		pick = h.arrange(source.BelowBig(h.choices)).Next
	}
	h.pickWords(pick)
	h.recipe.join(&h.phrase, h.words, pick)
	h.phrase.RandomBits = source.Used() - before
	return &h.phrase, source.Err()
}

// DrawWith makes a passphrase by running selector over the words.
func (h *Held) DrawWith(selector sample.Selector, source *random.Source) (*Phrase, error) {
	if h.recipe.raw {
		selector = selector.WithoutRepeats()
	}
	before := source.Used()
	if h.arranged {
		h.arrange(source.BelowBig(h.choices))
	}
	for i := range h.groups {
		g := &h.groups[i]
		chosen, err := g.sample(selector, source)
		if err != nil {
			return nil, err
		}
		for step, place := range g.places {
			h.words[place] = g.inSomeForm(chosen[step], source.Below)
		}
	}
	h.recipe.join(&h.phrase, h.words, source.Below)
	h.phrase.RandomBits = source.Used() - before
	return &h.phrase, source.Err()
}

// Choices returns how many ways there are to make the passphrase.
func (h *Held) Choices() *big.Int { return new(big.Int).Set(h.choices) }

// Choice returns the passphrase with the given number, which is below Choices.
func (h *Held) Choice(number *big.Int) *Phrase {
	digits := strength.DigitsOf(number)
	if h.arranged {
		digits = h.arrange(number)
	}
	h.pickWords(digits.Next)
	h.recipe.join(&h.phrase, h.words, digits.Next)
	return &h.phrase
}

// Joinings returns how many ways there are to make the passphrase once its words are chosen.
func (h *Held) Joinings() *big.Int { return h.fit.Joinings() }

// Joining returns the passphrase of words with the given number, which is below Joinings.
func (h *Held) Joining(words [][]byte, number *big.Int) *Phrase {
	h.recipe.join(&h.phrase, words, strength.DigitsOf(number).Next)
	return &h.phrase
}

// arrange gives the groups their places in the passphrase with the given number, and returns
// its other choices. An arrangement is as likely as its share of all passphrases.
func (h *Held) arrange(number *big.Int) strength.Digits {
	draws, rest := h.fit.Arrange(number)
	for i := range h.groups {
		g := &h.groups[i]
		g.places = g.places[:0]
		for _, draw := range draws[i] {
			g.places = append(g.places, h.poolPlaces[g.pool][draw])
		}
	}
	return rest
}

// pickWords picks different words for the places of each group. It takes the first
// steps of a Fisher-Yates shuffle, in which step i swaps the word at index i with
// one at i or later, and so fixes the word at i.
func (h *Held) pickWords(pick picker) {
	for i := range h.groups {
		g := &h.groups[i]
		swaps := h.swaps[:len(g.places)]
		size := g.words.Len()
		for step := range swaps {
			swaps[step] = step + pick(size-step)
		}
		g.expectLookups(len(swaps))
		for step, place := range g.places {
			h.words[place] = g.inSomeForm(g.at(traceBack(swaps[step], swaps[:step])), pick)
		}
	}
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
