package wordlist

import (
	"bytes"
	"errors"
	"io"

	"xkpass/internal/format"
	"xkpass/internal/word"
	"xkpass/internal/wordset"
)

// ErrUnprintable means that a raw line cannot be printed safely.
var ErrUnprintable = errors.New("a line has control characters or invalid UTF-8")

// Distinct reads the list into memory, each word once, in order of first appearance.
// The lines of a raw list are all kept, since the user vouches that none repeats.
func (l *List) Distinct() (*wordset.Store, error) { return l.load(l.MayRepeat()) }

// Deduplicated is like Distinct, but drops repeats from a raw list too.
func (l *List) Deduplicated() (*wordset.Store, error) { return l.load(true) }

func (l *List) load(dropRepeats bool) (*wordset.Store, error) {
	var seen *wordset.Seen
	var prepare func(*wordset.Batch)
	if dropRepeats {
		seen = wordset.NewSeen()
		prepare = seen.Prepare
	}
	words := new(wordset.Store)
	scan := l.Scan(prepare)
	defer scan.Close()
	for scan.Next() {
		batch := scan.Batch()
		if dropRepeats {
			seen.DropRepeats(batch)
		}
		if l.Options.Raw && !allPrintable(batch) { // any of them may be printed later
			return nil, ErrUnprintable
		}
		if err := words.Append(batch); err != nil {
			return nil, err
		}
	}
	return words, scan.Err()
}

func allPrintable(lines *wordset.Batch) bool {
	for line := range lines.All() {
		if !word.Printable(line) {
			return false
		}
	}
	return true
}

// ReadExclusions reads words to exclude, and returns the summary of reading them like any other list.
// A wrong guess at the format must not let a word through, so the set also has every line, field and word of r.
func ReadExclusions(r io.Reader) (*word.Set, Summary, error) {
	set := new(word.Set)
	var text bytes.Buffer
	summary, err := addWords(set, io.TeeReader(r, &text), format.Auto)
	if err == nil {
		_, err = addWords(set, &text, format.Everything)
	}
	return set, summary, err
}

func addWords(set *word.Set, r io.Reader, formatName string) (Summary, error) {
	list := New(r, Options{
		Format: format.Options{Name: formatName},
		Word:   word.Options{Case: word.Keep, KeepApostrophes: true},
	})
	scan := list.Scan(nil)
	defer scan.Close()
	for scan.Next() {
		for entry := range scan.Batch().All() {
			set.Add(entry)
		}
	}
	return list.Summary(), scan.Err()
}
