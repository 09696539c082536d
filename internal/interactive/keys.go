package interactive

import (
	"bufio"
	"errors"
	"io"
	"unicode"

	"xkpass/internal/console"
)

// Keys, as a raw terminal sends them.
const (
	ctrlC     = '\x03'
	ctrlD     = '\x04'
	ctrlU     = '\x15'
	enter     = '\r'
	escape    = '\x1b'
	backspace = '\x7f'
)

// A keyReader reads the keys that the dialogue has a use for.
type keyReader struct {
	input     *bufio.Reader
	isPasting bool
	previous  rune
}

// read returns the next character, enter, backspace or ctrlU.
// It skips pasted text, whose spaces and line breaks were not meant as keys, and keys such as the arrows and Ctrl-Z.
func (k *keyReader) read() (rune, error) {
	for {
		key, _, err := k.input.ReadRune()
		followsEnter := k.previous == enter
		k.previous = key
		switch {
		case errors.Is(err, io.EOF), key == ctrlD && !k.isPasting:
			return 0, ErrCancelled
		case err != nil:
			return 0, err
		case key == ctrlC:
			return 0, console.ErrInterrupted
		case key == escape:
			k.skipSequence()
		case k.isPasting, key == '\n' && followsEnter:
		case key == '\n':
			return enter, nil
		case key == '\b':
			return backspace, nil
		case key == enter, key == backspace, key == ctrlU, key == '\t', !unicode.IsControl(key):
			return key, nil
		}
	}
}

// skipSequence skips the rest of an escape sequence. Two of those mark the start and the end of pasted text.
// It leaves a read error, and any key that cannot be a part of the sequence, to the caller.
func (k *keyReader) skipSequence() {
	if _, ok := k.accept(func(b byte) bool { return b == '[' || b == 'O' }); !ok {
		return
	}
	var sequence []byte
	// Its parameters are below '@', and its last byte is not.
	for len(sequence) == 0 || sequence[len(sequence)-1] < '@' {
		b, ok := k.accept(func(b byte) bool { return ' ' <= b && b <= '~' })
		if !ok {
			return
		}
		sequence = append(sequence, b)
	}
	switch string(sequence) {
	case "200~":
		k.isPasting = true
	case "201~":
		k.isPasting = false
	}
}

// accept consumes the next byte if it is wanted.
func (k *keyReader) accept(isWanted func(byte) bool) (_ byte, ok bool) {
	next, err := k.input.Peek(1)
	if err != nil || !isWanted(next[0]) {
		return 0, false
	}
	b, err := k.input.ReadByte()
	return b, err == nil
}
