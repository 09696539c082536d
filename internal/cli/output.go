package cli

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"

	"xkpass/internal/clipboard"
	"xkpass/internal/console"
	"xkpass/internal/message"
	"xkpass/internal/phrase"
	"xkpass/internal/plan"
	"xkpass/internal/strength"
)

type passphraseJSON struct {
	Passphrase  string             `json:"passphrase"`
	Words       []string           `json:"words"`
	EntropyBits strength.Centibits `json:"entropy_bits"`
	ListSize    uint64             `json:"list_size"`
	// ListSizeAtLeast appears only past the limit of the count.
	ListSizeAtLeast bool   `json:"list_size_at_least,omitempty"`
	Selector        string `json:"selector"`
	RandomBits      uint64 `json:"random_bits"`
}

// deliver prints or copies a single passphrase, and then reports its strength.
func (a *app) deliver(p *plan.Plan, passphrase *phrase.Phrase, s phrase.Strength, method string) error {
	o := a.options
	report := message.Strength(p, s, o.entropy)
	if o.clip {
		if err := a.copyToClipboard(passphrase.Text); err != nil {
			return err
		}
	} else {
		if err := o.print(a.console.Out, passphrase, s, method, true); err != nil {
			return err
		}
		if err := a.console.Out.Flush(); err != nil {
			return err
		}
		if o.noNewline && len(report) > 0 {
			a.console.EndLine()
		}
	}
	a.console.Say(report...)
	return nil
}

func (o *options) print(out *bufio.Writer, p *phrase.Phrase, s phrase.Strength, method string, last bool) (err error) {
	line := p.Text
	if o.json {
		if line, err = toJSON(p, s, method); err != nil {
			return err
		}
	}
	return console.WriteLine(out, line, !last || !o.noNewline)
}

func toJSON(p *phrase.Phrase, s phrase.Strength, method string) ([]byte, error) {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(passphraseJSON{
		Passphrase:      string(p.Text),
		Words:           p.Words(),
		EntropyBits:     s.Bits,
		ListSize:        s.ListSize,
		ListSizeAtLeast: s.CountTruncated,
		Selector:        method,
		RandomBits:      p.RandomBits,
	})
	return bytes.TrimSpace(text.Bytes()), err
}

func (a *app) copyToClipboard(secret []byte) error {
	board, err := clipboard.Copy(secret)
	if err != nil {
		return err
	}
	report := board.Report()
	if delay := a.options.clipTimeout; delay > 0 {
		if err := board.ClearLater(secret, delay); err != nil {
			return fmt.Errorf("cannot arrange to clear the clipboard: %w", err)
		}
		report += message.ClipboardCleared(delay, board.IsWriteOnly())
	}
	a.console.Say(report)
	return nil
}
