// Package wordlist turns the bytes of a list into clean words: it decodes,
// splits, normalises, filters and counts them. docs/word-lists.md gives the rules.
package wordlist

import (
	"errors"
	"fmt"
	"hash/maphash"
	"io"
	"os"
	"regexp"

	"golang.org/x/text/encoding"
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

	Case            Case
	Separator       string // words that contain it are dropped
	KeepApostrophes bool
	ASCII           bool
	MinLen, MaxLen  int // in characters; 0 for no limit
	Match           *regexp.Regexp
	Exclude         Exclusions
}

// A List is a source of words that can be scanned once, or twice after
// KeepForSecondScan.
type List struct {
	Options Options

	reader    io.Reader
	chunkSize int
	workers   int  // 0 for as many as suit the machine
	plain     bool // no fast paths: the reference that tests compare them with

	lastScan *Summary // nil until a scan has succeeded

	again io.Seeker // nil unless a second scan is to come
	start int64
	spool *os.File
	seed  maphash.Seed
}

// New returns the list that r holds.
func New(r io.Reader, options Options) *List {
	return &List{Options: options, reader: r, chunkSize: chunkSize}
}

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

// A Visitor receives the words of a list, a stretch at a time, repeats
// included. The words are valid only during the call.
type Visitor struct {
	// Concurrently, if set, is called for several stretches at once, in any order.
	Concurrently func(*Words)
	// InOrder is called next, for one stretch at a time. It may drop words from it.
	InOrder func(*Words) error
}

// Scan reads the list to its end. After an error, what the visitor saw is only
// part of the list and must not be used.
func (l *List) Scan(visitor Visitor) (Summary, error) {
	second := l.again != nil && l.lastScan != nil
	if second {
		if _, err := l.again.Seek(l.start, io.SeekStart); err != nil {
			return Summary{}, err
		}
		if l.spool != nil {
			l.reader = l.spool
		}
	}
	summary, err := l.scan(visitor)
	if err != nil {
		return Summary{}, err
	}
	if second && summary != *l.lastScan {
		return Summary{}, ErrChanged
	}
	l.lastScan = &summary
	return summary, nil
}

// Guessed reports whether the last scan read the list as Windows-1252, on a guess.
func (l *List) Guessed() bool { return l.lastScan != nil && l.lastScan.Guessed }
