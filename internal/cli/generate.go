package cli

import (
	"bufio"
	"cmp"
	"fmt"
	"math"

	"xkpass/internal/console"
	"xkpass/internal/phrase"
	"xkpass/internal/random"
	"xkpass/internal/sample"
	"xkpass/internal/strength"
	"xkpass/internal/wordlist"
)

type drawOptions struct {
	count      int
	selector   *sample.Selector // nil unless given
	sourcePath string
}

// generate is the main job.
func generate(c *console.Console, o *options) error {
	r, err := newRecipe(o)
	if err != nil {
		return err
	}
	r.list = r.list.orStdin(c.Stdin)
	readBefore := r.list.path == stdinPath && partlyRead(c.Stdin)
	randomness, err := openRandomness(c, o.draw.sourcePath, r.list.path == stdinPath)
	if err != nil {
		return err
	}

	selector, source := *cmp.Or(o.draw.selector, &sample.Selectors()[0]), randomness.Source()
	var held *phrase.Held
	var passphrase *phrase.Phrase
	var figure phrase.Strength
	if o.draw.count > 1 || r.phrase.NeedsWholeList(r.list.Options) {
		if held, err = r.hold(c); err == nil {
			figure = held.Strength
		}
	} else {
		err = r.read(c, func(list *wordlist.List) (err error) {
			passphrase, figure, err = phrase.Stream(list, r.phrase, selector, source)
			return err
		})
	}
	if err := cmp.Or(source.Err(), err); err != nil { // the source's failure is not the list's
		return err
	}
	r.list.noteUnnamedStdin(c, figure.ListSize, readBefore)
	r.noteChoices(c, figure, o.output.entropy)

	if o.draw.count > 1 {
		return generateBatch(c, held, randomness, o.draw, o.output)
	}
	if held != nil {
		if passphrase, err = held.DrawWith(selector, source); err != nil {
			return err
		}
	}
	return o.output.deliver(c, passphrase, figure, selector.Name)
}

func generateBatch(c *console.Console, held *phrase.Held, randomness random.Origin, draw drawOptions, output outputOptions) error {
	method, next := "index", held.Draw
	if selector := draw.selector; selector != nil {
		method = selector.Name
		next = func(source *random.Source) (*phrase.Phrase, error) { return held.DrawWith(*selector, source) }
	}
	// This comes first because a reader like head may not wait for the end.
	if c.TellStrength(held.Strength, output.entropy); output.entropy {
		c.Say(fmt.Sprintf("note: that is for any one line; picking a favourite of the %d can cost %.1f bits",
			draw.count, math.Ceil(10*math.Log2(float64(draw.count)))/10))
	}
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

// hold reads the list into memory, to draw from with computer randomness.
func (r *recipe) hold(c *console.Console) (held *phrase.Held, err error) {
	err = r.read(c, func(list *wordlist.List) error {
		words, err := list.Distinct()
		if err == nil {
			held, err = phrase.Hold(words, list, r.phrase, strength.GeneratorLimit)
		}
		return err
	})
	return held, err
}
