package rules

import (
	"cmp"
	"fmt"
	"slices"
	"unicode/utf8"

	"xkpass/internal/phrase"
	"xkpass/internal/wordlist"
)

// roomyLength is the limit from which a separator is used: it makes a passphrase easier to read, and no longer costs bits.
const roomyLength = 100

// A Conflict is a flag that cannot be kept without breaking a rule.
type Conflict struct {
	Flag string // its long name; empty if no flag is to blame
	Rule string
}

func (c *Conflict) Error() string {
	if c.Flag == "" {
		return "--rules: words with an ending cannot meet " + c.Rule
	}
	return fmt.Sprintf("--%s breaks --rules: %s", c.Flag, c.Rule)
}

func conflict(flag, rule string) error { return &Conflict{Flag: flag, Rule: `"` + rule + `"`} }

// A plan is the options on their way to meeting the rules.
type plan struct {
	*Rules
	list   *wordlist.Options
	phrase *phrase.Options
	given  func(flag string) bool

	// How many letters the words have to bring:
	needLower, needUpper, needLetters int
	upperRule                         string
	minWords                          int
	// spareSeparator is the characters of a gap that no requirement has used yet; each element is the choices for one.
	spareSeparator []charSet
}

// Apply changes the options so that every passphrase meets the rules. It keeps the
// flags for which given is true, and chooses the others. The error is a *Conflict.
//
// Nothing is left to chance and drawn again. Words that could break a rule are
// dropped, and each required character has a place of its own.
func (r *Rules) Apply(list *wordlist.Options, options *phrase.Options, given func(flag string) bool) error {
	p := &plan{Rules: r, list: list, phrase: options, given: given}
	if err := cmp.Or(p.chooseLengths(), p.chooseCase(), p.chooseSeparator()); err != nil {
		return err
	}
	others, err := p.takeLetters()
	if err != nil {
		return err
	}
	if err := p.chooseEnding(others); err != nil {
		return err
	}
	if err := cmp.Or(p.limitRuns(), p.chooseWordCount(), p.checkRoom()); err != nil {
		return err
	}
	list.Accept = p.wordFilter()
	return nil
}

func (r *Rules) allows(c rune) bool { return r.allowed.has(c) || r.beyondASCII && c >= utf8.RuneSelf }

// checkAllowed fails if a flag brings in a character that the rules do not allow.
func (r *Rules) checkAllowed(flag string, characters []rune) error {
	if at := slices.IndexFunc(characters, func(c rune) bool { return !r.allows(c) }); at >= 0 {
		return &Conflict{Flag: flag, Rule: fmt.Sprintf("%q is not allowed or required", characters[at])}
	}
	return nil
}

func (p *plan) chooseLengths() error {
	o := p.phrase
	if !p.given("min-chars") {
		o.MinChars = 0
	}
	if !p.given("max-chars") {
		o.MaxChars = 0
	}
	switch most := p.maxLength.value; {
	case most > 0 && o.MinChars > most:
		return conflict("min-chars", p.maxLength.rule)
	case o.MaxChars > 0 && o.MaxChars < p.minLength.value:
		return conflict("max-chars", p.minLength.rule)
	case most > 0:
		o.MaxChars = min(cmp.Or(o.MaxChars, most), most)
	}
	o.MinChars = max(o.MinChars, p.minLength.value)
	return nil
}

// chooseCase prefers capitals. They bring both kinds of letter, and keep words apart without costing a character.
func (p *plan) chooseCase() error {
	small, capitals := p.allowed.and(lower), p.allowed.and(upper)
	switch wanted := p.list.Case; {
	case !p.given("case") && capitals == upper && small == lower:
		p.list.Case = wordlist.Title
	case !p.given("case") && len(capitals) > len(small):
		p.list.Case = wordlist.Upper
	case !p.given("case"):
		p.list.Case = wordlist.Lower
	case small == "" && wanted != wordlist.Upper && wanted != wordlist.Keep:
		return &Conflict{Flag: "case", Rule: "lower is not allowed or required"}
	case capitals == "" && wanted != wordlist.Lower && wanted != wordlist.Keep:
		return &Conflict{Flag: "case", Rule: "upper is not allowed or required"}
	}
	return nil
}

func (p *plan) separatorFlag() string {
	switch {
	case p.list.SeparatorSet != nil && p.given("sep-set"):
		return "sep-set"
	case p.list.SeparatorSet == nil && p.given("sep"):
		return "sep"
	}
	return ""
}

func (p *plan) chooseSeparator() error {
	switch p.separatorFlag() {
	case "sep-set":
		p.spareSeparator = []charSet{charSet(p.list.SeparatorSet)}
		return p.checkAllowed("sep-set", p.list.SeparatorSet)
	case "sep":
		for _, c := range p.list.Separator {
			p.spareSeparator = append(p.spareSeparator, charSet(c))
		}
		return p.checkAllowed("sep", []rune(p.list.Separator))
	}
	p.list.Separator, p.list.SeparatorSet = "", nil
	if p.phrase.MaxChars == 0 || p.phrase.MaxChars >= roomyLength {
		p.useSeparatorFrom(p.allowed.and("-._ "))
	}
	return nil
}

// useSeparatorFrom makes the most readable of choices the separator, if there is one.
func (p *plan) useSeparatorFrom(choices charSet) {
	if best := ("-._ " + symbols).and(choices); best != "" {
		p.list.Separator, p.spareSeparator = string(best[:1]), []charSet{best[:1]}
	}
}

func (p *plan) firstGiven(flags ...string) string {
	if at := slices.IndexFunc(flags, p.given); at >= 0 {
		return flags[at]
	}
	return ""
}

// checkRoom fails if the ending and the separators leave no room for words.
func (p *plan) checkRoom() error {
	gap := max(utf8.RuneCountInString(p.list.Separator), min(len(p.list.SeparatorSet), 1))
	gaps := p.minWords - 1 + min(len(p.phrase.Ending), 1)
	if most := p.maxLength.value; most > 0 && len(p.phrase.Ending)+gaps*gap+p.minWords > most {
		return conflict(p.firstGiven("words", "digits", "symbols", p.separatorFlag()), p.maxLength.rule)
	}
	return nil
}

// LengthRule returns the rule that a passphrase of the given length would break, if any.
func (r *Rules) LengthRule(length int) string {
	switch {
	case length < r.minLength.value:
		return r.minLength.rule
	case r.maxLength.value > 0 && length > r.maxLength.value:
		return r.maxLength.rule
	}
	return ""
}
