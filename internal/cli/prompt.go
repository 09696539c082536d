package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"golang.org/x/term"

	"xkpass/internal/phrase"
)

// rollAtTerminal asks for rolls, a line at a time, until there are enough.
func (d diceOptions) rollAtTerminal(c *console, deck *phrase.Deck) (_ *phrase.Phrase, leftOver bool, _ error) {
	c.say(fmt.Sprintf("type your %ss as %s, any number to a line; they stay hidden", d.noun(), d.faces()))
	restore, err := hideTyping(c.stdin)
	if err != nil {
		return nil, false, err
	}
	defer restore()

	keys, rolled := bufio.NewReader(c.stdin), 0
	var pending []int
	passphrase, err := deck.Roll(d.sides, func(needed int) (int, error) {
		for len(pending) == 0 {
			line, err := c.askHidden(keys, fmt.Sprintf("%d done, %d to go: ", rolled, needed))
			if errors.Is(err, io.EOF) {
				err = d.tooFew(rolled, needed)
			}
			if err != nil {
				return 0, err
			}
			if pending, err = d.parseLine(line); err != nil {
				c.show(fmt.Sprintf("xkpass: %v; type that line again\r\n", err))
			}
		}
		face := pending[0]
		pending, rolled = pending[1:], rolled+1
		return face, nil
	})
	return passphrase, len(pending) > 0, err
}

// hideTyping puts the terminal into raw mode until restore is called, or a signal ends the program.
func hideTyping(terminal *os.File) (restore func(), err error) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	before, err := term.MakeRaw(int(terminal.Fd()))
	if err != nil {
		signal.Stop(signals)
		return nil, fmt.Errorf("cannot hide what is typed: %w", err)
	}
	restore = func() {
		_ = term.Restore(int(terminal.Fd()), before)
		signal.Stop(signals)
	}
	go func() {
		received, _ := (<-signals).(syscall.Signal)
		restore()
		os.Exit(128 + int(received))
	}()
	return restore, nil
}

// askHidden reads a line from a raw terminal, and shows a star for each key.
func (c *console) askHidden(keys *bufio.Reader, prompt string) (string, error) {
	const ctrlC, ctrlD, ctrlU, del = 0x03, 0x04, 0x15, 0x7f
	c.show(prompt)
	defer c.show("\r\n")
	var line []rune
	erase := func(count int) {
		line = line[:len(line)-count]
		c.show(strings.Repeat("\b \b", count))
	}
	for {
		switch key, _, err := keys.ReadRune(); {
		case err != nil:
			return "", err
		case key == ctrlC:
			return "", errInterrupted
		case key == ctrlD && len(line) == 0:
			return "", io.EOF
		case key == '\r' || key == '\n' || key == ctrlD:
			return string(line), nil
		case key == '\b' || key == del:
			erase(min(len(line), 1))
		case key == ctrlU:
			erase(len(line))
		case key == ' ':
			line = append(line, key)
			c.show(" ")
		default:
			line = append(line, key)
			c.show("*")
		}
	}
}
