package wordlist

import (
	"slices"
	"strings"
	"testing"
	"unicode"

	"xkpass/dict"
	"xkpass/internal/phrase"
	"xkpass/internal/word"
)

// wordsOf returns the words of one pass over list, repeats included.
func wordsOf(t *testing.T, list phrase.List) (words []string) {
	t.Helper()
	for batch, err := range list.Batches(nil) {
		if err != nil {
			t.Fatal(err)
		}
		for entry := range batch.All() {
			words = append(words, string(entry))
		}
	}
	return words
}

// phrase.CleanList takes on trust what this test shows.
func TestABuiltInListReadsTheSameAsAFileOfItsWords(t *testing.T) {
	variants := []Options{{Raw: true, Word: word.Options{Separator: "-"}}}
	for _, filter := range []word.Options{
		{Separator: "-"}, {SeparatorSet: []rune("+e")}, {SeparatorSet: []rune("-")}, {Separator: "o-y"},
		{MaxLen: 6}, {NoNames: true},
	} {
		variants = append(variants, Options{Word: filter})
	}
	for wordCase := range word.CaseNames() {
		variants = append(variants, Options{Word: word.Options{Case: word.Case(wordCase), Separator: " "}})
	}
	for _, name := range dict.BuiltInNames() {
		text := strings.Join(wordsOf(t, phrase.CleanList(dict.Lines(name), word.Options{}, true)), "\n")
		for _, options := range variants {
			options.Word.Language = word.Language(dict.LanguageOf(name))
			file := New(strings.NewReader(text), options)
			builtIn := phrase.CleanList(dict.Lines(name), options.Word, options.Raw)
			words := wordsOf(t, builtIn)
			if len(words) == 0 || !slices.Equal(words, wordsOf(t, file)) {
				t.Errorf("%s, %+v: the words differ", name, options)
			}
			if got, want := builtIn.Info(), file.Info(); got.Kept != want.Kept || got.Dropped != want.Dropped {
				t.Errorf("%s, %+v: got %+v, want %+v", name, options, got, want)
			}
			isOther := func(r rune) bool { return !unicode.IsLetter(r) && r != '-' }
			hasOther := strings.ContainsFunc(strings.Join(words, ""), isOther)
			if hasOther || len(slices.Compact(slices.Sorted(slices.Values(words)))) < len(words) {
				t.Errorf("%s, %+v: it has a repeat, or more than letters and hyphens", name, options)
			}
		}
	}
}
