package console

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"xkpass/internal/charset"
	"xkpass/internal/clipboard"
	"xkpass/internal/format"
	"xkpass/internal/phrase"
	"xkpass/internal/random"
	"xkpass/internal/wordlist"
)

// Say writes one line to stderr.
func (c *Console) Say(message string) { c.Show("xkpass: " + Escape(message) + "\n") }

// Note tells what was assumed, or done otherwise than asked: one line for each note.
func (c *Console) Note(notes ...string) {
	for _, note := range notes {
		c.Say("note: " + note)
	}
}

// Escape spells out what a terminal would act on. File names and arguments can hold anything.
func Escape(text string) string {
	var safe strings.Builder
	for _, r := range text {
		if unicode.IsGraphic(r) && r != utf8.RuneError {
			safe.WriteRune(r)
		} else {
			safe.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		}
	}
	return safe.String()
}

// Show writes to stderr as it is. If that fails there is nowhere left to say so.
func (c *Console) Show(text string) { _, _ = c.Stderr.Write([]byte(text)) }

// sayError says what is wrong and, on a line of its own, what to try.
func (c *Console) sayError(err error) {
	message := err.Error()
	if tooFew, ok := errors.AsType[*phrase.TooFewError](err); ok && tooFew.Dropped.Total() > 0 {
		var drops []string
		for reason, count := range tooFew.Dropped.All() {
			drops = append(drops, fmt.Sprintf("%d %s", count, DescribeDrop(reason)))
		}
		message += " (dropped: " + strings.Join(drops, ", ") + ")"
	}
	c.Say(message)
	if hint := hintFor(err); hint != "" {
		c.Say("hint: " + hint)
	}
}

func hintFor(err error) string {
	if p, ok := errors.AsType[*problem](err); ok {
		return p.hint
	}
	switch {
	case errors.Is(err, charset.ErrEncoding):
		return "name its encoding with --encoding, such as windows-1251, iso-8859-2 or macintosh"
	case errors.Is(err, charset.ErrCompressed):
		return "unpack it first, or into a pipe, as in: xzcat words.xz | xkpass"
	case errors.Is(err, format.ErrNoColumn):
		return "--column takes a number from 1, or a heading"
	case errors.Is(err, wordlist.ErrUnprintable):
		return "without --raw, such lines are decoded or dropped"
	case errors.Is(err, random.ErrExhausted):
		return "give --random-source a longer file"
	case errors.Is(err, clipboard.ErrUnavailable):
		return "install wl-clipboard, xclip or xsel, and set WAYLAND_DISPLAY or DISPLAY"
	}
	return ""
}

// Plural returns a count and its noun, as in "3 words".
func Plural(count uint64, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return strconv.FormatUint(count, 10) + " " + noun
}
