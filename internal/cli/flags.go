package cli

import (
	"math"
	"regexp"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"xkpass/dict"
	"xkpass/internal/charset"
	"xkpass/internal/config"
	"xkpass/internal/dice"
	"xkpass/internal/format"
	"xkpass/internal/phrase"
	"xkpass/internal/rules"
	"xkpass/internal/sample"
	"xkpass/internal/word"
)

const (
	defaultWords     = 6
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

// options holds what all the flags say. Each command reads its own parts.
type options struct {
	list     listOptions
	phrase   phraseOptions
	draw     drawOptions
	die      dice.Die
	output   outputOptions
	shuffle  bool
	noConfig bool
	settings *config.Settings
}

// A flagTable defines flags, each in the group that is current.
type flagTable struct {
	set *pflag.FlagSet
	// annotations name the current group. Its flags share them, which saves a map for each at start-up.
	annotations map[string][]string
}

func (t *flagTable) startGroup(title string) { t.annotations = map[string][]string{"group": {title}} }

func (t *flagTable) value(name, short string, v *value, usage string) {
	t.set.VarP(v, name, short, usage)
	t.set.Lookup(name).Annotations = t.annotations
}

func (t *flagTable) toggle(name, short string, target *bool, usage string) {
	t.set.BoolVarP(target, name, short, false, usage)
	t.set.Lookup(name).Annotations = t.annotations
}

func groupOf(flag *pflag.Flag) string { return flag.Annotations["group"][0] }

// newFlags returns the options at their defaults, and every flag of every command.
func newFlags() (*options, *pflag.FlagSet) {
	o := new(options)
	t := &flagTable{set: pflag.NewFlagSet("xkpass", pflag.ContinueOnError)}
	t.set.SortFlags = false
	t.addPassphrase(&o.phrase)
	t.addStyle(&o.list.Word, &o.phrase)
	t.addList(&o.list)
	t.addFilters(&o.list)
	t.addDrawing(&o.draw)

	t.startGroup(groupDice)
	o.die.Sides = 6
	t.value("sides", "", number(&o.die.Sides, 2, 1000), "the die has `N` sides (default 6)")
	t.toggle("coins", "", &o.die.Coins, "flip a coin instead, and type h or t")

	t.startGroup(groupDealing)
	t.toggle("shuffle", "", &o.shuffle, "print in random order; holds up to 10^8 cards in memory")

	t.addOutput(&o.output)

	t.startGroup(groupGeneral)
	t.toggle("no-config", "", &o.noConfig, "ignore the config file")
	t.toggle("help", "h", new(bool), "show this help")
	t.toggle("version", "", new(bool), "show the version")
	return o, t.set
}

// scratchFlags returns flags that can be set without effect, to try a value.
func scratchFlags() *pflag.FlagSet {
	_, flags := newFlags()
	return flags
}

func (t *flagTable) addPassphrase(o *phraseOptions) {
	t.startGroup(groupPassphrase)
	t.value("words", "n", number(&o.Words, 1, phrase.MaxWords), "use `N` words (default 6)")
	t.value("min-entropy", "", parsed(&o.MinEntropy, parseBits), "use as few words as reach `BITS`, and at least -n")
	t.value("min-chars", "", number(&o.MinChars, 0, maxChars), "make the whole passphrase at least `N` characters")
	t.value("max-chars", "", number(&o.MaxChars, 1, maxChars), "make the whole passphrase at most `N` characters")
	t.value("acrostic", "", parsed(&o.Acrostic, parseAcrostic), "make the initials spell `WORD`")
	t.value("rules", "", parsed(&o.rules, rules.Parse), "meet a site's `RULES`, in the passwordrules language")
	t.value("preset", "p", parsed(new(string), parseName), "use preset `NAME`: xkcd, wifi, site, url, tv, handout, boot or your own")
}

func (t *flagTable) addStyle(words *word.Options, o *phraseOptions) {
	words.Separator = " "
	o.SymbolSet = []rune(defaultSymbolSet)
	t.startGroup(groupStyle)
	t.value("sep", "s", &value{set: func(text string) (err error) {
		words.Separator, err = parseSeparator(text)
		words.SeparatorSet = nil
		return err
	}}, "put `TEXT` between the words (default a space)")
	t.value("sep-set", "", parsed(&words.SeparatorSet, parseSeparatorSet), "put a random one of `CHARS` in each gap instead")
	t.value("case", "", oneOf(word.CaseNames(), func(i int) { words.Case = word.Case(i) }), "print in `CASE`: "+choices(word.CaseNames()))
	t.value("digits", "", number(&o.Digits, 0, maxEnding), "end with `N` random digits")
	t.value("symbols", "", number(&o.Symbols, 0, maxEnding), "end with `N` random symbols, after the digits")
	t.value("symbol-set", "", parsed(&o.SymbolSet, parseSymbolSet), "take symbols from `CHARS` (default "+defaultSymbolSet+")")
}

func (t *flagTable) addList(o *listOptions) {
	file := parsed(&o.path, parseFileName)
	named := &value{replaces: file, set: func(name string) (err error) {
		o.listName, err = parseListName(name)
		o.path = ""
		return err
	}}
	file.replaces = named
	t.startGroup(groupList)
	t.value("list", "l", named, "use the list or language `NAME` (default "+dict.Default+")")
	t.value("dict", "d", file, "read the words from `FILE`; - is stdin")
	t.toggle("no-stdin", "", new(bool), "take no list from stdin, unless with --dict -")
	t.value("format", "", oneOf(format.Names(), func(i int) { o.Format.Name = format.Names()[i] }),
		"read the list as `FORMAT`: "+choices(format.Names()))
	t.value("column", "", parsed(&o.Format.Column, parseColumn), "take a table's words from column `N|NAME`")
	t.value("encoding", "", &value{set: func(name string) (err error) {
		o.Encoding, err = charset.Named(name)
		return err
	}}, "the list is in encoding `NAME` (default: detect it)")
	t.toggle("raw", "", &o.Raw, "take each line as it is; you vouch that none repeats")
}

func (t *flagTable) addFilters(o *listOptions) {
	t.startGroup(groupFilters)
	t.value("min-len", "", number(&o.Word.MinLen, 0, math.MaxInt32), "keep words of at least `N` characters each")
	t.value("max-len", "", number(&o.Word.MaxLen, 1, math.MaxInt32), "keep words of at most `N` characters each")
	t.toggle("ascii", "", &o.Word.ASCII, "keep words that are plain ASCII")
	t.value("match", "", parsed(&o.Word.Match, regexp.Compile), "keep words that match `REGEX`, as printed")
	t.toggle("keep-apostrophes", "", &o.Word.KeepApostrophes, "keep words with apostrophes")
	t.toggle("no-names", "", &o.Word.NoNames, "drop entries that the list writes with a capital")
	t.toggle("polite", "", &o.polite, "drop words that are not fit to read out")
	t.value("exclude", "", parsed(&o.excludePath, parseFileName), "drop the words listed in `FILE`")
	t.value("exclude-chars", "", parsed(&o.Word.ExcludedCharacters, parseExcluded), "print none of `CHARS`, nor their capitals")
}

func (t *flagTable) addDrawing(o *drawOptions) {
	selectors := sample.Selectors()
	var names []string
	for _, selector := range selectors {
		names = append(names, selector.Name)
	}
	o.count = 1
	t.startGroup(groupDrawing)
	t.value("count", "c", number(&o.count, 1, math.MaxInt32), "print `N` independent passphrases")
	t.value("selector", "", oneOf(names, func(i int) { o.selector = &selectors[i] }), "draw with `NAME`: "+choices(names))
	t.value("random-source", "", parsed(&o.sourcePath, parseFileName), "take all randomness from `FILE`, to repeat a run")
}

func (t *flagTable) addOutput(o *outputOptions) {
	o.clipTimeout = 45 * time.Second
	t.startGroup(groupOutput)
	t.toggle("entropy", "e", &o.entropy, "tell the strength, on stderr")
	t.toggle("json", "", &o.json, "print JSON, one object a line")
	t.toggle("clip", "", &o.clip, "copy to the clipboard instead of printing")
	t.value("clip-timeout", "", parsed(&o.clipTimeout, parseDelay), "clear it after `TIME` (default 45s; 0 never)")
	t.toggle("no-newline", "", &o.noNewline, "leave out the last newline")
}

// choices lists names for the help. The first is the default.
func choices(names []string) string {
	return names[0] + " (default), " + strings.Join(names[1:], ", ")
}
