package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"xkpass/internal/clipboard"
	"xkpass/internal/phrase"
	"xkpass/internal/random"
	"xkpass/internal/wordlist"
)

var (
	errClosedPipe  = errors.New("the reader of the output has gone")
	errInterrupted = errors.New("interrupted")
)

// A problem is an error that the command line has more to say about.
type problem struct {
	error
	hint      string
	wrongCall bool
}

func (p *problem) Unwrap() error { return p.error }

func wrongCall(message, hint string) error {
	return &problem{error: errors.New(message), hint: hint, wrongCall: true}
}

func withHint(err error, hint string) error { return &problem{error: err, hint: hint} }

func isWrongCall(err error) bool {
	p, ok := errors.AsType[*problem](err)
	return ok && p.wrongCall
}

// withoutPath strips the operation and file name, for a message that names the file its own way.
func withoutPath(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}

// say writes one line to stderr. File names and arguments can hold anything, so
// it escapes what a terminal would act on.
func (c *console) say(message string) {
	var line strings.Builder
	for _, r := range message {
		if unicode.IsGraphic(r) && r != utf8.RuneError {
			line.WriteRune(r)
		} else {
			line.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		}
	}
	c.show("xkpass: " + line.String() + "\n")
}

// show writes to stderr as it is. If that fails there is nowhere left to say so.
func (c *console) show(text string) { _, _ = c.stderr.Write([]byte(text)) }

func (c *console) sayError(err error) {
	message := err.Error()
	if tooFew, ok := errors.AsType[*phrase.TooFewError](err); ok && tooFew.Dropped.Total() > 0 {
		var drops []string
		for reason, count := range tooFew.Dropped.All() {
			drops = append(drops, fmt.Sprintf("%d %s", count, describeDrop(reason)))
		}
		message += " (dropped: " + strings.Join(drops, ", ") + ")"
	}
	c.say(message)
	if hint := hintFor(err); hint != "" {
		c.say("hint: " + hint)
	}
}

func hintFor(err error) string {
	if p, ok := errors.AsType[*problem](err); ok {
		return p.hint
	}
	switch {
	case errors.Is(err, wordlist.ErrEncoding):
		return "name its encoding with --encoding, as in --encoding windows-1251"
	case errors.Is(err, wordlist.ErrCompressed):
		return "unpack it first, or into a pipe, as in: zcat words.gz | xkpass"
	case errors.Is(err, wordlist.ErrUnprintable):
		return "without --raw, such lines are decoded or dropped"
	case errors.Is(err, random.ErrExhausted):
		return "give --random-source a longer file"
	case errors.Is(err, clipboard.ErrUnavailable):
		return "install wl-clipboard, xclip or xsel, and set WAYLAND_DISPLAY or DISPLAY"
	}
	return ""
}

func describeDrop(reason wordlist.Reason) string {
	return map[wordlist.Reason]string{
		wordlist.Oversize:     "over 256 bytes",
		wordlist.Punctuation:  "with only punctuation",
		wordlist.Number:       "as numbers beside words",
		wordlist.Unprintable:  "with control or unprintable characters",
		wordlist.Apostrophe:   "with apostrophes (see --keep-apostrophes)",
		wordlist.HasSeparator: "containing the separator (--sep)",
		wordlist.NotASCII:     "by --ascii",
		wordlist.TooShort:     "by --min-len",
		wordlist.TooLong:      "by --max-len",
		wordlist.NoMatch:      "by --match",
		wordlist.Excluded:     "by --exclude",
	}[reason]
}

func plural(count uint64, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return strconv.FormatUint(count, 10) + " " + noun
}
