package interactive

import (
	"bytes"

	"golang.org/x/text/unicode/norm"
)

const (
	timesInARow = 2
	prompt      = "Type it from memory, then Enter. Nothing is shown. An empty line skips this."
)

// practise asks for the passphrase until it is typed right twice in a row, or the user skips that.
func (d *dialogue) practise() error {
	text := d.result.Phrase.Text
	screen := prompt
	for right := 0; right < timesInARow; {
		if err := d.terminal.Show(screen); err != nil {
			return err
		}
		typed, err := d.readLine(right == 0)
		if err != nil || len(typed) == 0 {
			return err
		}
		// A login compares bytes, so this does too.
		if bytes.Equal(typed, text) {
			right++
			screen = "Right. Now once more.\n" + prompt
			continue
		}
		right = 0
		composed := norm.NFC.Bytes(typed)
		if bytes.Equal(composed, norm.NFC.Bytes(text)) {
			d.result.AccentsDiffer = true
			screen = visible(text) + "\n\n" +
				"The letters are right, but your keyboard types an accent in another Unicode form.\n" +
				"A login may take that for a different passphrase."
		} else {
			screen = describeMistake(d.result.Phrase, composed)
		}
		screen += "\nIt is hidden again when you start to type.\n" + prompt
	}
	return nil
}

// readLine returns what is typed up to Enter. If hides is set, the first character replaces the screen by the prompt.
func (d *dialogue) readLine(hides bool) ([]byte, error) {
	var line []rune
	for {
		switch key, err := d.keys.read(); {
		case err != nil:
			return nil, err
		case key == enter:
			return []byte(string(line)), nil
		case key == backspace:
			line = line[:max(len(line)-1, 0)]
		case key == ctrlU:
			line = line[:0]
		default:
			line = append(line, key)
		}
		if hides && len(line) > 0 {
			hides = false
			if err := d.terminal.Show(prompt); err != nil {
				return nil, err
			}
		}
	}
}
