package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"

	"xkpass/internal/console"
	"xkpass/internal/dice"
	"xkpass/internal/message"
	"xkpass/internal/phrase"
	"xkpass/internal/wordlist"
)

func rollDice(c *console.Console, o *options) error {
	r, err := newRecipe(o)
	if err != nil {
		return err
	}
	r.noteSettings(c)
	list := r.list
	die := o.die
	if list.path == stdinPath {
		return console.WrongCall("stdin cannot be both the word list and the rolls", "give --dict a file")
	}
	if die.Coins {
		die.Sides = 2
	}
	var game *dice.Game
	err = r.read(c, func(words *wordlist.List) (err error) {
		game, err = dice.NewGame(words, r.phrase, die.Sides, list.path == "")
		return err
	})
	if err != nil {
		return err
	}
	if game.Note != "" {
		c.Note(list.name() + ": " + game.Note)
	}
	r.noteChoices(c, game.Strength(), o.output.entropy)

	roll := rollFromStream
	if console.IsTerminal(c.Stdin) {
		roll = rollAtTerminal
	}
	passphrase, leftOver, err := roll(c, die, game)
	if err != nil {
		return err
	}
	if leftOver {
		c.Note("there was more input than needed; the rest was not used")
	}
	return o.output.deliver(c, passphrase, game.Strength(), "dice", r.blameLength(game.Strength()))
}

// rollFromStream reads rolls from stdin.
func rollFromStream(c *console.Console, die dice.Die, game *dice.Game) (_ *phrase.Phrase, leftOver bool, _ error) {
	stdin := c.Watch(c.Stdin, die.Noun()+"s on stdin")
	defer stdin.Stop()
	input := bufio.NewReader(stdin)
	rolled := 0
	told := map[dice.Miss]bool{}
	passphrase, err := game.Roll(func(needed int) (int, error) {
		face, err := die.ReadRoll(input)
		if errors.Is(err, io.EOF) {
			return 0, die.TooFew(rolled, needed)
		}
		rolled++
		if err != nil {
			return 0, fmt.Errorf("%s %d: %w", die.Noun(), rolled, err)
		}
		return face, nil
	}, func(miss dice.Miss) {
		// Whoever reads the log of a script should not learn that two groups of rolls were the same.
		if miss != dice.AlreadyDrawn && !told[miss] {
			c.Note(fmt.Sprintf("some %ss land on %s, so they are rolled again: the next ones take their place", die.Noun(), message.DescribeMiss(miss)))
		}
		told[miss] = true
	})
	// Look only at what has arrived: waiting for the end of stdin could take for ever.
	_, end := die.ReadRoll(bufio.NewReader(io.LimitReader(input, int64(input.Buffered()))))
	return passphrase, !errors.Is(end, io.EOF), err
}

// rollAtTerminal asks for rolls, a line at a time, until there are enough.
func rollAtTerminal(c *console.Console, die dice.Die, game *dice.Game) (_ *phrase.Phrase, leftOver bool, _ error) {
	c.Say(fmt.Sprintf("type your %ss as %s, any number to a line; they stay hidden", die.Noun(), die.Faces()))
	restore, err := console.HideTyping(c.Stdin)
	if err != nil {
		return nil, false, err
	}
	defer restore()

	keys := bufio.NewReader(c.Stdin)
	rolled := 0
	var pending []int
	passphrase, err := game.Roll(func(needed int) (int, error) {
		for len(pending) == 0 {
			line, err := c.AskHidden(keys, fmt.Sprintf("%d done, %d to go: ", rolled, needed))
			if errors.Is(err, io.EOF) {
				err = die.TooFew(rolled, needed)
			}
			if err != nil {
				return 0, err
			}
			if pending, err = die.ParseLine(line); err != nil {
				c.Show(fmt.Sprintf("xkpass: %v; type that line again\r\n", err))
			}
		}
		face := pending[0]
		pending = pending[1:]
		rolled++
		return face, nil
	}, func(miss dice.Miss) {
		c.Show(fmt.Sprintf("xkpass: those %ss land on %s; roll that word again\r\n", die.Noun(), message.DescribeMiss(miss)))
	})
	return passphrase, len(pending) > 0, err
}
