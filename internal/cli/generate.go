package cli

import (
	"bufio"
	"cmp"

	"xkpass/internal/message"
	"xkpass/internal/phrase"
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
	list, err := a.open(p)
	if err != nil {
		return err
	}
	if a.options.count > 1 {
		return a.printBatch(list, randomness)
	}

	selector := cmp.Or(a.options.selector, &sample.Selectors()[0])
	source := randomness.Source()
	passphrase, strength, err := phrase.Draw(list.List, p.Phrase, *selector, source)
	err = list.finish(err)
	if err := cmp.Or(source.Err(), err); err != nil { // a source that fails is not the list's fault
		return err
	}
	a.sayDrawNotes(list, strength)
	return a.deliver(p, passphrase, strength, selector.Name)
}

func (a *app) printBatch(list *input, randomness random.Origin) error {
	o := a.options
	loaded, err := phrase.Load(list.List, list.plan.Phrase)
	if err := list.finish(err); err != nil {
		return err
	}
	// All messages come first, because a reader like head may not wait for the end.
	a.sayDrawNotes(list, loaded.Strength)
	a.console.Say(message.Strength(list.plan, loaded.Strength, o.entropy)...)
	if o.entropy {
		a.console.Say(message.CostOfChoosing(o.count))
	}

	method := "index"
	reused := new(phrase.Phrase)
	next := func(source *random.Source) (*phrase.Phrase, error) { return reused, loaded.DrawInto(reused, source) }
	if o.selector != nil {
		method = o.selector.Name
		next = func(source *random.Source) (*phrase.Phrase, error) { return loaded.DrawWith(*o.selector, source) }
	}
	return randomness.Stream(a.console.Out, func(source *random.Source, out *bufio.Writer) error {
		for left := o.count; left > 0; left-- {
			passphrase, err := next(source)
			if err != nil {
				return err
			}
			if err := o.print(out, passphrase, loaded.Strength, method, left == 1); err != nil {
				return err
			}
		}
		return nil
	})
}

func (a *app) sayDrawNotes(list *input, strength phrase.Strength) {
	a.console.Say(message.DrawNotes(list.plan, list.Info().Dropped, strength, list.wasPartlyRead)...)
	if a.options.entropy {
		a.console.Say(message.Choices(list.plan)...)
	}
}
