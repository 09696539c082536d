package cli

import (
	"math"
	"regexp"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/spf13/pflag"

	"xkpass/dict"
	"xkpass/internal/config"
	"xkpass/internal/dice"
	"xkpass/internal/format"
	"xkpass/internal/installed"
	"xkpass/internal/phrase"
	"xkpass/internal/plan"
	"xkpass/internal/rules"
	"xkpass/internal/sample"
	"xkpass/internal/word"
)

const (
	defaultSymbolSet = "!#$%&*?@"
	maxEnding        = 1000 // digits, and symbols
	maxChars         = 1_000_000_000
)

// The groups of flags, in the order of the help.
const (
	groupPassphrase = "Passphrase"
	groupStyle      = "Style"
	groupList       = "Word list"
	groupFilters    = "Filters"
	groupDrawing    = "Drawing"
	groupDice       = "Dice"
	groupDealing    = "Dealing"
	groupOutput     = "Output"
	groupGeneral    = "General"
)

// options holds the values of all flags. Each command reads its own.
type options struct {
	plan.Request

	count        int
	selector     *sample.Selector // nil unless given
	randomSource string
	die          dice.Die
	shuffle      bool

	entropy, json, clip, noNewline bool
	clipTimeout                    time.Duration
	noConfig                       bool
}

func defaultOptions() options {
	o := options{count: 1, die: dice.Die{Sides: 6}, clipTimeout: 45 * time.Second}
	o.List.Word.Separator = " "
	o.Phrase.SymbolSet = []rune(defaultSymbolSet)
	return o
}

// A flagTable defines flags, each in the group that is current.
type flagTable struct {
	set *pflag.FlagSet
	// annotations name the current group. Its flags share them, which saves a map for each at start-up.
	annotations map[string][]string
}

func (t *flagTable) startGroup(title string) { t.annotations = map[string][]string{"group": {title}} }

func (t *flagTable) add(name, short string, value *config.Value, usage string) {
	flag := t.set.VarPF(value, name, short, usage)
	flag.Annotations = t.annotations
	if value.IsSwitch {
		flag.NoOptDefVal = "true"
	}
}

// addDirect adds a switch that only the command line can set, and that takes effect as soon as it is parsed.
func (t *flagTable) addDirect(name, short string, target *bool, usage string) {
	t.set.BoolVarP(target, name, short, false, usage)
	t.set.Lookup(name).Annotations = t.annotations
}

func groupOf(flag *pflag.Flag) string { return flag.Annotations["group"][0] }

// newFlags returns every flag of every command. Their values are stored in o.
func newFlags(o *options) *pflag.FlagSet {
	t := &flagTable{set: pflag.NewFlagSet("xkpass", pflag.ContinueOnError)}
	t.set.SortFlags = false
	t.addPassphrase(o)
	t.addStyle(&o.List.Word, &o.Phrase)
	t.addList(o)
	t.addFilters(o)

	t.startGroup(groupDrawing)
	t.add("count", "c", number(&o.count, 1, math.MaxInt32), "print `N` independent passphrases")
	selectors := selector(&o.selector)
	t.add("selector", "", selectors, "draw with `NAME`: "+choices(selectors.Choices))
	t.add("random-source", "", file(&o.randomSource), "take all randomness from `FILE`, to repeat a run")

	t.startGroup(groupDice)
	t.add("sides", "", number(&o.die.Sides, 2, 1000), "the die has `N` sides (default 6)")
	t.add("coins", "", config.Switch(&o.die.Coins), "flip a coin instead, and type h or t")

	t.startGroup(groupDealing)
	t.addDirect("shuffle", "", &o.shuffle, "print in random order; holds up to 10^8 cards in memory")

	t.startGroup(groupOutput)
	t.add("entropy", "e", config.Switch(&o.entropy), "tell the strength, on stderr")
	t.add("json", "", config.Switch(&o.json), "print JSON, one object a line")
	t.add("clip", "", config.Switch(&o.clip), "copy to the clipboard instead of printing")
	t.add("clip-timeout", "", parsed(&o.clipTimeout, parseDelay), "clear it after `TIME` (default 45s; 0 never)")
	t.add("no-newline", "", config.Switch(&o.noNewline), "leave out the last newline")

	t.startGroup(groupGeneral)
	t.addDirect("no-config", "", &o.noConfig, "ignore the config file")
	t.addDirect("help", "h", new(bool), "show this help")
	t.addDirect("version", "", new(bool), "show the version")
	return t.set
}

func (t *flagTable) addPassphrase(o *options) {
	p := &o.Phrase
	t.startGroup(groupPassphrase)
	t.add("words", "n", number(&p.Words, 1, phrase.MaxWords), "use `N` words (default 6)")
	t.add("min-entropy", "", numeric(&p.MinEntropy, parseBits), "use enough words for `BITS`, and at least -n")
	t.add("min-chars", "", number(&p.MinChars, 0, maxChars), "make the whole passphrase at least `N` characters")
	t.add("max-chars", "", number(&p.MaxChars, 1, maxChars), "make the whole passphrase at most `N` characters")
	t.add("acrostic", "", parsed(&p.Acrostic, parseAcrostic), "make the initials spell `WORD`")
	t.add("rules", "", parsed(&o.Rules, rules.Parse), "meet a site's `RULES`, in the passwordrules language")
	t.add("preset", "p", checked(new(string), isNotEmpty, "a name"),
		"use preset `NAME`: xkcd, wifi, site, url, tv, handout, boot or your own")
}

func (t *flagTable) addStyle(w *word.Options, p *phrase.Options) {
	cases := word.CaseNames()
	t.startGroup(groupStyle)
	t.add("sep", "s", checked(&w.Separator, utf8.ValidString, "UTF-8 text"),
		"put `TEXT` between the words (default a space)")
	t.add("sep-set", "", parsed(&w.SeparatorSet, parseSeparatorSet), "put a random one of `CHARS` in each gap instead")
	t.add("case", "", oneOf(cases, "keep", func(i int) { w.Case = word.Case(i) }), "print in `CASE`: "+choices(cases))
	t.add("digits", "", number(&p.Digits, 0, maxEnding), "end with `N` random digits")
	t.add("symbols", "", number(&p.Symbols, 0, maxEnding), "end with `N` random symbols, after the digits")
	t.add("symbol-set", "", parsed(&p.SymbolSet, parseSymbolSet),
		"take symbols from `CHARS` (default "+defaultSymbolSet+")")
}

func (t *flagTable) addList(o *options) {
	formats := format.Names()
	t.startGroup(groupList)
	t.add("list", "l", checked(&o.ListName, installed.IsName, "the name of a list"),
		"use the list or language `NAME` (default "+dict.Default+")")
	t.add("dict", "d", file(&o.Path), "read the words from `FILE`; - is stdin")
	t.add("no-stdin", "", config.Switch(new(bool)), "take no list from stdin, unless with --dict -")
	t.add("format", "", oneOf(formats, "auto", func(i int) { o.List.Format.Name = formats[i] }),
		"read the list as `FORMAT`: "+choices(formats))
	t.add("column", "", checked(&o.List.Format.Column, isColumn, "a number from 1, or a heading"),
		"take a table's words from column `N|NAME`")
	t.add("encoding", "", encodingName(&o.List.Encoding), "the list is in encoding `NAME` (default: detect it)")
	t.add("raw", "", config.Switch(&o.List.Raw), "take each line as it is, and assume none repeats")
}

func (t *flagTable) addFilters(o *options) {
	w := &o.List.Word
	t.startGroup(groupFilters)
	t.add("min-len", "", number(&w.MinLen, 0, math.MaxInt32), "keep words of at least `N` characters each")
	t.add("max-len", "", number(&w.MaxLen, 1, math.MaxInt32), "keep words of at most `N` characters each")
	t.add("ascii", "", config.Switch(&w.ASCII), "keep words that are plain ASCII")
	t.add("match", "", parsed(&w.Match, regexp.Compile), "keep words that match `REGEX`, after --case")
	t.add("keep-apostrophes", "", config.Switch(&w.KeepApostrophes), "keep words with apostrophes")
	t.add("no-names", "", config.Switch(&w.NoNames), "drop entries that the list writes with a capital")
	t.add("polite", "", config.Switch(&o.Polite), "drop words that are not fit to read out")
	t.add("exclude", "", file(&o.ExcludePath), "drop the words listed in `FILE`")
	t.add("exclude-chars", "", parsed(&o.ExcludedChars, parseExcluded), "print none of `CHARS`, nor their capitals")
}

// choices lists names for the help. The first is the default.
func choices(names []string) string {
	return names[0] + " (default), " + strings.Join(names[1:], ", ")
}
