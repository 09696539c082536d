package wordlist

import (
	"io"
	"slices"
	"strings"
	"testing"
	"unicode"

	"xkpass/dict"
	"xkpass/internal/word"
)

// NewTrusted takes on trust what this test shows.
func TestABuiltInListReadsTheSameWhetherOrNotItIsTrusted(t *testing.T) {
	variants := []Options{{Raw: true}}
	for _, filter := range []word.Options{
		{Separator: "-"}, {SeparatorSet: []rune("+e")}, {SeparatorSet: []rune("-")}, {Separator: "o-y"},
		{MaxLen: 6}, {NoNames: true},
	} {
		variants = append(variants, Options{Word: filter})
	}
	for wordCase := range word.CaseNames() {
		variants = append(variants, Options{Word: word.Options{Case: word.Case(wordCase), Separator: " "}})
	}
	for _, list := range dict.Lists() {
		for _, options := range variants {
			options.Word.Language = word.Language(dict.LanguageOf(list.Name))
			var results [2]reading
			for i, open := range []func(io.Reader, Options) *List{New, NewTrusted} {
				file, err := dict.Open(list.Name)
				if err != nil {
					t.Fatal(err)
				}
				results[i] = read(open(file, options))
				results[i].summary.Lines = 0 // which only a guess depends on
			}
			words := results[0].words
			if len(words) == 0 || !slices.Equal(words, results[1].words) || results[0].summary != results[1].summary {
				t.Errorf("%s, %+v: got %+v, want %+v", list.Name, options, results[1].summary, results[0].summary)
			}
			isOther := func(r rune) bool { return !unicode.IsLetter(r) && r != '-' }
			slices.Sort(words)
			hasOther := strings.ContainsFunc(strings.Join(words, ""), isOther)
			if hasOther || len(slices.Compact(words)) < len(results[1].words) {
				t.Errorf("%s, %+v: it has a repeat, or more than letters and hyphens", list.Name, options)
			}
		}
	}
}
