package wordlist

import (
	"errors"
	"io"

	"xkpass/internal/word"
	"xkpass/internal/wordset"
)

// ErrUnprintable means that a raw line cannot be printed safely.
var ErrUnprintable = errors.New("a line has control characters or invalid UTF-8")

// Distinct reads the list into memory: each word once, in order of first
// appearance. The lines of a raw list are all kept, since the user vouches for them.
func (l *List) Distinct() (*wordset.Store, error) {
	if !l.MayRepeat() {
		return l.hold(nil)
	}
	return l.hold(wordset.NewSeen())
}

// Deduplicated is Distinct, but it drops repeats from a raw list too.
func (l *List) Deduplicated() (*wordset.Store, error) { return l.hold(wordset.NewSeen()) }

// hold reads the list into memory, without the repeats that seen recognises if it is not nil.
func (l *List) hold(seen *wordset.Seen) (*wordset.Store, error) {
	var early func(*wordset.Batch)
	if seen != nil {
		early = seen.Prepare
	}
	words := new(wordset.Store)
	scan := l.Scan(early)
	defer scan.Close()
	for scan.Next() {
		batch := scan.Batch()
		if seen != nil {
			seen.DropRepeats(batch)
		}
		if l.Options.Raw && !allPrintable(batch) { // any held line may come to be printed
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

// ReadSet reads words to recognise in any case, by the rules of any other list.
func ReadSet(r io.Reader) (*word.Set, Summary, error) {
	set := new(word.Set)
	list := New(r, Options{Word: word.Options{Case: word.Keep, KeepApostrophes: true}})
	scan := list.Scan(nil)
	defer scan.Close()
	for scan.Next() {
		for entry := range scan.Batch().All() {
			set.Add(entry)
		}
	}
	return set, list.Summary(), scan.Err()
}
