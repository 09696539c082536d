package wordlist

import "errors"

// ErrUnprintable means that a raw line cannot be printed safely.
var ErrUnprintable = errors.New("a line has control characters or invalid UTF-8")

// Distinct reads the list into memory: each word once, in order of first
// appearance. The lines of a raw list are all kept, since the user vouches for them.
func (l *List) Distinct() (*Store, error) {
	if !l.MayRepeat() {
		return l.hold(nil)
	}
	return l.hold(NewSeen())
}

// Deduplicated is Distinct, but it drops repeats from a raw list too.
func (l *List) Deduplicated() (*Store, error) { return l.hold(NewSeen()) }

// hold reads the list into memory, without the repeats that seen recognises if it is not nil.
func (l *List) hold(seen *Seen) (*Store, error) {
	var early func(*Batch)
	if seen != nil {
		early = seen.Prepare
	}
	words, scan := new(Store), l.Scan(early)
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

func allPrintable(lines *Batch) bool {
	for line := range lines.All() {
		if !Printable(line) {
			return false
		}
	}
	return true
}
