package wordlist

import (
	"errors"
	"fmt"
	"strings"
	"testing"
)

// many returns count lines of different words, in sorted order, each put into pattern with its index.
func many(count int, pattern string) (text string) {
	var lines strings.Builder
	for i := range count {
		fmt.Fprintf(&lines, pattern+"\n", fmt.Sprintf("q%c%c%c", 'a'+i/676%26, 'a'+i/26%26, 'a'+i%26), i)
	}
	return lines.String()
}

func joinedWords(t *testing.T, text string, options Options) (string, Summary) {
	t.Helper()
	list := New(strings.NewReader(text), options)
	words, err := list.Distinct()
	if err != nil {
		t.Fatalf("%.60q: %v", text, err)
	}
	var kept []string
	for word := range words.All() {
		if len(word) != 4 || word[0] != 'q' { // not from many
			kept = append(kept, string(word))
		}
	}
	return strings.Join(kept, "|"), list.Summary()
}

func TestFormats(t *testing.T) {
	const fruit = "apple|brûlée|cedar"
	filler, rows := many(40, "%[1]s"), many(40, "%[2]d %[1]s")
	for name, test := range map[string]struct {
		text, format string
		guess        Guess
		want         string
	}{
		"entries stay whole":    {filler + "up/down\nice \t cream\nice   cream\nAC/DC\n1984\n", LinesFormat, NoGuess, "up/down|ice|cream|ice cream|ac/dc|1984"},
		"Markdown":              {"# Words\n\n- apple\n* [x] **brûlée**\n+ [cedar](notes/c.md)\n", LinesFormat, NoGuess, fruit},
		"text behind lines":     {filler + "An apple, a brûlée -- and cedar.\n", LinesFormat, NoGuess, "an|apple|a|brûlée|and|cedar"},
		"a table behind lines":  {filler + "11111 apple\nbrûlée,12\ncedar:7\n", LinesFormat, NoGuess, fruit},
		"Hunspell behind lines": {filler + "apple/SM\nbrûlée/12\ncedar\n", LinesFormat, NoGuess, fruit},
		"a number sorts first":  {"06\n" + filler + "km/u\n", LinesFormat, NoGuess, "06|km/u"},
		"sorted phrases":        {"ant\nbee\nblue jay\ncat\ndog\nsea lion\n", LinesFormat, PhrasesKeptWhole, "ant|bee|blue jay|cat|dog|sea lion"},
		"mostly phrases":        {"a b\nc d\ne\nf g\nh i\n", TextFormat, PhrasesSplit, "a|b|c|d|e|f|g|h|i"},
		"late phrases":          {many(14_000, "%[1]s") + strings.Repeat("blue jay\n", 2000), LinesFormat, PhrasesKeptWhole, "blue jay"},

		"dashes":         {"Apple—brûlée--cedar… well-known/apple f(x)y a\"b 12.", TextFormat, NoGuess, fruit + "|well-known"},
		"Chinese prose":  {"我们，你们。他们\n", TextFormat, NoGuess, "我们|你们|他们"},
		"only numbers":   {"1 2 3\n4 5 6\n", TextFormat, NoGuess, "1|2|3|4|5|6"},
		"a grid":         {"apple,brûlée\ncedar,apple\nfig,kiwi\n", TextFormat, NoGuess, fruit + "|fig|kiwi"},
		"a spaced grid":  {"word  apple\nbrûlée  cedar\nfig  kiwi\n", TextFormat, NoGuess, "word|" + fruit + "|fig|kiwi"},
		"numbered prose": {"1 An apple fell on it\n2 And so it lay\n3 So it lay on an apple\n", TextFormat, NoGuess, "an|apple|fell|on|it|and|so|lay"},
		"a bracket":      {"[Chorus] apple, brûlée, cedar\n", TextFormat, NoGuess, "chorus|" + fruit},

		"glosses":           {"1111\tapple\t苹果\n1112\tbrûlée\t布丁\n1113\tcedar\t雪松\n", TableFormat, SeveralColumns, fruit},
		"ragged glosses":    {"1111 apple a red fruit of a tree\n1112 brûlée sweet\n1113 cedar a tree\n", TableFormat, SeveralColumns, fruit},
		"no numbers":        {"apple\ta red fruit\nbrûlée\ta sweet, burnt on top\ncedar\ta kind of tree\n", TableFormat, SeveralColumns, fruit},
		"a header":          {"Kind,Lemma\nfruit,apple\nsweet,brûlée\ntree,cedar\n", TableFormat, NoGuess, fruit},
		"a spreadsheet":     {"Mine,,\r\n,,\r\nNo,Word,Note\r\n1,apple,\"one, or\r\ntwo\r\nmore\"\r\n2,\"brûlée\",\"a \"\"b\"\"\"\r\n3,cedar,\r\n", TableFormat, NoGuess, fruit},
		"odd cells":         {"word;count\napple;n/a\n" + many(40, "%s;%d") + "word;count\nbrûlée;\ncedar;3\nTotal;99\n", TableFormat, NoGuess, fruit},
		"a quoted comma":    {"\"a, b\",1\napple,2\nfig,3\n", TableFormat, NoGuess, "a, b|apple|fig"},
		"Markdown table":    {"| Word | N |\n|---|---|\n| **apple** | 1 |\n| brûlée | 2 |\n| cedar | 3 |\n", TableFormat, NoGuess, fruit},
		"thousands":         {"apple 1,200,300\nbrûlée 900,000\ncedar 12\n", TableFormat, NoGuess, fruit},
		"colons":            {"apple:3\nbrûlée:2\ncedar:1\n", TableFormat, NoGuess, fruit},
		"a licence":         {"Wordlist\nFree to use, since 1995.\n" + rows + "Version 2\nSee https://example.org or write to\nus.\n", TableFormat, ManySkipped, ""},
		"lists around":      {"apple\nbrûlée\n" + rows + "cedar\nfig,12\nkiwi 7\n", TableFormat, NoGuess, fruit + "|fig|kiwi"},
		"entries of a rank": {"1. apple\n2. ice cream\n3. fig (a note)\n4. 1984\n5. kiwi\n", TableFormat, NoGuess, "apple|ice cream|fig|1984|kiwi"},
		"side by side":      {"111 apple  113 cedar\n112 brûlée  114 fig\n", TableFormat, NoGuess, "apple|cedar|brûlée|fig"},
		"a lone quote":      {"111\tapple\n112\t\"\n113\tbrûlée\n114\t\"\"\"\n115\tcedar\n116\tapple\n", TableFormat, NoGuess, fruit},

		"flags":  {"apple/MS\nbrûlée/D\ncedar\nkm\\/h/X\n", HunspellFormat, NoGuess, fruit + "|km/h"},
		"fields": {"4\n\tlicence\napple/s\tNoun: countable\nbrûlée po:noun\ncedar\t12\nad hoc/x\n", HunspellFormat, NoGuess, fruit + "|ad hoc"},

		"an array":        {`{"about": "some words", "words": ["apple", "br\u00fbl\u00e9e", ["cedar", 1.5e3, null]]}`, JSONFormat, NoGuess, fruit},
		"escapes":         {`["a\/b", "\ud840\udc00", "x\\", "nul\u0000l", "#tag", "ice\ncream"]`, JSONFormat, NoGuess, "a/b|𠀀|x|tag|ice cream"},
		"keys":            {`{"apple": 1, "brûlée": {"kind": "sweet"}, "cedar": [2], "word": "x"}`, JSONFormat, NoGuess, fruit + "|word"},
		"numbered keys":   {"module.exports = {\n\"11\": \"apple\", \"12\": \"brûlée\", \"13\": \"cedar\"\n};\n", JSONFormat, NoGuess, fruit},
		"a comment above": {"// made by a script\n[\"apple\"]", JSONFormat, NoGuess, "apple"},
		"nested keys":     {`{"name": "mine", "list": {"11": "apple", "12": "brûlée", "13": "cedar"}}`, JSONFormat, NoGuess, fruit},
		"records":         {`{"word": "apple", "kind": "x"}` + "\n" + `{"word": "brûlée"} {"word": "cedar"}`, JSONFormat, NoGuess, fruit},
		"other records":   {`[{"a": "apple", "b": "brûlée"}, {"a": "cedar"}]`, JSONFormat, SeveralKeys, fruit},
		"a list behind":   {`["apple"]["brûlée"]` + "\ncedar\n", JSONFormat, NoGuess, fruit},
		"not quite JSON":  {`["apple", "brûlée" "cedar"]`, TextFormat, BrokenJSON, fruit},
	} {
		got, summary := joinedWords(t, test.text, Options{})
		if got != test.want || summary.Format != test.format || summary.Guess != test.guess {
			t.Errorf("%s: got %q, %+v; want %q, %s, guess %d", name, got, summary.Reading, test.want, test.format, test.guess)
		}
	}
}

func TestNamingTheFormatOrColumnSettlesAGuess(t *testing.T) {
	const table, records = "n,Polish,English\n1,kot,cat\n2,pies,dog\n", `[{"pl": "kot", "en": "cat"}, {"pl": "pies", "en": "dog"}]`
	for _, test := range []struct {
		options    Options
		text, want string
	}{
		{Options{Column: "3"}, table, "cat|dog"},
		{Options{Column: "english"}, table, "cat|dog"},
		{Options{Column: "1"}, "1 kot\n2 pies\n", "1|2"},
		{Options{Column: "2"}, "kot cat\npies dog\n", "cat|dog"},
		{Options{Column: "name"}, "name\ncat\ndog\n", "cat|dog"},
		{Options{Column: "en"}, records, "cat|dog"},
		{Options{Format: TableFormat, Column: "1"}, "kot\tcat\npies\tdog\n", "kot|pies"},
		{Options{Format: TextFormat}, table, "n|polish|english|kot|cat|pies|dog"},
		{Options{Format: LinesFormat}, "a b\nc d e f\n", "a b|c d e f"},
		{Options{Format: HunspellFormat}, "up/down\n", "up"},
	} {
		if got, summary := joinedWords(t, test.text, test.options); got != test.want || summary.Guess != NoGuess {
			t.Errorf("%+v: got %q, %+v; want %q", test.options, got, summary.Reading, test.want)
		}
	}
	for _, test := range []struct{ column, text string }{{"4", table}, {"German", table}, {"de", records}, {"2", "cat\ndog\n"}} {
		if _, err := New(strings.NewReader(test.text), Options{Column: test.column}).Distinct(); !errors.Is(err, ErrNoColumn) {
			t.Errorf("%+v: got %v", test, err)
		}
	}
}

func TestWhatIsSkippedIsCounted(t *testing.T) {
	_, table := joinedWords(t, "# mine\nA list of words\nword count\n"+many(40, "%s %d")+"The end of it.\n", Options{})
	_, json := joinedWords(t, `{"about": "it", "words": ["apple"]}`, Options{})
	if table.Skipped != (Skips{Comment: 1, Heading: 1, NoRow: 2}) || json.Skipped != (Skips{OtherString: 1}) {
		t.Errorf("got %v and %v", table.Skipped, json.Skipped)
	}
}

func TestBadJSONIsRefused(t *testing.T) {
	late := "[" + many(14_000, `"%[1]s",`)
	for text, want := range map[string]error{
		`["apple", "pe`:                         errJSONCutShort,
		`{"apple": 1, "pear": tr`:               errJSONCutShort,
		late:                                    errJSONCutShort,
		late + `pear]`:                          errJSONSyntax,
		late + `"a"}`:                           errJSONSyntax,
		strings.Repeat("[", 101):                errJSONTooDeep,
		late + strings.Repeat("[", 100):         errJSONTooDeep,
		late + `"` + strings.Repeat("x", 1<<20): errJSONTooLong,
	} {
		if _, err := New(strings.NewReader(text), Options{}).Distinct(); !errors.Is(err, want) {
			t.Errorf("%q: got %v, want %v", text[max(len(text)-30, 0):], err, want)
		}
	}
	if got, _ := joinedWords(t, strings.Repeat("[", 100)+`"deep"`+strings.Repeat("]", 100), Options{}); got != "deep" {
		t.Errorf("at the greatest depth: got %q", got)
	}
}

func TestAnAffixFileNamesTheEncodingAndTheEntriesThatAreNoWords(t *testing.T) {
	const directives = "FORBIDDENWORD %s\nNEEDAFFIX\t%s\r\nONLYINCOMPOUND %s # a remark\n"
	for name, test := range map[string]struct{ aff, dic string }{
		"one byte":   {"SET ISO8859-2\n" + fmt.Sprintf(directives, "!", "\xb3", "o"), "\xbf\xf3\xb3w/A\xb1\nx/a!\ny/\xb3\nz/o"},
		"raw bytes":  {"SET UTF-8\n" + fmt.Sprintf(directives, "!", "\xb3", "o"), "żółw/A\xb1\nx/a!\ny/\xb3\nz/o"},
		"long":       {"\ufeffFLAG long\n" + fmt.Sprintf(directives, "Fw", "()", "Cx"), "żółw/aFwb\nx/AaFw\ny/()\nz/CxAa"},
		"num":        {"FLAG num\n" + fmt.Sprintf(directives, "1", "20", "300"), "żółw/11,2,30\nx/5,1\ny/20\nz/300,7"},
		"UTF-8":      {"SET UTF-8\nFLAG UTF-8\n" + fmt.Sprintf(directives, "é", "ü", "日"), "żółw/è本\nx/aé\ny/ü\nz/日"},
		"AF aliases": {"AF 4\nAF ab # 1\nAF aw\nAF \xa0u\nAF |\n" + fmt.Sprintf(directives, "w", "u", "|"), "żółw/1\t2\nx/2\t1\ny/3\nz/4"},
	} {
		affixes, err := ReadAffixes(strings.NewReader(test.aff))
		if err != nil {
			t.Fatal(err)
		}
		if got, summary := joinedWords(t, "4\n"+test.dic, Options{Affixes: affixes}); got != "żółw" || summary.Dropped[NoWord] != 3 || summary.GuessedEncoding {
			t.Errorf("%s: got %q, %+v", name, got, summary)
		}
	}
}

func TestPersianKeepsItsNonJoinerBetweenLetters(t *testing.T) {
	got, _ := joinedWords(t, "می\u200cروم\n\u200cمی\u200c\u200cروم\u200c\nap\u200cple\n", Options{})
	if want := "می\u200cروم|apple"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
