package cli

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"xkpass/dict"
	"xkpass/internal/config"
	"xkpass/internal/console"
	"xkpass/internal/format"
	"xkpass/internal/phrase"
	"xkpass/internal/word"
	"xkpass/internal/wordlist"
)

// This file has the three flags that leave things out: --exclude, --polite and --exclude-chars.

func readExclusions(c *console.Console, path string) (*word.Set, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, fmt.Errorf("--exclude %s: %w", path, console.WithoutPath(err))
	}
	defer func() { _ = file.Close() }()
	excluded, summary, err := wordlist.ReadSet(file)
	if err != nil {
		return nil, console.WithHint(fmt.Errorf("--exclude %s: %w", path, console.WithoutPath(err)), "it has to be a text file, best in UTF-8")
	}
	if summary.GuessedEncoding {
		c.Note(path + " is not UTF-8, and was read as Windows-1252")
	}
	if summary.Guess != format.NoGuess {
		c.Note(path + " was read as " + summary.Format + " on a guess; xkpass words --dict shows which words it excludes")
	}
	return excluded, nil
}

// impoliteWords returns what --polite drops from the list.
func (o listOptions) impoliteWords(c *console.Console) *word.Set {
	language := o.language()
	if language != "" && !dict.KnowsImpolite(language) {
		c.Note(fmt.Sprintf("--polite knows no words of the language %q, beyond those that its dictionary marks; --exclude drops others", language))
	}
	set := new(word.Set)
	for entry := range dict.Impolite(language) {
		set.Add(entry)
	}
	return set
}

// language returns the code of the list's language, or nothing if that is not known.
func (o listOptions) language() string {
	switch {
	case o.path == "":
		return dict.LanguageOf(o.listName)
	case o.installed != nil && o.installed.IsSpelling:
		return dict.LanguageOf(o.installed.Name)
	}
	return ""
}

// leaveOutCharacters takes the excluded characters out of the sets that are drawn from, beside the words.
func leaveOutCharacters(words *word.Options, options *phrase.Options) error {
	allBut := func(set []rune) []rune { return slices.DeleteFunc(slices.Clone(set), words.ExcludedCharacters.Has) }
	noneLeft := func(what string) error {
		return console.WrongCall("--exclude-chars leaves no character for "+what, "")
	}
	options.DigitSet = allBut([]rune(phrase.AllDigits))
	if options.Digits > 0 && len(options.DigitSet) == 0 {
		return noneLeft("--digits")
	}
	options.SymbolSet = allBut(options.SymbolSet)
	if options.Symbols > 0 && len(options.SymbolSet) == 0 {
		return noneLeft("--symbols; --symbol-set gives others")
	}
	if words.SeparatorSet != nil {
		words.SeparatorSet = allBut(words.SeparatorSet)
		if len(words.SeparatorSet) == 0 {
			return noneLeft("--sep-set")
		}
	}
	return nil
}

// checkSeparator fails if a fixed separator has an excluded character, since nothing can take its place.
func (r *recipe) checkSeparator() error {
	words := &r.list.Word
	if words.SeparatorSet != nil || !strings.ContainsFunc(words.Separator, words.ExcludedCharacters.Has) {
		return nil
	}
	separator := "the separator " + config.Quote(words.Separator) + origin(r.settings, "sep")
	return console.WrongCall(separator+" has a character of "+r.settings.Describe("exclude-chars"), "choose another with --sep")
}
