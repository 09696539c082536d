package message

import (
	"fmt"

	"xkpass/internal/phrase"
	"xkpass/internal/plan"
	"xkpass/internal/strength"
)

// Messages for limits on length and strength that no passphrase can satisfy, or only a weak one.
// A limit may come from a flag or from a rule, and either may come from a preset, so each is named with its source.

// A lengthLimit is the plan's minimum or maximum length.
type lengthLimit struct {
	flag     string
	ruleName string
	// rule is the text of the rule that sets the limit. It is empty if the flag does.
	rule string
}

func minimumLength(p *plan.Plan) lengthLimit {
	return lengthLimit{"min-chars", "minlength", ruleAgainst(p, p.Phrase.MinChars-1)}
}

func maximumLength(p *plan.Plan) lengthLimit {
	return lengthLimit{"max-chars", "maxlength", ruleAgainst(p, p.Phrase.MaxChars+1)}
}

// ruleAgainst returns the rule that forbids a passphrase of the given length, if there is one.
func ruleAgainst(p *plan.Plan, length int) string {
	if p.Rules == nil {
		return ""
	}
	return p.Rules.LengthRule(length)
}

func (l lengthLimit) describe(p *plan.Plan) string {
	if l.rule != "" {
		return fmt.Sprintf("%q in --rules, from %s", l.rule, source(p.Settings.Get("rules")))
	}
	return describe(p.Settings.Get(l.flag))
}

// spell returns the limit with a new value.
func (l lengthLimit) spell(length int) string {
	if l.rule != "" {
		return fmt.Sprintf(`"%s: %d"`, l.ruleName, length)
	}
	return fmt.Sprintf("--%s %d", l.flag, length)
}

// lengthLimitHint names the limit that costs the passphrase its strength and, if there is one, a value that would do.
func lengthLimitHint(p *plan.Plan, s phrase.Strength) string {
	limit, wider := maximumLength(p), s.Wider.MaxChars
	if p.Phrase.MaxChars == 0 || s.CanWiden && s.Wider.MinChars != p.Phrase.MinChars {
		limit, wider = minimumLength(p), s.Wider.MinChars
	}
	if !s.CanWiden {
		return limit.describe(p)
	}
	return limit.describe(p) + "; " + limit.spell(wider) + " would do"
}

func hintForStrength(p *plan.Plan, best phrase.Strength) string {
	switch {
	case best.IsLimitedByLength():
		return "the limit is " + lengthLimitHint(p, best)
	case !p.Settings.Typed("min-entropy"):
		return "the bits are asked for by " + describe(p.Settings.Get("min-entropy")) + "; --min-entropy 0 overrides it"
	}
	return ""
}

func hintForTooMany(p *plan.Plan) string {
	if p.FixedWords == 0 && p.Phrase.MinChars > 0 {
		return "lower " + minimumLength(p).describe(p) + "; or leave it out, and ask for many words with -n"
	}
	return "use fewer words, or leave out the limit"
}

func explainNoFit(p *plan.Plan, e *strength.NoFitError) *Error {
	nearest := fmt.Sprintf("the nearest has %s and %d characters", plural(uint64(e.Words), "word"), e.Length)
	if rule := ruleAgainst(p, e.Length); rule != "" {
		return explainNoFitWithRule(p, rule, nearest)
	}

	flag := "max-chars"
	wanted := fmt.Sprint("at most ", e.MaxChars)
	if e.IsTooShort() {
		flag = "min-chars"
		wanted = fmt.Sprint("at least ", e.MinChars)
	}
	if e.MinChars > 0 && e.MaxChars > 0 {
		wanted = fmt.Sprintf("from %d to %d", e.MinChars, e.MaxChars)
	}
	text := fmt.Sprintf("%s: no passphrase has %s characters", p.Name(), wanted)
	if !p.Settings.Typed(flag) {
		text += " (" + describe(p.Settings.Get(flag)) + ")"
	}
	hint := fmt.Sprintf("--%s %d would fit", flag, e.Length)
	if wordCountFlag(p) == "-n" {
		hint += "; or leave out -n, and the number of words is chosen to fit"
	}
	return &Error{Text: text + "; " + nearest, Hint: hint}
}

func explainNoFitWithRule(p *plan.Plan, rule, nearest string) *Error {
	quoted := fmt.Sprintf("%q%s", rule, origin(p.Settings.Get("rules")))
	if flag := wordCountFlag(p); flag != "" {
		return usageError(fmt.Sprintf("%s breaks --rules: %s; %s", flag, quoted, nearest),
			"leave out "+flag+", and the rules choose the number of words")
	}
	return &Error{
		Text: fmt.Sprintf("%s: no passphrase meets %s; %s", p.Name(), quoted, nearest),
		Hint: "try another list, or fewer flags",
	}
}

// wordCountFlag returns the flag that fixes the number of words, if one does.
func wordCountFlag(p *plan.Plan) string {
	switch {
	case len(p.Phrase.Acrostic) > 0:
		return "--acrostic"
	case p.FixedWords > 0:
		return "-n"
	}
	return ""
}
