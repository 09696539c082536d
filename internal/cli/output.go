package cli

import (
	"bufio"
	"fmt"

	"xkpass/internal/clipboard"
	"xkpass/internal/console"
	"xkpass/internal/message"
	"xkpass/internal/phrase"
	"xkpass/internal/plan"
)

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
