package cli

import (
	"xkpass/internal/phrase"
	"xkpass/internal/wordlist"
)

// printWords holds the words until the whole list is read, so that an error prints none.
func printWords(c *console, list listOptions) error {
	var words *wordlist.Words
	err := readList(c, list.orStdin(c.stdin), func(l *wordlist.List) (err error) {
		words, _, err = phrase.Words(l)
		return err
	})
	for i := 0; err == nil && i < words.Len(); i++ {
		err = writeLine(c.out, words.At(i), true)
	}
	return err
}
