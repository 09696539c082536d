package cli

import (
	"xkpass/internal/console"
	"xkpass/internal/phrase"
	"xkpass/internal/wordlist"
	"xkpass/internal/wordset"
)

// printWords holds the words until the whole list is read, so that an error prints none.
func printWords(c *console.Console, list listOptions) error {
	var words *wordset.Store
	err := readList(c, list, func(l *wordlist.List) (err error) {
		words, err = phrase.Words(l)
		return err
	})
	for i := 0; err == nil && i < words.Len(); i++ {
		err = console.WriteLine(c.Out, words.At(i), true)
	}
	return err
}
