package cli

import (
	"bufio"
	"cmp"
	"fmt"

	"xkpass/internal/phrase"
	"xkpass/internal/random"
	"xkpass/internal/sample"
	"xkpass/internal/wordlist"
)

type phraseOptions struct{ phrase.Options }

// settled fills in the number of words, which is 0 if -n was not given.
func (o phraseOptions) settled(output outputOptions) (phrase.Options, error) {
	switch letters := len(o.Acrostic); {
	case letters > 0 && o.Words > 0 && o.Words != letters:
		return phrase.Options{}, wrongCall(fmt.Sprintf("-n asks for %d words, but --acrostic has %d letters", o.Words, letters), "leave out -n")
	case o.MinEntropy > 0:
		o.Words = max(o.Words, 1)
	}
	o.Words, o.Measure = cmp.Or(o.Words, defaultWords), output.entropy || output.json
	return o.Options, nil
}

type drawOptions struct {
	count      int
	selector   *sample.Selector // nil unless given
	sourcePath string
}

// generate is the main job.
func generate(c *console, list listOptions, wanted phraseOptions, draw drawOptions, output outputOptions) error {
	options, err := wanted.settled(output)
	if err != nil {
		return err
	}
	list = list.orStdin(c.stdin)
	readBefore := list.path == stdinPath && partlyRead(c.stdin)
	randomness, err := openRandomness(c, draw.sourcePath, list.path == stdinPath)
	if err != nil {
		return err
	}
	if draw.count > 1 {
		deck, err := loadDeck(c, list, options, phrase.GeneratorLimit)
		if err != nil {
			return err
		}
		list.noteUnnamedStdin(c, deck.ListSize, readBefore)
		return generateBatch(c, deck, randomness, draw, output)
	}

	selector, source := cmp.Or(draw.selector, &sample.Selectors()[0]), randomness.source()
	var passphrase *phrase.Phrase
	var strength phrase.Strength
	err = readList(c, list, func(words *wordlist.List) (err error) {
		passphrase, strength, err = phrase.Stream(words, options, *selector, source)
		return err
	})
	if err := cmp.Or(source.Err(), err); err != nil { // the source's failure is not the list's
		return err
	}
	list.noteUnnamedStdin(c, strength.ListSize, readBefore)
	return output.deliver(c, passphrase, strength, selector.Name)
}

func generateBatch(c *console, deck *phrase.Deck, randomness randomness, draw drawOptions, output outputOptions) error {
	method, next := "index", deck.Draw
	if selector := draw.selector; selector != nil {
		method = selector.Name
		next = func(source *random.Source) (*phrase.Phrase, error) { return deck.DrawWith(*selector, source) }
	}
	// This comes first because a reader like head may not wait for the end.
	output.tellStrength(c, deck.Strength)
	return randomness.stream(c.out, func(source *random.Source, out *bufio.Writer) error {
		for left := draw.count; left > 0; left-- {
			passphrase, err := next(source)
			if err == nil {
				err = output.print(out, passphrase, deck.Strength, method, left == 1)
			}
			if err != nil {
				return err
			}
		}
		return nil
	})
}

func loadDeck(c *console, list listOptions, options phrase.Options, limit phrase.Bits) (deck *phrase.Deck, err error) {
	err = readList(c, list, func(words *wordlist.List) (err error) {
		deck, err = phrase.Load(words, options, limit)
		return err
	})
	return deck, err
}
