package wordlist

import "errors"

// ErrUnprintable means that a raw line cannot be printed safely.
var ErrUnprintable = errors.New("a line has control characters or invalid UTF-8")

// Distinct reads the list into memory: each word once, in order of first
// appearance. Any line of a raw list may be printed from there, so all are checked.
func (l *List) Distinct() (*Words, Summary, error) {
	distinct, seen := new(Words), NewSeen()
	summary, err := l.Scan(Visitor{InOrder: func(words *Words) error {
		if !l.Options.Raw {
			words.Select(words, seen.Add)
			return distinct.Append(words)
		}
		for line := range words.All() {
			if !Printable(line) {
				return ErrUnprintable
			}
		}
		return distinct.Append(words)
	}})
	return distinct, summary, err
}
