package cli

import (
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"

	"xkpass/dict"
	"xkpass/internal/config"
	"xkpass/internal/console"
	"xkpass/internal/format"
)

// A spelling dictionary is narrowed to words of these lengths, which a person can remember.
const (
	shortestSpelled = 3
	longestSpelled  = 8
)

// findInstalled gives the path of the list that --list names, unless that is built in or another one is read.
func (o *listOptions) findInstalled(settings *config.Settings) error {
	if o.path != "" || o.listName == "" || dict.IsBuiltIn(o.listName) {
		return nil
	}
	found, err := dict.Find(o.listName)
	if errors.Is(err, dict.ErrNotInstalled) {
		return console.WrongCall(describeMissing(o.listName, settings), adviseOnMissing(o.listName))
	}
	if err != nil {
		return console.WrongCall("--list: "+err.Error(), "")
	}
	o.installed = &found
	o.path = found.Path
	if !found.IsSpelling {
		return nil
	}
	if o.Raw {
		return console.WrongCall("--raw cannot be used with a spelling dictionary, whose lines are not words", "")
	}
	o.narrow(settings)
	return nil
}

// narrow sets the filters for a spelling dictionary, where no flag has. Like a built-in list, it is known how to read it.
func (o *listOptions) narrow(settings *config.Settings) {
	o.Encoding = nil
	o.Format = format.Options{OnlySuggested: true}
	filters := &o.Word
	filters.OnlyLetters = true
	if !settings.Given("no-names") {
		filters.NoNames = true
	}
	wantsShorter := filters.MaxLen > 0 && filters.MaxLen < shortestSpelled
	if !settings.Given("min-len") && !wantsShorter {
		filters.MinLen = shortestSpelled
	}
	wantsLonger := filters.MinLen > longestSpelled
	if !settings.Given("max-len") && !wantsLonger {
		filters.MaxLen = longestSpelled
	}
}

// tellInstalled says which file a name stood for, and how it was narrowed.
func (o listOptions) tellInstalled(c *console.Console) {
	if o.installed == nil {
		return
	}
	if !o.installed.IsSpelling {
		c.Say("list: " + o.path)
		return
	}
	narrowing := "only letters, nothing marked NOSUGGEST, "
	if o.Word.KeepApostrophes {
		narrowing = "only letters and apostrophes, nothing marked NOSUGGEST, "
	}
	narrowing += fmt.Sprint("--min-len ", o.Word.MinLen)
	if o.Word.MaxLen > 0 {
		narrowing += fmt.Sprint(" --max-len ", o.Word.MaxLen)
	}
	if o.Word.NoNames {
		narrowing += " --no-names"
	}
	c.Say("list: " + o.path + ", narrowed: " + narrowing)
}

func describeMissing(name string, settings *config.Settings) string {
	return fmt.Sprintf("no list is called %q%s; built in are %s, and xkpass lists shows what is installed",
		name, origin(settings, "list"), strings.Join(dict.BuiltInNames(), ", "))
}

func adviseOnMissing(name string) string {
	if hint := hintForListName(name); hint != "" {
		return hint
	}
	var ways []string
	if regexp.MustCompile(`^[A-Za-z]{2,3}([-_][A-Za-z]{2})?$`).MatchString(name) {
		packages := "hunspell-" + dict.LanguageOf(name)
		if code := dict.Canonical(name); code != dict.LanguageOf(name) {
			packages = "hunspell-" + code + " or " + packages
		}
		ways = append(ways, "install Hunspell's dictionary for that language, from a package such as "+packages)
	}
	if folders := dict.ListFolders(); len(folders) > 0 {
		ways = append(ways, "put a list of your own in "+filepath.Join(folders[0], name+".txt"))
	}
	return strings.Join(ways, "; or ")
}
