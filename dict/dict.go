// Package dict has the lists that have a name: it embeds the built-in ones, and finds those
// that are installed. CREDITS.md gives the origin of the first, and remake.sh rebuilds them.
package dict

import (
	"bytes"
	"embed"
	"io/fs"
	"slices"
	"strings"
)

// Default names the list to use when no other is given.
const Default = "eff-long"

//go:embed *.txt
var files embed.FS

// A List describes one built-in list.
type List struct {
	Name     string
	Language string
	Licence  string
	Credit   string
}

// Lists returns every built-in list.
func Lists() []List {
	const (
		eff   = "© 2016 Electronic Frontier Foundation, https://www.eff.org/dice"
		bip39 = "BIP-39, from bip39 © 2014 Wei Lu and Daniel Cousens"
	)
	return []List{
		{"eff-long", "English", "CC BY 3.0 US", eff},
		{"eff-short", "English", "CC BY 3.0 US", eff},
		{"eff-short2", "English", "CC BY 3.0 US", eff},
		{"de", "German", "CC BY 3.0", "© 2021 Uli Fouquet, from diceware"},
		{"pt-br", "Portuguese (Brazil)", "CC BY 3.0", "© 2019 drebs, from diceware"},
		{"es", "Spanish", "ISC", bip39},
		{"fr", "French", "ISC", bip39},
		{"it", "Italian", "ISC", bip39},
		{"cs", "Czech", "ISC", bip39},
	}
}

// Canonical returns the name of the list that a user may mean: "EN" is eff-long, and "pt" is pt-br.
func Canonical(name string) string {
	code := plainCode(name)
	switch code {
	case "en":
		return Default
	case "pt":
		return "pt-br"
	}
	return code
}

func plainCode(name string) string { return strings.ReplaceAll(strings.ToLower(name), "_", "-") }

// BuiltInNames returns the names of Lists.
func BuiltInNames() (names []string) {
	for _, list := range Lists() {
		names = append(names, list.Name)
	}
	return names
}

// IsBuiltIn reports whether name is that of a built-in list, in any spelling that Canonical knows.
func IsBuiltIn(name string) bool { return slices.Contains(BuiltInNames(), Canonical(name)) }

// Open returns the named list: UTF-8, one word a line. The file can seek.
func Open(name string) (fs.File, error) {
	return files.Open(name + ".txt")
}

// Size returns the number of words in a built-in list.
func Size(name string) int {
	text, _ := files.ReadFile(name + ".txt")
	return bytes.Count(text, []byte("\n"))
}
