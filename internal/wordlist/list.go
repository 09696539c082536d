// Package wordlist turns the text of a list into clean words: it
// splits, normalises, filters and counts them. docs/word-lists.md gives the rules.
package wordlist

import (
	"bytes"
	"errors"
	"fmt"
	"hash/maphash"
	"io"
	"os"
	"regexp"

	"golang.org/x/text/encoding"

	"xkpass/internal/charset"
)

const spoolPrefix = "xkpass-list-"

// ErrChanged means that the second scan of a list differed from the first.
var ErrChanged = errors.New("it changed while it was being read")

// Options say how to read a list. The zero value keeps every word, in lower case.
type Options struct {
	// Encoding is used unless the list has a byte-order mark. Nil detects it.
	Encoding encoding.Encoding
	// Raw makes each non-blank line a word, as it stands. The fields below are then ignored.
	Raw bool

	// Format is one of FormatNames; empty means AutoFormat.
	Format string
	// Column, if not empty, is the number (from 1) or the heading of a table's words, or their key in JSON.
	Column string
	// Affixes, if not nil, belongs to the list, which is then a Hunspell dictionary unless Format says otherwise.
	Affixes *Affixes

	Case            Case
	Separator       string // words that contain it are dropped
	SeparatorSet    []rune // if not nil, it takes the place of Separator; words that contain any are dropped
	KeepApostrophes bool
	NoNames         bool // drops the entries that have a capital in the list
	ASCII           bool
	MinLen, MaxLen  int // in characters; 0 for no limit
	Match           *regexp.Regexp
	Exclude         Exclusions
	Accept          func(word []byte) bool // if not nil, a last test, which several cores call at once
}

// A List is a source of words that can be scanned once, or twice after
// KeepForSecondScan.
type List struct {
	Options Options

	reader    io.Reader
	clean     bool // see NewClean
	chunkSize int
	workers   int  // 0 for as many as suit the machine
	plain     bool // no fast paths: the reference that tests compare them with

	summary  Summary
	scanned  bool
	keepRows bool
	rows     []Row

	again io.Seeker // nil unless a second scan is to come
	start int64
	spool *os.File
	seed  maphash.Seed
}

// New returns the list that r holds.
func New(r io.Reader, options Options) *List {
	return &List{Options: options, reader: r, chunkSize: chunkSize}
}

// NewClean returns a list that is known to be in order already, as the built-in
// ones are: UTF-8, with one word of small letters and hyphens on each line, and no two words
// that print alike in any case. The work of finding that out is skipped.
func NewClean(r io.Reader, options Options) *List {
	options.Encoding, options.Format, options.Column = nil, "", ""
	return &List{Options: options, reader: r, chunkSize: cleanChunkSize, workers: 1, clean: true}
}

// MayRepeat reports whether a scan may yield a word twice, and has not been vouched for.
func (l *List) MayRepeat() bool { return !l.clean && !l.Options.Raw }

// KeepForSecondScan allows a second scan, if called before the first. A list that
// cannot seek is copied to a temporary file with no name as it is read.
func (l *List) KeepForSecondScan() error {
	l.seed = maphash.MakeSeed()
	if seeker, ok := l.reader.(io.Seeker); ok {
		if start, err := seeker.Seek(0, io.SeekCurrent); err == nil {
			l.again, l.start = seeker, start
			return nil
		}
	}
	spool, err := createSpool()
	if err != nil {
		return fmt.Errorf("cannot keep it for a second pass: %w", err)
	}
	l.reader, l.again, l.spool = io.TeeReader(l.reader, spool), spool, spool
	return nil
}

// Close releases the temporary file, if there is one.
func (l *List) Close() {
	if l.spool != nil {
		_ = l.spool.Close()
	}
}

// open prepares the text of the list for a scan.
func (l *List) open() (*chunker, *layout, error) {
	if l.again != nil && l.scanned {
		if _, err := l.again.Seek(l.start, io.SeekStart); err != nil {
			return nil, nil, err
		}
		if l.spool != nil {
			l.reader = l.spool
		}
	}
	if l.clean {
		found := &layout{Reading: Reading{Format: LinesFormat}, parseLine: (*parser).parseEntryLine, clean: true}
		if l.Options.Raw {
			found.Format = rawFormat
		}
		return &chunker{decoder: new(charset.Reader), text: l.reader, raw: true, size: l.chunkSize}, found, nil
	}
	named, err := l.Options.Encoding, error(nil)
	if named == nil {
		if named, err = l.Options.Affixes.encoding(); err != nil {
			return nil, nil, err
		}
	}
	decoder, err := charset.NewReader(l.reader, named, !l.Options.Raw)
	if err != nil {
		return nil, nil, err
	}
	c := &chunker{decoder: decoder, text: decoder, raw: l.Options.Raw, size: l.chunkSize}
	if l.Options.Raw {
		return c, &layout{Reading: Reading{Format: rawFormat}}, nil
	}

	head := make([]byte, headSize)
	n, whole, err := charset.Fill(decoder, head)
	if err != nil {
		return nil, nil, err
	}
	found, err := findLayout(head[:n], whole, &l.Options)
	if err != nil {
		return nil, nil, err
	}
	if c.text = bytes.NewReader(head[:n]); !whole {
		c.text = io.MultiReader(c.text, decoder)
	}
	if found.keepRows = l.keepRows; found.rewrite != nil {
		c.text = found.rewrite(c.text)
	}
	return c, found, nil
}

// finish records a scan that has reached the end of the list.
func (l *List) finish(summary Summary) error {
	if l.again != nil && l.scanned && summary != l.summary {
		return ErrChanged
	}
	l.summary, l.scanned = summary, true
	return nil
}

// Summary tells what the last whole scan found.
func (l *List) Summary() Summary { return l.summary }
