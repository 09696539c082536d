package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"unicode"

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

// readRoll returns the next roll, counted from 0. Its errors never quote the input, which is secret.
func (d diceOptions) readRoll(input io.RuneReader) (int, error) {
	r, _, err := input.ReadRune()
	for err == nil && separatesRolls(r) {
		r, _, err = input.ReadRune()
	}
	switch {
	case err != nil:
		return 0, err
	case d.coins && unicode.ToLower(r) == 'h':
		return 0, nil
	case d.coins && unicode.ToLower(r) == 't':
		return 1, nil
	case d.coins:
		return 0, errors.New("want h or t")
	}
	face := 0
	for err == nil && !separatesRolls(r) {
		if face = face*10 + int(r-'0'); r < '0' || r > '9' || face < 1 || face > d.sides {
			return 0, fmt.Errorf("want %s", d.faces())
		}
		if d.sides < 10 {
			break
		}
		if r, _, err = input.ReadRune(); err != nil && !errors.Is(err, io.EOF) {
			return 0, err
		}
	}
	return face - 1, nil
}

func (d diceOptions) tooFew(rolled, needed int) error {
	return fmt.Errorf("too few %ss: got %d, and need at least %d more", d.noun(), rolled, needed)
}

func separatesRolls(r rune) bool { return unicode.IsSpace(r) || r == ',' || r == '\ufeff' }

func (d diceOptions) noun() string {
	if d.coins {
		return "flip"
	}
	return "roll"
}

func (d diceOptions) faces() string {
	switch {
	case d.coins:
		return "h or t"
	case d.sides < 10:
		return fmt.Sprintf("digits from 1 to %d", d.sides)
	}
	return fmt.Sprintf("numbers from 1 to %d, with spaces between", d.sides)
}
