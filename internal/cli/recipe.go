package cli

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"xkpass/internal/config"
	"xkpass/internal/console"
	"xkpass/internal/message"
	"xkpass/internal/phrase"
	"xkpass/internal/rules"
	"xkpass/internal/word"
	"xkpass/internal/wordlist"
)

// phraseOptions is what the flags say of a passphrase. Words is 0 if -n was not given.
type phraseOptions struct {
	phrase.Options
	rules *rules.Rules
}

// A recipe is the options for a passphrase and its list, with the defaults and a site's rules worked in.
type recipe struct {
	list     listOptions
	phrase   phrase.Options
	rules    *rules.Rules // nil if there are none, or they were set aside
	settings *config.Settings
	// askedWords is the number that -n gave, if it is to be kept; otherwise 0.
	askedWords int
}

func newRecipe(o *options) (*recipe, error) {
	r := &recipe{list: o.list, phrase: o.phrase.Options, rules: o.phrase.rules, settings: o.settings}
	p := &r.phrase
	if letters := len(p.Acrostic); letters > 0 && p.Words > 0 && p.Words != letters {
		return nil, console.WrongCall(fmt.Sprintf("-n asks for %d words, but --acrostic has %d letters", p.Words, letters), "leave out -n")
	}
	usualWords := defaultWords
	if r.settings.IsSoftened("words") {
		usualWords = p.Words
		p.Words = 0
	}
	r.askedWords = p.Words
	if err := r.applyGuards(); err != nil {
		return nil, err
	}

	// From here on, p.Words is the fewest words that will do.
	switch {
	case r.askedWords > 0:
	case p.MinChars > 0 || p.MaxChars > 0:
		p.Words = max(p.Words, 1)
		p.BestUpTo = usualWords
	case p.MinEntropy > 0 && !r.settings.Given("words"):
		p.Words = max(p.Words, 1)
	default:
		p.Words = max(p.Words, usualWords)
	}
	p.Measure = o.output.entropy || o.output.json
	return r, nil
}

// isKept reports whether the rules have to take flag as it is.
func (r *recipe) isKept(flag string) bool {
	return r.settings.Given(flag) && !r.settings.IsSoftened(flag)
}

// applyGuards leaves out the excluded characters, and meets a site's rules. Each flag that
// breaks those is set aside, or sets them aside, or is a wrong call.
func (r *recipe) applyGuards() error {
	for {
		err := r.tryGuards()
		conflict, isConflict := errors.AsType[*rules.Conflict](err)
		if !isConflict {
			return err
		}
		settled := r.settings.SettleBrokenRule(conflict.Flag)
		if !settled {
			return console.WrongCall(conflict.Error(), r.adviseOn(conflict))
		}
		if !r.settings.Given("rules") {
			r.rules = nil
		}
		if !r.settings.Given("exclude-chars") {
			r.list.Word.ExcludedCharacters = word.Characters{}
		}
	}
}

// tryGuards changes the options only if there is no conflict.
func (r *recipe) tryGuards() error {
	words := r.list.Word
	options := r.phrase
	if err := leaveOutCharacters(&words, &options); err != nil {
		return err
	}
	if r.rules != nil {
		if err := r.rules.Apply(&words, &options, r.isKept); err != nil {
			return err
		}
	}
	r.list.Word = words
	r.phrase = options
	if slices.ContainsFunc(options.Ending, r.isSymbolSlot) {
		r.settings.Supply("symbols")
	}
	return r.checkSeparator()
}

func (r *recipe) isSymbolSlot(slot phrase.Slot) bool {
	return slices.Contains(r.phrase.SymbolSet, slot.Choices[0])
}

func (r *recipe) adviseOn(conflict *rules.Conflict) string {
	var advice []string
	if r.settings.Given(conflict.Flag) {
		advice = append(advice, "leave out --"+conflict.Flag+origin(r.settings, conflict.Flag)+", and the rules choose it")
	}
	if caseAdvice := r.rules.CaseAdvice(); conflict.Flag == "case" && caseAdvice != "" {
		advice = append(advice, caseAdvice)
	}
	return strings.Join(append(advice, r.rules.Notes...), "; ")
}

// origin says where a flag comes from, unless the user has just typed it or it is a default.
func origin(settings *config.Settings, flag string) string {
	if settings.Typed(flag) || !settings.Given(flag) {
		return ""
	}
	return " (from " + settings.Source(flag) + ")"
}

// noteSettings tells what became of the flags and the rules, where that is not what was asked.
func (r *recipe) noteSettings(c *console.Console) {
	c.Note(r.settings.Notes()...)
	if r.rules == nil {
		return
	}
	for _, note := range r.rules.Notes {
		c.Note("--rules: " + note)
	}
}

// read is readList for a passphrase. It words the errors that depend on the flags.
func (r *recipe) read(c *console.Console, read func(*wordlist.List) error) error {
	var summary wordlist.Summary
	err := readList(c, r.list, func(list *wordlist.List) error {
		err := read(list)
		summary = list.Summary()
		return err
	})
	if err != nil {
		return r.explain(err)
	}
	// Someone who bounds the words from below as well knows that these flags are about words.
	mayMeanWhole := r.settings.Typed("max-len") && !r.settings.Typed("min-len")
	if mayMeanWhole && summary.Dropped[word.TooLong] == 0 {
		c.Note(fmt.Sprintf("--max-len %d drops no word: it bounds each word; for the whole passphrase, use --max-chars %[1]d", r.list.Word.MaxLen))
	}
	return nil
}

// noteChoices tells what was chosen for the user: a setting that overrode -n and, if asked, the list and how the rules are met.
func (r *recipe) noteChoices(c *console.Console, figure phrase.Strength, asked bool) {
	if r.askedWords > 0 && figure.Words > r.askedWords && r.settings.Outlasts("min-entropy") {
		c.Note(fmt.Sprintf("--min-entropy %v, from %s, takes %d words in place of %d; --min-entropy 0 sets it aside",
			r.phrase.MinEntropy, r.settings.Source("min-entropy"), figure.Words, r.askedWords))
	}
	if !asked {
		return
	}
	r.list.tellInstalled(c)
	if r.rules == nil {
		return
	}
	chosen := "--case " + word.CaseNames()[r.list.Word.Case]
	if r.list.Word.SeparatorSet != nil {
		chosen += " --sep-set " + config.Quote(string(r.list.Word.SeparatorSet))
	} else {
		chosen += " --sep " + config.Quote(r.list.Word.Separator)
	}
	if r.phrase.MinChars > 0 {
		chosen += fmt.Sprint(" --min-chars ", r.phrase.MinChars)
	}
	if r.phrase.MaxChars > 0 {
		chosen += fmt.Sprint(" --max-chars ", r.phrase.MaxChars)
	}
	c.Say("chosen for the rules: " + chosen + ", and " + cmp.Or(message.DescribeEnding(r.phrase.Ending), "no digit or symbol"))
	if advice := r.rules.CaseAdvice(); advice != "" {
		c.Note(advice)
	}
}
