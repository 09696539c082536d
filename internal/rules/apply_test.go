package rules

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"xkpass/internal/phrase"
	"xkpass/internal/word"
)

// apply meets rules beside flags, which are written as "name=value name=value".
func apply(t *testing.T, rules, flags string) (list word.Options, options phrase.Options, _ error) {
	t.Helper()
	r, err := Parse(rules)
	if err != nil {
		t.Fatalf("%s: %v", rules, err)
	}
	// What no flag gives has to be chosen afresh.
	list.Separator = "unasked"
	options = phrase.Options{Words: 77, Digits: 7, Symbols: 7, MinChars: 777, MaxChars: 7, Acrostic: []rune("unasked")}
	var given []string
	for flag := range strings.FieldsSeq(flags) {
		name, value, _ := strings.Cut(flag, "=")
		given = append(given, name)
		numbers := map[string]*int{
			"words": &options.Words, "digits": &options.Digits, "symbols": &options.Symbols,
			"min-chars": &options.MinChars, "max-chars": &options.MaxChars,
		}
		switch name {
		case "case":
			list.Case = word.Case(slices.Index(word.CaseNames(), value))
		case "sep":
			list.Separator = value
		case "sep-set":
			list.SeparatorSet = []rune(value)
		case "exclude-chars":
			list.ExcludedCharacters = word.NewCharacters([]rune(value))
		case "symbol-set":
			options.SymbolSet = []rune(value)
		case "acrostic":
			options.Acrostic = []rune(value)
		default:
			*numbers[name], _ = strconv.Atoi(value)
		}
	}
	err = r.Apply(&list, &options, func(flag string) bool { return slices.Contains(given, flag) })
	return list, options, err
}

// describe gives the case, the separator, the fewest words, the bounds, and the slots.
// A slot is followed by a hyphen for each choice that it leaves out.
func describe(list word.Options, options phrase.Options) string {
	text := fmt.Sprintf("%s %q %d %d-%d",
		word.CaseNames()[list.Case], list.Separator, options.Words, options.MinChars, options.MaxChars)
	for _, slot := range options.Ending {
		text += " [" + string(slot.Choices) + "]" + strings.Repeat("-", slot.Avoided)
	}
	return text
}

func TestWhatIsChosen(t *testing.T) {
	const low = "allowed: lower; "
	for _, test := range []struct{ rules, flags, want string }{
		// Lengths
		{low + "minlength: 8; maxlength: 20", "", `lower "" 1 8-20`},
		{low + "minlength: 8; maxlength: 20", "min-chars=20 max-chars=30", `lower "" 1 20-20`},
		{low + "minlength: 8; maxlength: 20", "min-chars=3 max-chars=8", `lower "" 1 8-8`},
		{low + "minlength: 8", "max-chars=0", `lower "" 1 8-0`},
		{low + "maxlength: 20", "min-chars=21", `--min-chars breaks --rules: "maxlength: 20"`},
		{low + "minlength: 8", "max-chars=7", `--max-chars breaks --rules: "minlength: 8"`},
		{low + "minlength: 8; MINLENGTH: 8", "max-chars=7", `--max-chars breaks --rules: "minlength: 8"`},
		{low + "maxlength: 9; MAXLENGTH: 9", "min-chars=10", `--min-chars breaks --rules: "maxlength: 9"`},
		{low + "maxlength: 1073741824", "", `lower "" 1 0-0`},
		{low + "maxlength: 1073741823; minlength: 0", "", `lower "" 1 0-1073741823`},

		// Case
		{"allowed: lower, upper", "", `title "" 1 0-0`},
		{"allowed: lower, upper", "exclude-chars=" + string(upper), `lower "" 1 0-0`},
		{"allowed: upper, [a]", "", `upper "" 1 0-0`},
		{"allowed: [abAB]", "", `lower "" 1 0-0`},
		{"allowed: upper", "case=keep", `keep "" 1 0-0`},
		{"allowed: upper", "case=upper", `upper "" 1 0-0`},
		{"allowed: lower", "case=lower", `lower "" 1 0-0`},
		{"allowed: upper", "case=title", "--case breaks --rules: lower is not allowed or required"},
		{"allowed: lower", "case=title", "--case breaks --rules: upper is not allowed or required"},
		{low + "required: upper", "case=random", `--case breaks --rules: "required: upper"`},
		{"allowed: upper; required: lower", "case=upper", `--case breaks --rules: "required: lower"`},
		{low + "required: upper", "case=sentence", `sentence "" 1 0-0`},
		{low + "required: upper; required: upper", "case=sentence", `--case breaks --rules: "required: upper"`},
		{"required: lower, upper", "case=random", `random "" 1 0-0`},

		// Separators
		{"maxlength: 99", "", `title "" 1 0-99`},
		{"maxlength: 100", "", `title "-" 1 0-100`},
		{"allowed: lower, [_ .]", "", `lower "." 1 0-0`},
		{"allowed: lower, [_ .]", "exclude-chars=.", `lower "_" 1 0-0`},
		{low, "sep=+", `--sep breaks --rules: '+' is not allowed or required`},
		{low + "allowed: [+]", "sep-set=+é", `--sep-set breaks --rules: 'é' is not allowed or required`},
		{low + "required: [ ]", "", `lower " " 2 0-0`},
		{low + "required: [ ]", "words=1", `--words breaks --rules: "required: [ ]"`},
		{low + "required: [ ]", "sep=", `--sep breaks --rules: "required: [ ]"`},
		{low + "required: [+]", "sep=+ symbols=0", `lower "+" 2 0-0`},
		{low + "required: [+=]", "sep-set=+= symbols=0", `lower "unasked" 2 0-0`},
		{low + "required: [+]; required: [+]", "sep=+ symbols=0", `--symbols breaks --rules: "required: [+]"`},
		{low + "required: [+]; required: [=]", "symbols=0", `--symbols breaks --rules: "required: [=]"`},

		// The ending
		{low + "required: [12]; required: [!#]; required: [xy]", "", `lower "" 1 0-0 [12] [!#] [xy]`},
		{low + "required: [12!#$]", "", `lower "" 1 0-0 [!#$]`},
		{low + "required: [12!#]", "", `lower "" 1 0-0 [12]`},
		{low + "required: [12!#$]", "digits=1", `lower "" 1 0-0 [12]`},
		{low + "required: [123!]", "symbols=1", `lower "" 1 0-0 [!]`},
		{low + "required: [12!#]; required: [1]", "digits=1 symbols=1", `lower "" 1 0-0 [1] [!#]`},
		{low + "required: [123]", "digits=2 exclude-chars=2", `lower "" 1 0-0 [13] [13]`},
		{low + "required: [xyz]", "exclude-chars=y", `lower "" 1 0-0 [xz]`},
		{low + "required: [12]", "exclude-chars=12", `--exclude-chars breaks --rules: "required: [12]"`},
		{low + "required: [12]", "digits=0 sep=", `--digits breaks --rules: "required: [12]"`},
		{low, "digits=1", "--digits breaks --rules: no digits are allowed or required"},
		{low, "symbols=1", "--symbols breaks --rules: no symbols are allowed or required"},
		{low, "symbol-set=+", `lower "" 1 0-0`},
		{low + "required: [!]", "symbol-set=!+", `--symbol-set breaks --rules: '+' is not allowed or required`},
		{low + "required: [!]; allowed: [+]", "symbol-set=+ sep=", `--symbol-set breaks --rules: "required: [!]"`},

		// The number of words
		{low + strings.Repeat("required: upper;", 3), "", `title "" 3 0-0`},
		{low + strings.Repeat("required: upper;", 3), "case=keep", `keep "" 3 0-0`},
		{low + strings.Repeat("required: upper;", 3), "case=upper", `upper "" 2 0-0`},
		{low + strings.Repeat("required: upper;", 3), "words=3", `title "" 3 0-0`},
		{low + strings.Repeat("required: upper;", 3), "acrostic=ab", `--acrostic breaks --rules: "required: upper"`},
		{
			"required: [ ]; required: upper; required: upper; allowed: lower", "words=1",
			`--words breaks --rules: "required: [ ]"`,
		},
		{strings.Repeat("required: lower;", 4), "", `lower "" 2 0-0`},
		{strings.Repeat("required: lower;", 5), "", `lower "" 3 0-0`},
		{strings.Repeat("required: lower;", 2000), "", `lower "" 1000 0-0`},
		{
			strings.Repeat("required: lower;", 2001), "",
			`--rules: words with an ending cannot meet "required: lower" so many times: that takes over 1000 words`,
		},

		// Room
		{"maxlength: 7", "words=3 sep=--", `title "--" 3 0-7`},
		{"maxlength: 6", "words=3 sep=--", `--words breaks --rules: "maxlength: 6"`},
		{"allowed: lower, [-1]; maxlength: 11", "words=3 sep=-- digits=2", `lower "--" 3 0-11 [1] [1]`},
		{"allowed: lower, [-1]; maxlength: 10", "words=3 sep=-- digits=2", `--words breaks --rules: "maxlength: 10"`},

		// Runs
		{"max-repeating: 2", "sep=--", `title "--" 1 0-0`},
		{"max-repeating: 2", "sep=---", `--sep breaks --rules: "max-repeating: 2"`},
		{"max-repeating: 2", "sep=x-", `--sep breaks --rules: "max-repeating: 2"`},
		{"max-repeating: 2", "sep=-x", `--sep breaks --rules: "max-repeating: 2"`},
		{"max-sequential: 2", "sep-set=-x", `--sep-set breaks --rules: "max-sequential: 2"`},
		{"allowed: lower, [12]; max-repeating: 2", "digits=5", `lower "" 1 0-0 [12] [12] [12]- [12] [12]-`},
		{"allowed: lower, [12]; max-repeating: 2", "digits=2 sep=1", `lower "1" 1 0-0 [12] [12]-`},
		{"allowed: lower, [12]; max-repeating: 2", "digits=1 sep=11", `lower "11" 1 0-0 [12]-`},
		{"allowed: lower, [123]; max-sequential: 2", "digits=1 sep=12", `lower "12" 1 0-0 [123]--`},
		{"allowed: lower, [1234]; max-sequential: 1", "digits=2", `lower "" 1 0-0 [1234] [1234]--`},
		{"allowed: lower, [1]; max-repeating: 2", "digits=3", `--digits breaks --rules: "max-repeating: 2"`},
		{low + "required: [ace]; max-repeating: 2", "", `lower "" 1 0-0 [ace]-`},
		{"allowed: unicode; max-repeating: 1", "sep= symbols=1 symbol-set=é€", `title "" 1 0-0 [é€]-`},
		{"allowed: unicode; max-repeating: 1", "sep= symbols=1 symbol-set=§€", `title "" 1 0-0 [§€]`},
	} {
		list, options, err := apply(t, test.rules, test.flags)
		got := describe(list, options)
		if err != nil {
			got = err.Error()
		}
		if got != test.want {
			t.Errorf("%.80s with %s:\n got %s\nwant %s", test.rules, test.flags, got, test.want)
		}
	}
}

func TestWhichWordsAreKept(t *testing.T) {
	for _, test := range []struct{ rules, flags, kept, dropped string }{
		{"allowed: lower", "case=keep", "az", "a1 Az é a\u0080"},
		{"allowed: lower, [AB]", "case=sentence", "ant", "cat"},
		{"allowed: unicode", "", "é a\u0080", "a\x7f"},
		{"required: lower; required: lower; allowed: special, upper", "case=keep words=1", "az za", "a` a{ aZ"},
		{"required: upper; allowed: special, lower", "case=keep words=1", "A Z", "@ [ a"},
		{"required: lower; required: lower; allowed: upper", "case=sentence words=1", "ant", "an"},
		{strings.Repeat("required: lower, upper;", 3), "case=random words=1", "abC", "aB"},
		{strings.Repeat("required: lower;", 5), "words=2", "ant", "an"},
		{"max-repeating: 2", "case=lower sep=-", "aa baab a-b", "baaab -a a-"},
		{"max-sequential: 2", "case=lower sep=-", "ab ba a()*b aaa", "abc cba a123b"},
		{"max-repeating: 2", "case=title sep=", "Too Ax", "ABC ant"},
		{"max-repeating: 1", "case=lower sep=", "an lz", "mn am na"},
		{"max-repeating: 2", "case=lower sep=", "ab baab", "a aab abb"},
		{"max-repeating: 3", "case=lower sep=", "abb baaab", "aab abbb"},
		{"max-repeating: 4", "case=lower sep=", "aabb", "aa aaab abbb"},
	} {
		list, _, err := apply(t, test.rules, test.flags)
		if err != nil {
			t.Fatalf("%s with %s: %v", test.rules, test.flags, err)
		}
		all := strings.Fields(test.kept + " " + test.dropped)
		got := slices.DeleteFunc(all, func(entry string) bool { return !list.Accept([]byte(entry)) })
		if strings.Join(got, " ") != test.kept {
			t.Errorf("%s with %s: kept %q, want %q", test.rules, test.flags, got, test.kept)
		}
	}
}

func TestLengthRuleNamesTheRuleThatIsBroken(t *testing.T) {
	r, err := Parse("minlength: 8; maxlength: 20")
	if err != nil {
		t.Fatal(err)
	}
	for length, want := range map[int]string{7: "minlength: 8", 8: "", 20: "", 21: "maxlength: 20"} {
		if got := r.LengthRule(length); got != want {
			t.Errorf("%d: got %q", length, got)
		}
	}
}
