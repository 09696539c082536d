package cli

import (
	"encoding/json"
	"fmt"
	"io"
	"iter"
	"maps"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"xkpass/dict"
	"xkpass/internal/statcheck"
)

type testList struct {
	flag, value string
	size        int
	words       map[string]string // from each way to print a word, to the word
}

func newTestList(flag, value string, words iter.Seq[string]) testList {
	l := testList{flag: flag, value: value, words: map[string]string{}}
	for word := range words {
		l.size++
		for _, printed := range []string{word, l.upper(word), l.title(word)} {
			l.words[printed] = word
		}
	}
	return l
}

func (l testList) capital(letter rune) rune {
	if l.value == "tr-short" && letter == 'i' {
		return 'İ'
	}
	return unicode.ToUpper(letter)
}

func (l testList) upper(word string) string {
	if l.value == "el-short" {
		word = strings.NewReplacer("\u0301ι", "ϊ", "\u0301υ", "ϋ", "\u0301", "").Replace(norm.NFD.String(word))
	}
	return strings.Map(l.capital, norm.NFC.String(word))
}

func (l testList) title(word string) string {
	if rest, found := strings.CutPrefix(word, "ij"); found && l.value == "nl-short" {
		return "IJ" + rest
	}
	first, size := utf8.DecodeRuneInString(word)
	return string(l.capital(first)) + word[size:]
}

// newList writes a list of so many different words. Number, if not nil, gives what stands in front of each.
func (b bench) newList(name, alphabet string, size, longest int, number func(int) string) testList {
	random := rand.New(rand.NewPCG(uint64(size), 1))
	letters := []rune(alphabet)
	words := map[string]bool{}
	var text strings.Builder
	for len(words) < size {
		word := make([]rune, 2+random.IntN(longest-1))
		for i := range word {
			word[i] = letters[random.IntN(len(letters))]
		}
		if words[string(word)] {
			continue
		}
		if number != nil {
			text.WriteString(number(len(words)))
		}
		words[string(word)] = true
		text.WriteString(string(word) + "\n")
	}
	return newTestList("dict", b.write(name, text.String()), maps.Keys(words))
}

func (b bench) builtInList(name string) testList {
	_, text, _ := b.run("", "words", "--no-config", "--raw", "-l", name)
	return newTestList("list", name, strings.FieldsSeq(text))
}

func fourRolls(index int) string {
	return fmt.Sprintf("%d%d%d%d ", index/216+1, index/36%6+1, index/6%6+1, index%6+1)
}

// A chooser makes the random choices for an order.
type chooser struct{ *rand.Rand }

func (c chooser) oneIn(n int) bool              { return c.IntN(n) == 0 }
func (c chooser) from(choices ...string) string { return choices[c.IntN(len(choices))] }
func (c chooser) between(least, most int) string {
	return strconv.Itoa(least + c.IntN(most-least+1))
}

func (c chooser) site() *site {
	const small, capitals, digits = "abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "0123456789"
	s := &site{
		allowed:      c.from(small, capitals, small+capitals, "-. !#"+small+capitals+digits),
		anyCharacter: c.oneIn(3),
		least:        c.IntN(2) * c.IntN(30),
		repeating:    c.IntN(2) * c.IntN(4),
		sequential:   c.IntN(2) * c.IntN(4),
	}
	s.most = c.IntN(2) * (s.least + 12 + c.IntN(30))
	for range c.IntN(6) {
		s.required = append(s.required, c.from(small, capitals, digits, "!#", "-_"))
	}
	return s
}

func (c chooser) order(list testList) *order {
	o := &order{args: []string{"--no-config", "--json"}, flags: map[string]string{}, testList: list}
	o.set(list.flag, list.value)
	sometimes := func(oneIn int, flag, value string) {
		if c.oneIn(oneIn) {
			o.set(flag, value)
		}
	}
	words := 1 + c.IntN(7)
	switch c.IntN(10) {
	case 0:
		words = 30 + c.IntN(31)
		o.set("words", strconv.Itoa(words))
	case 1:
		words = 3
		o.set("acrostic", c.from("abc", "aba", "cdé", "iıi"))
	case 2, 3, 4, 5:
		o.set("words", strconv.Itoa(words))
	}
	if c.oneIn(3) {
		o.set("min-chars", c.between(6*words, 8*words))
	}
	if c.oneIn(3) {
		o.set("max-chars", c.between(7*words, 9*words+4))
	}
	if c.oneIn(6) {
		o.set("sep-set", c.from("-.", "123", "·é"))
	} else {
		sometimes(2, "sep", c.from("", "", "-", "--", ".", "·", "日本", "1"))
	}
	sometimes(2, "case", c.from("lower", "upper", "title", "sentence", "keep", "random"))
	sometimes(4, "digits", c.between(0, 4))
	sometimes(4, "symbols", c.between(0, 3))
	sometimes(4, "symbol-set", c.from("!#", "é€", "é!", "-_"))
	sometimes(8, "min-entropy", c.between(10, 90))
	sometimes(8, "min-len", c.between(2, 5))
	sometimes(8, "max-len", c.between(5, 8))
	sometimes(8, "ascii", "true")
	sometimes(4, "exclude-chars", c.from("01", "ez", "AÉ", "é!5", "-.S", "0123456789", "#λ2 ", "ı", "iJ", "Α"))
	if c.oneIn(3) {
		o.site = c.site()
		o.set("rules", o.site.String())
	}
	return o
}

func TestEveryOutputMeetsEveryFlag(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	lists := []testList{
		b.newList("few letters", "abcdéz", 300, 8, nil),
		b.newList("three alphabets", "abcdefgnoprstéжλ", 3000, 9, nil),
		b.newList("numbered", "abcdenost", 1296, 9, fourRolls),
		b.builtInList("eff-short"),
		b.builtInList("tr-short"),
		b.builtInList("nl-short"),
		b.builtInList("el-short"),
	}
	large := b.newList("large", "abcdéжλno", 130_000, 11, nil) // over a MiB
	seed, err := io.ReadAll(io.LimitReader(statcheck.Seeded(1), 1<<18))
	if err != nil {
		t.Fatal(err)
	}
	source := b.write("seed", string(seed))

	served := map[string]int{}
	for round := range uint64(2000) {
		c := chooser{rand.New(rand.NewPCG(round, 1))}
		list := lists[c.IntN(len(lists))]
		if round%60 == 0 {
			list = large
		}
		o := c.order(list)
		rolls := ""
		if c.oneIn(4) {
			o.args = append([]string{"dice"}, o.args...)
			served["dice"]++
			for range 800 {
				rolls += c.between(1, 6)
			}
		} else {
			o.set("random-source", source)
			o.set("count", c.from("1", "3", "12"))
			if c.oneIn(2) {
				o.set("selector", c.from("heap", "vitter-a", "vitter-d", "coin", "coin-recycle"))
			}
		}
		if b.check(o, rolls) {
			for flag := range o.flags {
				served[flag]++
			}
		}
	}
	const flags = `dice words acrostic min-chars max-chars sep-set symbols min-entropy ascii rules selector
		exclude-chars`
	for _, flag := range strings.Fields(flags) {
		if served[flag] < 40 {
			t.Errorf("only %d orders with %s were served", served[flag], flag)
		}
	}
}

// check runs o, and reports whether it was served. It may be refused, but only cleanly.
func (b bench) check(o *order, stdin string) (served bool) {
	code, stdout, stderr := b.run(stdin, o.args...)
	if code != 0 {
		if stdout != "" || stderr == "" {
			b.t.Errorf("%q: exit %d with %q and %q", o.args, code, stdout, stderr)
		}
		return false
	}
	if lines := strings.Count(stdout, "\n"); lines != max(o.number("count"), 1) {
		b.t.Errorf("%q: %d lines", o.args, lines)
	}
	for line := range strings.Lines(stdout) {
		var got outcome
		if err := json.Unmarshal([]byte(line), &got); err != nil {
			b.t.Fatal(err)
		}
		if faults := o.faults(got); faults != nil {
			b.t.Fatalf("%q gave %q: %q", o.args, got.Passphrase, faults)
		}
		if len(got.Words) > 3 && strings.Contains(stderr, got.Passphrase) {
			b.t.Errorf("%q: the passphrase is on stderr", o.args)
		}
	}
	return true
}

func TestPoliteDropsNothingFromAShortList(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	for _, name := range dict.BuiltInNames() {
		for _, wordCase := range []string{"lower", "upper", "title"} {
			if dict.IsReserved(name) {
				continue
			}
			_, words, stderr := b.run("", "words", "--no-config", "-l", name, "--polite", "--case", wordCase)
			if count := strings.Count(words, "\n"); count != 1296 || stderr != "" {
				t.Errorf("%s in %s case has %d words: %s", name, wordCase, count, stderr)
			}
		}
	}
}
