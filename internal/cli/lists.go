package cli

import (
	"fmt"
	"math/big"
	"strings"

	"xkpass/dict"
	"xkpass/internal/console"
	"xkpass/internal/strength"
)

func (a *app) printLists([]string) error {
	const row = "%-12s%-21s%5v  %9v  %s\n"
	table := fmt.Sprintf(row, "NAME", "LANGUAGE", "WORDS", "BITS/WORD", "LICENCE")
	credits := "\nCredits:"
	previous := ""
	for _, list := range dict.Lists() {
		size := dict.Size(list.Name)
		table += fmt.Sprintf(row, list.Name, list.Language, size, strength.Log2(big.NewInt(int64(size))), list.Licence)
		if list.Credit == previous {
			credits += ", " + list.Name
		} else {
			credits += "\n  " + list.Credit + "\n    " + list.Name
		}
		previous = list.Credit
	}
	_, err := a.console.Out.WriteString(table + describeInstalled() + credits + "\n")
	return err
}

func describeInstalled() string {
	var text strings.Builder
	for _, list := range dict.AllInstalled() {
		fmt.Fprintf(&text, "  %-9s %s\n", list.Name, console.Escape(list.Path))
	}
	if text.Len() == 0 {
		return "\nNo other list is installed; xkpass help lists tells how to add one.\n"
	}
	return "\nInstalled:\n" + text.String()
}
