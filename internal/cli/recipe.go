package cli

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"xkpass/internal/config"
	"xkpass/internal/console"
	"xkpass/internal/phrase"
	"xkpass/internal/rules"
	"xkpass/internal/strength"
	"xkpass/internal/wordlist"
)

// phraseOptions is what the flags say of a passphrase. Words is 0 if -n was not given.
type phraseOptions struct {
	phrase.Options
	rules *rules.Rules
}

// A recipe is the options for a passphrase and its list, with the defaults and a site's rules worked in.
type recipe struct {
	list    listOptions
	phrase  phrase.Options
	rules   *rules.Rules
	sources config.Sources
	// askedWords is the number that -n gave, if it is to be kept; otherwise 0.
	askedWords int
}

func newRecipe(o *options) (*recipe, error) {
	r := &recipe{list: o.list, phrase: o.phrase.Options, rules: o.phrase.rules, sources: o.sources}
	p, from := &r.phrase, o.sources
	if letters := len(p.Acrostic); letters > 0 && p.Words > 0 && p.Words != letters {
		return nil, console.WrongCall(fmt.Sprintf("-n asks for %d words, but --acrostic has %d letters", p.Words, letters), "leave out -n")
	}
	if p.MaxChars > 0 && p.MinChars > p.MaxChars {
		switch {
		case from["min-chars"] > from["max-chars"]:
			p.MaxChars = 0
		case from["min-chars"] < from["max-chars"]:
			p.MinChars = 0
		default:
			return nil, console.WrongCall(fmt.Sprintf("--min-chars %d is above --max-chars %d", p.MinChars, p.MaxChars), "")
		}
	}

	// A number of words that is only a default gives way to a bound on length, and takes the place of six.
	usualWords := defaultWords
	if r.askedWords = p.Words; p.Words > 0 && from["words"] < max(from["min-chars"], from["max-chars"], from["rules"]) {
		usualWords, r.askedWords, p.Words = p.Words, 0, 0
	}
	if err := r.applyRules(); err != nil {
		return nil, err
	}
	switch bounded := p.MinChars > 0 || p.MaxChars > 0; {
	case r.askedWords > 0:
	case bounded:
		p.Words, p.BestUpTo = max(p.Words, 1), usualWords
	case p.MinEntropy > 0 && from["words"] == config.Default:
		p.Words = max(p.Words, 1)
	default:
		p.Words = max(p.Words, usualWords)
	}
	p.Measure = o.output.entropy || o.output.json
	return r, nil
}

// applyRules meets a site's rules. A flag that breaks them gives way if it comes from a weaker source than they do.
func (r *recipe) applyRules() error {
	setAside := map[string]bool{"words": r.askedWords == 0}
	for r.rules != nil {
		list, options := r.list.Options, r.phrase
		err := r.rules.Apply(&list, &options, func(flag string) bool { return r.sources[flag] > config.Default && !setAside[flag] })
		conflict, ok := errors.AsType[*rules.Conflict](err)
		if !ok {
			r.list.Options, r.phrase = list, options
			return err
		}
		switch flagFrom, rulesFrom := r.sources[conflict.Flag], r.sources["rules"]; {
		case flagFrom > config.Default && flagFrom < rulesFrom && !setAside[conflict.Flag]:
			setAside[conflict.Flag] = true
		case flagFrom > rulesFrom && rulesFrom == config.ConfigFile: // like any other default
			r.rules = nil
		case conflict.Flag == "":
			return console.WrongCall(conflict.Error(), "")
		default:
			return console.WrongCall(conflict.Error(), "leave out --"+conflict.Flag+", and the rules choose it")
		}
	}
	return nil
}

// read is readList for a passphrase. It words the errors about length, which depend on the flags.
func (r *recipe) read(c *console.Console, read func(*wordlist.List) error) error {
	var summary wordlist.Summary
	err := readList(c, r.list, func(list *wordlist.List) error {
		err := read(list)
		summary = list.Summary()
		return err
	})
	if noFit, ok := errors.AsType[*strength.NoFitError](err); ok {
		return r.explain(noFit)
	}
	if err == nil && r.sources["max-len"] == config.CommandLine && summary.Dropped[wordlist.TooLong] == 0 {
		c.Say(fmt.Sprintf("note: --max-len %d drops no word: it bounds each word; for the whole passphrase, use --max-chars %[1]d", r.list.MaxLen))
	}
	return err
}

func (r *recipe) explain(e *strength.NoFitError) error {
	nearest := fmt.Sprintf("the nearest has %s and %d characters", console.Plural(uint64(e.Words), "word"), e.Length)
	fixedBy := ""
	if len(r.phrase.Acrostic) > 0 {
		fixedBy = "--acrostic"
	} else if r.askedWords > 0 {
		fixedBy = "-n"
	}
	rule := ""
	if r.rules != nil {
		rule = r.rules.LengthRule(e.Length)
	}
	switch {
	case rule != "" && fixedBy != "":
		return console.WrongCall(fmt.Sprintf("%s breaks --rules: %q; %s", fixedBy, rule, nearest), "leave out "+fixedBy+", and the rules choose the number of words")
	case rule != "":
		return console.WithHint(fmt.Errorf("%s: no passphrase meets %q; %s", r.list.name(), rule, nearest), "try another list, or fewer flags")
	}
	bound, hint := fmt.Sprint("at most ", e.MaxChars), fmt.Sprint("--max-chars ", e.Length, " would fit")
	if e.Length < e.MinChars {
		bound, hint = fmt.Sprint("at least ", e.MinChars), fmt.Sprint("--min-chars ", e.Length, " would fit")
	}
	if e.MinChars > 0 && e.MaxChars > 0 {
		bound = fmt.Sprintf("from %d to %d", e.MinChars, e.MaxChars)
	}
	if fixedBy == "-n" {
		hint += "; or leave out -n, and the number of words is chosen to fit"
	}
	return console.WithHint(fmt.Errorf("%s: no passphrase has %s characters; %s", r.list.name(), bound, nearest), hint)
}

// noteChoices tells what was chosen for the user: a setting that overrode -n and, if asked, how the rules are met.
func (r *recipe) noteChoices(c *console.Console, figure phrase.Strength, asked bool) {
	if from := r.sources["min-entropy"]; r.askedWords > 0 && figure.Words > r.askedWords && from < r.sources["words"] {
		c.Say(fmt.Sprintf("note: --min-entropy %v, from %s, takes %d words in place of %d; --min-entropy 0 sets it aside",
			r.phrase.MinEntropy, from, figure.Words, r.askedWords))
	}
	if r.rules == nil || !asked {
		return
	}
	chosen := []string{"--case " + wordlist.CaseNames()[r.list.Case], "--sep " + config.Quote(r.list.Separator)}
	if r.list.SeparatorSet != nil {
		chosen[1] = "--sep-set " + config.Quote(string(r.list.SeparatorSet))
	}
	for _, bound := range []struct {
		flag  string
		value int
	}{{"--min-chars", r.phrase.MinChars}, {"--max-chars", r.phrase.MaxChars}} {
		if bound.value > 0 {
			chosen = append(chosen, fmt.Sprint(bound.flag, " ", bound.value))
		}
	}
	c.Say("chosen for the rules: " + strings.Join(chosen, " ") + ", and " + cmp.Or(console.DescribeEnding(r.phrase.Ending), "no digit or symbol"))
}
