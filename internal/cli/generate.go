package cli

import (
	"bufio"
	"cmp"
	"fmt"
	"math"

	"xkpass/internal/console"
	"xkpass/internal/message"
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

// A generator does the main job.
type generator struct {
	*recipe
	console    *console.Console
	draw       drawOptions
	output     outputOptions
	randomness random.Origin
	// stdinWasRead says that someone had read from stdin before it was taken as the list.
	stdinWasRead bool
}

func generate(c *console.Console, o *options) error {
	r, err := newRecipe(o)
	if err != nil {
		return err
	}
	r.noteSettings(c)
	listIsStdin := r.list.path == stdinPath
	randomness, err := openRandomness(c, o.draw.sourcePath, listIsStdin)
	if err != nil {
		return err
	}
	defer randomness.Close()
	g := &generator{
		recipe:       r,
		console:      c,
		draw:         o.draw,
		output:       o.output,
		randomness:   randomness,
		stdinWasRead: listIsStdin && partlyRead(c.Stdin),
	}
	if g.draw.count > 1 {
		return g.printBatch()
	}
	return g.deliverOne()
}

func (g *generator) deliverOne() error {
	selector := *cmp.Or(g.draw.selector, &sample.Selectors()[0])
	draw := g.drawStreaming
	if g.phrase.NeedsWholeList(g.list.Options) {
		draw = g.drawHeld
	}
	source := g.randomness.Source()
	passphrase, figure, err := draw(selector, source)
	if source.Err() != nil { // its failure is not the list's
		return source.Err()
	}
	if err != nil {
		return err
	}
	g.noteOutcome(figure)
	return g.output.deliver(g.console, passphrase, figure, selector.Name, g.blameLength(figure))
}

func (g *generator) drawStreaming(selector sample.Selector, source *random.Source) (passphrase *phrase.Phrase, figure phrase.Strength, err error) {
	err = g.read(g.console, func(list *wordlist.List) (err error) {
		passphrase, figure, err = phrase.Stream(list, g.phrase, selector, source)
		return err
	})
	return passphrase, figure, err
}

func (g *generator) drawHeld(selector sample.Selector, source *random.Source) (*phrase.Phrase, phrase.Strength, error) {
	held, err := g.hold(g.console)
	if err != nil {
		return nil, phrase.Strength{}, err
	}
	passphrase, err := held.DrawWith(selector, source)
	return passphrase, held.Strength, err
}

func (g *generator) noteOutcome(figure phrase.Strength) {
	g.list.noteUnnamedStdin(g.console, figure.ListSize, g.stdinWasRead)
	g.noteChoices(g.console, figure, g.output.entropy)
}

func (g *generator) printBatch() error {
	held, err := g.hold(g.console)
	if err != nil {
		return err
	}
	// All messages come first, because a reader like head may not wait for the end.
	g.noteOutcome(held.Strength)
	g.console.Say(message.Strength(held.Strength, g.output.entropy, g.blameLength(held.Strength))...)
	if g.output.entropy {
		cost := math.Ceil(10*math.Log2(float64(g.draw.count))) / 10
		g.console.Note(fmt.Sprintf("that is for any one line; picking a favourite of the %d can cost %.1f bits", g.draw.count, cost))
	}

	method := "index"
	next := held.Draw
	if selector := g.draw.selector; selector != nil {
		method = selector.Name
		next = func(source *random.Source) (*phrase.Phrase, error) { return held.DrawWith(*selector, source) }
	}
	return g.randomness.Stream(g.console.Out, func(source *random.Source, out *bufio.Writer) error {
		for left := g.draw.count; left > 0; left-- {
			passphrase, err := next(source)
			if err != nil {
				return err
			}
			if err := g.output.print(out, passphrase, held.Strength, method, left == 1); err != nil {
				return err
			}
		}
		return nil
	})
}

// hold reads the list into memory, to draw from with computer randomness.
func (r *recipe) hold(c *console.Console) (held *phrase.LoadedList, err error) {
	err = r.read(c, func(list *wordlist.List) error {
		words, err := list.Distinct()
		if err != nil {
			return err
		}
		held, err = phrase.NewLoadedList(words, list, r.phrase, strength.GeneratorLimit)
		return err
	})
	return held, err
}
