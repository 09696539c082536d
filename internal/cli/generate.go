package cli

import (
	"bufio"
	"cmp"

	"xkpass/internal/chars"
	"xkpass/internal/flag"
	"xkpass/internal/message"
	"xkpass/internal/phrase"
	"xkpass/internal/plan"
	"xkpass/internal/random"
	"xkpass/internal/sample"
)

// generate is the main command.
func (a *app) generate([]string) error {
	p, err := a.plan()
	if err != nil {
		return err
	}
	randomness, err := a.openRandomness()
	if err != nil {
		return err
	}
	defer randomness.Close()
	if a.options.interactive {
		return a.chooseAndPractise(p, randomness.Source())
	}
	if a.options.count == 1 && !p.RandomChars {
		return a.drawWhileReading(p, randomness.Source())
	}

	g, err := a.newGenerator(p)
	if err != nil {
		return err
	}
	if a.options.count > 1 {
		return a.printBatch(p, g, randomness)
	}
	passphrase, err := g.next(randomness.Source())
	if err != nil {
		return err
	}
	return a.deliver(p, passphrase, g.strength, g.method)
}

// drawWhileReading makes the one passphrase of a plain run.
func (a *app) drawWhileReading(p *plan.Plan, source *random.Source) error {
	list, err := a.open(p)
	if err != nil {
		return err
	}
	selector := cmp.Or(a.options.selector, &sample.Selectors()[0])
	passphrase, strength, err := phrase.Draw(list.List, p.Phrase, *selector, source)
	err = list.finish(err)
	if err := cmp.Or(source.Err(), err); err != nil { // a source that fails is not the list's fault
		return err
	}
	a.sayDrawNotes(list, strength)
	return a.deliver(p, passphrase, strength, selector.Name)
}

// A generator makes any number of passphrases, of words in memory or of random characters.
type generator struct {
	strength phrase.Strength
	method   string // as the JSON names it
	// next returns a passphrase that is valid until its next call.
	next func(*random.Source) (*phrase.Phrase, error)
}

func (a *app) newGenerator(p *plan.Plan) (generator, error) {
	if p.RandomChars {
		characters, err := chars.New(p.Chars)
		if err != nil {
			return generator{}, message.ListError(p, err)
		}
		return generator{characters.Strength, string(flag.RandomChars), reusing(characters.DrawInto)}, nil
	}

	list, err := a.open(p)
	if err != nil {
		return generator{}, err
	}
	loaded, err := phrase.Load(list.List, p.Phrase)
	if err := list.finish(err); err != nil {
		return generator{}, err
	}
	a.sayDrawNotes(list, loaded.Strength)
	selector := a.options.selector
	if selector == nil {
		return generator{loaded.Strength, "index", reusing(loaded.DrawInto)}, nil
	}
	next := func(source *random.Source) (*phrase.Phrase, error) { return loaded.DrawWith(*selector, source) }
	return generator{loaded.Strength, selector.Name, next}, nil
}

// reusing draws every passphrase into the same memory.
func reusing(drawInto func(*phrase.Phrase, *random.Source) error) func(*random.Source) (*phrase.Phrase, error) {
	reused := new(phrase.Phrase)
	return func(source *random.Source) (*phrase.Phrase, error) { return reused, drawInto(reused, source) }
}

func (a *app) printBatch(p *plan.Plan, g generator, randomness random.Origin) error {
	o := a.options
	// All messages come first, because a reader like head may not wait for the end.
	a.console.Say(message.Strength(p, g.strength, o.entropy)...)
	if o.entropy {
		a.console.Say(message.CostOfChoosing(o.count))
	}
	return randomness.Stream(a.console.Out, func(source *random.Source, out *bufio.Writer) error {
		for left := o.count; left > 0; left-- {
			passphrase, err := g.next(source)
			if err != nil {
				return err
			}
			if err := o.print(out, passphrase, g.strength, g.method, left == 1); err != nil {
				return err
			}
		}
		return nil
	})
}

func (a *app) sayDrawNotes(list *input, strength phrase.Strength) {
	a.console.Say(message.DrawNotes(list.plan, list.Info().Dropped, strength, list.stdinUse)...)
	if a.options.entropy {
		a.console.Say(message.Choices(list.plan)...)
	}
}
