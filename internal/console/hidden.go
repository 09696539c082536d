package console

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"sync"
	"syscall"

	"golang.org/x/term"
)

// HideTyping puts the terminal into raw mode until restore is called, or a signal ends the program.
func HideTyping(terminal *os.File) (restore func(), err error) { return makeRaw(terminal, func() {}) }

// makeRaw is HideTyping, and calls cleanUp before it restores the terminal.
func makeRaw(terminal *os.File, cleanUp func()) (restore func(), err error) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	before, err := term.MakeRaw(int(terminal.Fd()))
	if err != nil {
		signal.Stop(signals)
		return nil, fmt.Errorf("cannot hide what is typed: %w", err)
	}
	restore = sync.OnceFunc(func() {
		cleanUp()
		_ = term.Restore(int(terminal.Fd()), before)
		signal.Stop(signals)
	})
	go func() {
		received, _ := (<-signals).(syscall.Signal)
		restore()
		os.Exit(128 + int(received))
	}()
	return restore, nil
}

// AskHidden reads a line from a raw terminal, and shows a star for each key.
func (c *Console) AskHidden(keys *bufio.Reader, prompt string) (string, error) {
	const ctrlC, ctrlD, ctrlU, del = 0x03, 0x04, 0x15, 0x7f
	c.Show(prompt)
	defer c.Show("\r\n")
	var line []rune
	erase := func(count int) {
		line = line[:len(line)-count]
		c.Show(strings.Repeat("\b \b", count))
	}
	for {
		switch key, _, err := keys.ReadRune(); {
		case err != nil:
			return "", err
		case key == ctrlC:
			return "", ErrInterrupted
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
			c.Show(" ")
		default:
			line = append(line, key)
			c.Show("*")
		}
	}
}
