package cli

import (
	"errors"
	"fmt"

	"xkpass/internal/console"
	"xkpass/internal/message"
	"xkpass/internal/phrase"
	"xkpass/internal/strength"
)

// This file words why a passphrase cannot be had, or is weak. The setting that is to blame
// may come from a preset or the config file, so it is named with its source.

// explain adds to an error from reading a list what the recipe can say about it.
func (r *recipe) explain(err error) error {
	if noFit, ok := errors.AsType[*strength.NoFitError](err); ok {
		return r.explainNoFit(noFit)
	}
	if unreachable, ok := errors.AsType[*phrase.UnreachableError](err); ok {
		return console.WithHint(err, r.adviseOnStrength(unreachable.Best))
	}
	if errors.Is(err, strength.ErrTooMany) {
		return console.WithHint(err, r.adviseOnSize())
	}
	if _, tooFew := errors.AsType[*phrase.TooFewError](err); tooFew && r.rules != nil && r.rules.CaseAdvice() != "" {
		return console.WithHint(err, r.rules.CaseAdvice())
	}
	return err
}

func (r *recipe) adviseOnStrength(best phrase.Strength) string {
	switch {
	case best.IsLimitedByLength():
		return "the limit is " + r.blameLength(best)
	case !r.settings.Typed("min-entropy"):
		return "the bits are asked for by " + r.settings.Describe("min-entropy") + "; --min-entropy 0 sets it aside"
	}
	return ""
}

func (r *recipe) adviseOnSize() string {
	if r.askedWords == 0 && r.phrase.MinChars > 0 {
		return "lower " + r.describeMinimum() + "; or leave it out, and ask for many words with -n"
	}
	return "use fewer words, or leave out the limit"
}

// blameLength names the bound on length that costs figure its strength, and one that would do. It is empty if none does.
func (r *recipe) blameLength(figure phrase.Strength) string {
	if !figure.IsLimitedByLength() {
		return ""
	}
	minimumIsToBlame := r.phrase.MaxChars == 0 || figure.CanWiden && figure.Wider.MinChars != r.phrase.MinChars
	var bound, remedy string
	if minimumIsToBlame {
		bound = r.describeMinimum()
		remedy = r.suggest("min-chars", "minlength", r.phrase.MinChars-1, figure.Wider.MinChars)
	} else {
		bound = r.describeMaximum()
		remedy = r.suggest("max-chars", "maxlength", r.phrase.MaxChars+1, figure.Wider.MaxChars)
	}
	if !figure.CanWiden {
		return bound
	}
	return bound + "; " + remedy + " would do"
}

// suggest spells a new bound as a flag or, if the rules forbid the length beyond the present bound, as a rule.
func (r *recipe) suggest(flag, rule string, beyond, bound int) string {
	if r.lengthRule(beyond) != "" {
		return fmt.Sprintf(`"%s: %d"`, rule, bound)
	}
	return fmt.Sprintf("--%s %d", flag, bound)
}

func (r *recipe) describeMinimum() string { return r.describeBound("min-chars", r.phrase.MinChars-1) }

func (r *recipe) describeMaximum() string { return r.describeBound("max-chars", r.phrase.MaxChars+1) }

// describeBound names the rule, or else the flag, that forbids the length beyond a bound.
func (r *recipe) describeBound(flag string, beyond int) string {
	if rule := r.lengthRule(beyond); rule != "" {
		return fmt.Sprintf("%q in --rules, from %s", rule, r.settings.Source("rules"))
	}
	return r.settings.Describe(flag)
}

func (r *recipe) lengthRule(length int) string {
	if r.rules == nil {
		return ""
	}
	return r.rules.LengthRule(length)
}

func (r *recipe) explainNoFit(e *strength.NoFitError) error {
	nearest := fmt.Sprintf("the nearest has %s and %d characters", message.Plural(uint64(e.Words), "word"), e.Length)
	if rule := r.lengthRule(e.Length); rule != "" {
		return r.explainBrokenRule(rule, nearest)
	}

	flag := "max-chars"
	bound := fmt.Sprint("at most ", e.MaxChars)
	if e.IsTooShort() {
		flag = "min-chars"
		bound = fmt.Sprint("at least ", e.MinChars)
	}
	if e.MinChars > 0 && e.MaxChars > 0 {
		bound = fmt.Sprintf("from %d to %d", e.MinChars, e.MaxChars)
	}
	message := fmt.Sprintf("%s: no passphrase has %s characters", r.list.name(), bound)
	if !r.settings.Typed(flag) {
		message += " (" + r.settings.Describe(flag) + ")"
	}
	hint := fmt.Sprintf("--%s %d would fit", flag, e.Length)
	if r.wordCountFlag() == "-n" {
		hint += "; or leave out -n, and the number of words is chosen to fit"
	}
	return console.WithHint(errors.New(message+"; "+nearest), hint)
}

func (r *recipe) explainBrokenRule(rule, nearest string) error {
	quoted := fmt.Sprintf("%q%s", rule, origin(r.settings, "rules"))
	if flag := r.wordCountFlag(); flag != "" {
		return console.WrongCall(fmt.Sprintf("%s breaks --rules: %s; %s", flag, quoted, nearest),
			"leave out "+flag+", and the rules choose the number of words")
	}
	return console.WithHint(fmt.Errorf("%s: no passphrase meets %s; %s", r.list.name(), quoted, nearest), "try another list, or fewer flags")
}

// wordCountFlag returns the flag that fixes the number of words, if one does.
func (r *recipe) wordCountFlag() string {
	switch {
	case len(r.phrase.Acrostic) > 0:
		return "--acrostic"
	case r.askedWords > 0:
		return "-n"
	}
	return ""
}
