package cli

import (
	"bufio"
	"cmp"
	"fmt"

	"xkpass/internal/console"
	"xkpass/internal/phrase"
	"xkpass/internal/random"
	"xkpass/internal/sample"
	"xkpass/internal/strength"
	"xkpass/internal/wordlist"
)

type phraseOptions struct{ phrase.Options }

// settled fills in the number of words, which is 0 if -n was not given.
func (o phraseOptions) settled(output outputOptions) (phrase.Options, error) {
	switch letters := len(o.Acrostic); {
	case letters > 0 && o.Words > 0 && o.Words != letters:
		return phrase.Options{}, console.WrongCall(fmt.Sprintf("-n asks for %d words, but --acrostic has %d letters", o.Words, letters), "leave out -n")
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
func generate(c *console.Console, list listOptions, wanted phraseOptions, draw drawOptions, output outputOptions) error {
	options, err := wanted.settled(output)
	if err != nil {
		return err
	}
	list = list.orStdin(c.Stdin)
	readBefore := list.path == stdinPath && partlyRead(c.Stdin)
	randomness, err := openRandomness(c, draw.sourcePath, list.path == stdinPath)
	if err != nil {
		return err
	}
	if draw.count > 1 {
		held, err := holdList(c, list, options)
		if err != nil {
			return err
		}
		list.noteUnnamedStdin(c, held.ListSize, readBefore)
		return generateBatch(c, held, randomness, draw, output)
	}

	selector, source := cmp.Or(draw.selector, &sample.Selectors()[0]), randomness.Source()
	var passphrase *phrase.Phrase
	var figure phrase.Strength
	err = readList(c, list, func(words *wordlist.List) (err error) {
		passphrase, figure, err = phrase.Stream(words, options, *selector, source)
		return err
	})
	if err := cmp.Or(source.Err(), err); err != nil { // the source's failure is not the list's
		return err
	}
	list.noteUnnamedStdin(c, figure.ListSize, readBefore)
	return output.deliver(c, passphrase, figure, selector.Name)
}

func generateBatch(c *console.Console, held *phrase.Held, randomness random.Origin, draw drawOptions, output outputOptions) error {
	method, next := "index", held.Draw
	if selector := draw.selector; selector != nil {
		method = selector.Name
		next = func(source *random.Source) (*phrase.Phrase, error) { return held.DrawWith(*selector, source) }
	}
	// This comes first because a reader like head may not wait for the end.
	c.TellStrength(held.Strength, output.entropy)
	return randomness.Stream(c.Out, func(source *random.Source, out *bufio.Writer) error {
		for left := draw.count; left > 0; left-- {
			passphrase, err := next(source)
			if err == nil {
				err = output.print(out, passphrase, held.Strength, method, left == 1)
			}
			if err != nil {
				return err
			}
		}
		return nil
	})
}

func holdList(c *console.Console, list listOptions, options phrase.Options) (held *phrase.Held, err error) {
	err = readList(c, list, func(l *wordlist.List) error {
		words, err := l.Distinct()
		if err == nil {
			held, err = phrase.Hold(words, l, options, strength.GeneratorLimit)
		}
		return err
	})
	return held, err
}
