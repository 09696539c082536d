package cli

import (
	"xkpass/internal/phrase"
	"xkpass/internal/wordlist"
)

// printWords holds the words until the whole list is read, so that an error prints none.
func printWords(c *console, list listOptions) error {
	var words *wordlist.Words
	err := readList(c, list.orStdin(c.stdin), func(l *wordlist.List) (summary wordlist.Summary, err error) {
		if words, summary, err = l.Distinct(); err == nil && words.Len() == 0 {
			err = &phrase.TooFewError{Want: 1, Dropped: summary.Dropped}
		}
		return summary, err
	})
	if err != nil {
		return err
	}
	for word := range words.All() {
		if err := writeLine(c.out, word, true); err != nil {
			return err
		}
	}
	return nil
}
