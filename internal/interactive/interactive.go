// Package interactive is the dialogue of xkpass -i: choosing a passphrase, and then practising it.
// It reads keys and shows screens of text, and leaves the terminal itself to package console.
package interactive

import (
	"bufio"
	"errors"
	"io"

	"xkpass/internal/phrase"
	"xkpass/internal/strength"
)

// ErrCancelled means that the user has pressed Ctrl-D, or that the keys have ended.
var ErrCancelled = errors.New("cancelled: no passphrase was chosen")

// A Terminal yields the keys as they are pressed, without echo.
type Terminal interface {
	io.Reader
	// Show replaces all that is on the screen.
	Show(text string) error
}

// Offers describes the passphrases to choose from.
type Offers struct {
	Next func() (*phrase.Phrase, error) // may overwrite its previous result
	Bits strength.Centibits             // of a single one
	// MinEntropy is the least strength that choosing may leave.
	MinEntropy strength.Centibits
}

// A Result is the passphrase that the user has taken.
type Result struct {
	Phrase *phrase.Phrase
	Offers int // how many were shown
	// AccentsDiffer says that the user's keyboard has typed an accent in another Unicode form.
	AccentsDiffer bool
}

type dialogue struct {
	terminal Terminal
	keys     keyReader
	result   Result
}

// Run lets the user choose a passphrase and practise it. After Ctrl-C, the error is console.ErrInterrupted.
func Run(terminal Terminal, offers Offers) (Result, error) {
	d := &dialogue{terminal: terminal, keys: keyReader{input: bufio.NewReader(terminal)}}
	if err := d.choose(offers); err != nil {
		return Result{}, err
	}
	if err := d.practise(); err != nil {
		return Result{}, err
	}
	return d.result, nil
}
