package cli

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"time"

	"xkpass/internal/clipboard"
	"xkpass/internal/console"
	"xkpass/internal/message"
	"xkpass/internal/phrase"
	"xkpass/internal/strength"
)

type outputOptions struct {
	entropy, json, clip, noNewline bool
	clipTimeout                    time.Duration
}

type passphraseJSON struct {
	Passphrase  string        `json:"passphrase"`
	Words       []string      `json:"words"`
	EntropyBits strength.Bits `json:"entropy_bits"`
	ListSize    uint64        `json:"list_size"`
	// ListSizeAtLeast appears only past the limit of the count.
	ListSizeAtLeast bool   `json:"list_size_at_least,omitempty"`
	Selector        string `json:"selector"`
	RandomBits      uint64 `json:"random_bits"`
}

// deliver prints or copies a single passphrase, and then tells its strength.
func (o *outputOptions) deliver(c *console.Console, p *phrase.Phrase, figure phrase.Strength, method, lengthLimitHint string) error {
	var err error
	if o.clip {
		err = o.copy(c, p.Text)
	} else {
		err = o.printOne(c, p, figure, method)
	}
	if err != nil {
		return err
	}
	c.Say(message.Strength(figure, o.entropy, lengthLimitHint)...)
	return nil
}

func (o *outputOptions) printOne(c *console.Console, p *phrase.Phrase, figure phrase.Strength, method string) error {
	if err := o.print(c.Out, p, figure, method, true); err != nil {
		return err
	}
	if err := c.Out.Flush(); err != nil {
		return err
	}
	if messageFollows := o.entropy || figure.Bits < strength.Weak; messageFollows && o.noNewline {
		c.EndLine()
	}
	return nil
}

func (o *outputOptions) print(out *bufio.Writer, p *phrase.Phrase, figure phrase.Strength, method string, last bool) (err error) {
	line := p.Text
	if o.json {
		if line, err = toJSON(p, figure, method); err != nil {
			return err
		}
	}
	return console.WriteLine(out, line, !last || !o.noNewline)
}

func toJSON(p *phrase.Phrase, figure phrase.Strength, method string) ([]byte, error) {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(passphraseJSON{
		Passphrase: string(p.Text), Words: p.Words(), EntropyBits: figure.Bits, ListSize: figure.ListSize,
		ListSizeAtLeast: figure.CountTruncated, Selector: method, RandomBits: p.RandomBits,
	})
	return bytes.TrimSpace(text.Bytes()), err
}

func (o *outputOptions) copy(c *console.Console, secret []byte) error {
	board, err := clipboard.Copy(secret)
	if err != nil {
		return err
	}
	message := board.Report()
	condition := "unless you copy something else"
	if board.Blind() {
		condition = "whatever it holds by then"
	}
	if o.clipTimeout > 0 {
		if err := board.ClearLater(secret, o.clipTimeout); err != nil {
			return fmt.Errorf("cannot arrange to clear the clipboard: %w", err)
		}
		message += fmt.Sprintf("; it is cleared in %v, %s", o.clipTimeout, condition)
	}
	c.Say(message)
	return nil
}
