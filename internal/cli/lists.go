package cli

import (
	"fmt"
	"math/big"

	"xkpass/dict"
	"xkpass/internal/phrase"
	"xkpass/internal/wordlist"
)

func printLists(c *console) error {
	const row = "%-12s%-21s%5v  %9v  %s\n"
	table, credits := fmt.Sprintf(row, "NAME", "LANGUAGE", "WORDS", "BITS/WORD", "LICENCE"), "\nCredits:"
	previous := ""
	for _, list := range dict.Lists() {
		err := readList(c, listOptions{builtIn: list.Name}, func(l *wordlist.List) error {
			words, _, err := l.Distinct()
			table += fmt.Sprintf(row, list.Name, list.Language, words.Len(), phrase.Log2(big.NewInt(int64(words.Len()))), list.Licence)
			return err
		})
		if err != nil {
			return err
		}
		if list.Credit == previous {
			credits += ", " + list.Name
		} else {
			credits += "\n  " + list.Credit + "\n    " + list.Name
		}
		previous = list.Credit
	}
	_, err := c.out.WriteString(table + credits + "\n")
	return err
}
