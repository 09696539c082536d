package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"runtime/debug"
	"strings"
	"syscall"

	"xkpass/dict"
	"xkpass/internal/console"
	"xkpass/internal/format"
	"xkpass/internal/message"
	"xkpass/internal/phrase"
	"xkpass/internal/random"
	"xkpass/internal/wordlist"
)

const (
	stdinPath = "-"
	largeList = 4 << 20
)

type listOptions struct {
	wordlist.Options
	path        string // wins over listName; --list clears it
	listName    string
	installed   *dict.Installed // what listName has led to, unless it is built in
	polite      bool
	named       bool // on the command line, not in the config file
	excludePath string
}

// noteUnnamedStdin speaks up if stdin was taken unasked and may not be a word
// list, but the rest of a script or of a loop's input.
func (o listOptions) noteUnnamedStdin(c *console.Console, distinctWords uint64, partlyRead bool) {
	const wayOut = "; in a script or a loop use --no-stdin, or -d - if this is meant"
	switch {
	case o.named || o.path != stdinPath:
	case partlyRead:
		c.Note("the word list is the rest of stdin, which had already been partly read" + wayOut)
	case distinctWords < phrase.SmallList:
		c.Note("the word list is stdin, with only " + message.Plural(distinctWords, "distinct word") + wayOut)
	}
}

// partlyRead reports whether someone has read from file already. A pipe does not tell.
func partlyRead(file *os.File) bool {
	if info, err := file.Stat(); err != nil || !info.Mode().IsRegular() {
		return false
	}
	offset, err := file.Seek(0, io.SeekCurrent)
	return err == nil && offset > 0
}

func (o listOptions) name() string {
	if o.path == stdinPath {
		return "stdin"
	}
	return cmp.Or(o.path, dict.Canonical(o.listName), dict.Default)
}

// readList opens the list and has read scan it. Errors come back with the list's name.
func readList(c *console.Console, o listOptions, read func(*wordlist.List) error) (err error) {
	if o.excludePath != "" {
		if o.Word.Exclude, err = readExclusions(c, o.excludePath); err != nil {
			return err
		}
	}
	if o.polite {
		o.Word.Impolite = o.impoliteWords(c)
		o.Format.OnlySuggested = true
	}
	list, closeList, err := openList(c, o)
	if err == nil {
		err = read(list)
		closeList()
		c.Note(message.Guesses(o.name(), list.Summary())...)
	}
	if err == nil {
		return nil
	}
	err = fmt.Errorf("%s: %w", o.name(), err)
	if hint := o.hintFor(err); hint != "" {
		return console.WithHint(err, hint)
	}
	return err
}

// hintFor is for the errors that may mean that another list was read than the user had in mind.
func (o listOptions) hintFor(err error) string {
	if _, unreadable := errors.AsType[syscall.Errno](err); unreadable && o.path != "" && o.path != stdinPath {
		return hintForPath(o.path)
	}
	tooFew, isTooFew := errors.AsType[*phrase.TooFewError](err)
	if !isTooFew || o.path != stdinPath {
		return ""
	}
	if wasEmpty := tooFew.Have == 0 && tooFew.Dropped.Total() == 0; wasEmpty || !o.named {
		return "check what feeds stdin; to leave stdin alone, use --no-stdin or name a list, as in --list " + dict.Default
	}
	return ""
}

func openList(c *console.Console, o listOptions) (_ *wordlist.List, closeList func(), err error) {
	if o.path == "" {
		builtIn, err := dict.Open(o.name())
		return wordlist.NewClean(builtIn, o.Options), func() {}, err
	}
	if o.Format.Affixes, err = readAffixes(o); err != nil {
		return nil, nil, err
	}
	file := c.Stdin
	if o.path != stdinPath {
		if file, err = os.Open(o.path); err != nil {
			return nil, nil, console.WithoutPath(err)
		}
	}
	awaited := "words on stdin; for a built-in list, use --list " + dict.Default
	if file == c.Stdin && console.IsTerminal(file) {
		c.Say("reading the word list from the terminal, up to Ctrl-D")
		c.Say("hint: " + separatorHint(stdinPath))
		awaited = ""
	}
	input := c.Watch(file, awaited)
	// By default garbage may pile up to 4 MB, or to as much again as is in use. A short list is spared collecting any.
	input.After(largeList, func() { debug.SetGCPercent(10) })
	list := wordlist.New(input, o.Options)
	return list, func() {
		input.Stop()
		list.Close()
		if file != c.Stdin {
			_ = file.Close()
		}
	}, nil
}

// readAffixes reads the .aff file beside a Hunspell dictionary. It returns nil if there is none.
func readAffixes(o listOptions) (*format.Affixes, error) {
	stem, isDictionary := strings.CutSuffix(strings.TrimSuffix(o.path, ".gz"), ".dic")
	if !isDictionary || o.Raw {
		return nil, nil
	}
	file, err := os.Open(stem + ".aff")
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	var affixes *format.Affixes
	if err == nil {
		defer func() { _ = file.Close() }()
		affixes, err = format.ReadAffixes(file, o.Encoding)
	}
	if err != nil {
		return nil, fmt.Errorf("%s.aff: %w", stem, console.WithoutPath(err))
	}
	return affixes, nil
}

// openRandomness opens the file that --random-source names, if any. Stdin is the list's, if stdinTaken.
func openRandomness(c *console.Console, path string, stdinTaken bool) (random.Origin, error) {
	if path == "" {
		return random.Origin{}, nil
	}
	origin, err := random.Open(path)
	switch {
	case err != nil:
		return origin, fmt.Errorf("--random-source %s: %w", path, console.WithoutPath(err))
	case stdinTaken && origin.Is(c.Stdin):
		origin.Close()
		return origin, console.WrongCall("stdin cannot be both the word list and the random source", "name a list with --list or --dict")
	}
	c.Say("warning: the result is only as secret as " + path + ": anyone with those bytes can repeat it")
	return origin, nil
}
