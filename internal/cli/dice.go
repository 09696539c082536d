package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"

	"xkpass/internal/phrase"
)

type diceOptions struct {
	sides int
	coins bool
}

func rollDice(c *console, list listOptions, wanted phraseOptions, die diceOptions, output outputOptions) error {
	options, err := wanted.settled(output)
	if err != nil {
		return err
	}
	if list.path == stdinPath {
		return wrongCall("stdin cannot be both the word list and the rolls", "give --dict a file")
	}
	if die.coins {
		die.sides = 2
	}
	deck, err := loadDeck(c, list, options, phrase.NoLimit)
	if err != nil {
		return err
	}
	if dropped := deck.List.Dropped.Total(); list.path == "" && dropped > 0 && !deck.UsesTable(die.sides) {
		c.say(fmt.Sprintf("note: the filters or the separator drop %s from %s, so the rolls follow no printed table",
			plural(dropped, "word"), list.name()))
	}

	roll := die.rollFromStream
	if isTerminal(c.stdin) {
		roll = die.rollAtTerminal
	}
	passphrase, leftOver, err := roll(c, deck)
	if err != nil {
		return err
	}
	if leftOver {
		c.say("note: there was more input than needed; the rest was not used")
	}
	return output.deliver(c, passphrase, deck.Strength, "dice")
}

func (d diceOptions) rollFromStream(c *console, deck *phrase.Deck) (_ *phrase.Phrase, leftOver bool, _ error) {
	stdin := c.watch(c.stdin, d.noun()+"s on stdin")
	defer stdin.stop()
	input, rolled := bufio.NewReader(stdin), 0
	passphrase, err := deck.Roll(d.sides, func(needed int) (int, error) {
		face, err := d.readRoll(input)
		if errors.Is(err, io.EOF) {
			return 0, d.tooFew(rolled, needed)
		}
		if rolled++; err != nil {
			return 0, fmt.Errorf("%s %d: %w", d.noun(), rolled, err)
		}
		return face, nil
	})
	// Look only at what has arrived: waiting for the end of stdin could take for ever.
	_, end := d.readRoll(bufio.NewReader(io.LimitReader(input, int64(input.Buffered()))))
	return passphrase, !errors.Is(end, io.EOF), err
}
