package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"

	"xkpass/internal/console"
	"xkpass/internal/dice"
	"xkpass/internal/phrase"
	"xkpass/internal/strength"
	"xkpass/internal/wordlist"
)

func rollDice(c *console.Console, list listOptions, wanted phraseOptions, die dice.Die, output outputOptions) error {
	options, err := wanted.settled(output)
	if err != nil {
		return err
	}
	if list.path == stdinPath {
		return console.WrongCall("stdin cannot be both the word list and the rolls", "give --dict a file")
	}
	if die.Coins {
		die.Sides = 2
	}
	var held *phrase.Held
	var table *dice.Table
	var dropped uint64
	err = readList(c, list, func(l *wordlist.List) error {
		words, err := l.Distinct()
		if err != nil {
			return err
		}
		if dropped = l.Summary().Dropped.Total(); len(options.Acrostic) == 0 {
			table = dice.TableInOrder(words, die.Sides)
		}
		held, err = phrase.Hold(words, l, options, strength.NoLimit)
		return err
	})
	if err != nil {
		return err
	}
	if list.path == "" && dropped > 0 && table == nil {
		c.Say(fmt.Sprintf("note: the filters or the separator drop %s from %s, so the rolls follow no printed table",
			console.Plural(dropped, "word"), list.name()))
	}

	roll := rollFromStream
	if console.IsTerminal(c.Stdin) {
		roll = rollAtTerminal
	}
	passphrase, leftOver, err := roll(c, die, func(next dice.Roller) (*phrase.Phrase, error) {
		return dice.Roll(held, table, die.Sides, next)
	})
	if err != nil {
		return err
	}
	if leftOver {
		c.Say("note: there was more input than needed; the rest was not used")
	}
	return output.deliver(c, passphrase, held.Strength, "dice")
}

// A diceDraw makes a passphrase from the rolls that it asks for.
type diceDraw func(dice.Roller) (*phrase.Phrase, error)

// rollFromStream reads rolls from stdin.
func rollFromStream(c *console.Console, d dice.Die, draw diceDraw) (_ *phrase.Phrase, leftOver bool, _ error) {
	stdin := c.Watch(c.Stdin, d.Noun()+"s on stdin")
	defer stdin.Stop()
	input, rolled := bufio.NewReader(stdin), 0
	passphrase, err := draw(func(needed int) (int, error) {
		face, err := d.ReadRoll(input)
		if errors.Is(err, io.EOF) {
			return 0, d.TooFew(rolled, needed)
		}
		if rolled++; err != nil {
			return 0, fmt.Errorf("%s %d: %w", d.Noun(), rolled, err)
		}
		return face, nil
	})
	// Look only at what has arrived: waiting for the end of stdin could take for ever.
	_, end := d.ReadRoll(bufio.NewReader(io.LimitReader(input, int64(input.Buffered()))))
	return passphrase, !errors.Is(end, io.EOF), err
}

// rollAtTerminal asks for rolls, a line at a time, until there are enough.
func rollAtTerminal(c *console.Console, d dice.Die, draw diceDraw) (_ *phrase.Phrase, leftOver bool, _ error) {
	c.Say(fmt.Sprintf("type your %ss as %s, any number to a line; they stay hidden", d.Noun(), d.Faces()))
	restore, err := console.HideTyping(c.Stdin)
	if err != nil {
		return nil, false, err
	}
	defer restore()

	keys, rolled := bufio.NewReader(c.Stdin), 0
	var pending []int
	passphrase, err := draw(func(needed int) (int, error) {
		for len(pending) == 0 {
			line, err := c.AskHidden(keys, fmt.Sprintf("%d done, %d to go: ", rolled, needed))
			if errors.Is(err, io.EOF) {
				err = d.TooFew(rolled, needed)
			}
			if err != nil {
				return 0, err
			}
			if pending, err = d.ParseLine(line); err != nil {
				c.Show(fmt.Sprintf("xkpass: %v; type that line again\r\n", err))
			}
		}
		face := pending[0]
		pending, rolled = pending[1:], rolled+1
		return face, nil
	})
	return passphrase, len(pending) > 0, err
}
