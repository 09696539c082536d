package message

import (
	"errors"
	"fmt"
	"strings"
	"xkpass/internal/charset"
	"xkpass/internal/clipboard"
	"xkpass/internal/console"
	"xkpass/internal/format"
	"xkpass/internal/phrase"
	"xkpass/internal/random"
	"xkpass/internal/wordlist"
)

// Error says what is wrong and, on a line of its own, what to try.
func Error(err error) []string {
	message := err.Error()
	if tooFew, ok := errors.AsType[*phrase.TooFewError](err); ok && tooFew.Dropped.Total() > 0 {
		var drops []string
		for reason, count := range tooFew.Dropped.All() {
			drops = append(drops, fmt.Sprintf("%d %s", count, DescribeDrop(reason)))
		}
		message += " (dropped: " + strings.Join(drops, ", ") + ")"
	}
	if hint := hintFor(err); hint != "" {
		return []string{message, "hint: " + hint}
	}
	return []string{message}
}

func hintFor(err error) string {
	if p, ok := errors.AsType[*console.Problem](err); ok {
		return p.Hint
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
