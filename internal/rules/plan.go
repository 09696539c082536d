package rules

import (
	"cmp"
	"fmt"
	"slices"

	"xkpass/internal/phrase"
	"xkpass/internal/word"
)

// roomyLength is the limit from which a separator is used: it makes a passphrase easier to read, and no longer costs bits.
const roomyLength = 100

// readableSeparators are the separators that are chosen unasked, the best first.
const readableSeparators charSet = "-._ "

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
	list   *word.Options
	phrase *phrase.Options
	given  func(flag string) bool

	needs letterNeeds
	// minWords is the fewest words that the choices so far rely on, and wordsRule the rule that takes so many.
	minWords  int
	wordsRule string
	// spareSeparator is the characters of a gap that no requirement has used yet; each element is the choices for one.
	spareSeparator []charSet
	// separatorIsRelied says that a requirement is met by the separator, which can then no longer change.
	separatorIsRelied bool
}

// Apply changes the options so that every passphrase meets the rules. It keeps the
// flags for which given is true, and chooses the others. The error is a *Conflict.
//
// Nothing is left to chance and drawn again. Words that could break a rule are
// dropped, and each required character has a place of its own.
func (r *Rules) Apply(list *word.Options, options *phrase.Options, given func(flag string) bool) error {
	p := &plan{Rules: r, list: list, phrase: options, given: given, minWords: 1}
	// Each step builds on the choices of those before it.
	steps := []func() error{
		p.chooseLengths,
		p.chooseCase,
		p.chooseSeparator,
		p.meetRequirements,
		p.checkSeparatorRuns,
		p.guardEnding,
		p.chooseWordCount,
		p.checkRoom,
	}
	for _, step := range steps {
		if err := step(); err != nil {
			return err
		}
	}
	list.Accept = p.newWordTest().accepts
	return nil
}

// usable returns the characters of set that the user has not excluded. Words that have others are dropped without the rules.
func (p *plan) usable(set charSet) charSet { return set.without(p.list.ExcludedCharacters.Has) }

// checkAllowed fails if a flag brings in a character that the rules do not allow.
func (r *Rules) checkAllowed(flag string, characters []rune) error {
	for _, c := range characters {
		if !r.allows(c) {
			return &Conflict{Flag: flag, Rule: fmt.Sprintf("%q is not allowed or required", c)}
		}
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
	if p.maxLength.isExceededBy(o.MinChars) {
		return conflict("min-chars", p.maxLength.rule)
	}
	if o.MaxChars > 0 && o.MaxChars < p.minLength.value {
		return conflict("max-chars", p.minLength.rule)
	}
	if o.MaxChars == 0 || p.maxLength.isExceededBy(o.MaxChars) {
		o.MaxChars = p.maxLength.value
	}
	o.MinChars = max(o.MinChars, p.minLength.value)
	return nil
}

// chooseCase prefers capitals. They bring both kinds of letter, and keep words apart without costing a character.
func (p *plan) chooseCase() error {
	if p.given("case") {
		return p.checkCase()
	}
	switch {
	case p.allowed.covers(letters) && p.usable(upper) != "":
		p.list.Case = word.Title
	case len(p.allowed.and(upper)) > len(p.allowed.and(lower)):
		p.list.Case = word.Upper
	default:
		p.list.Case = word.Lower
	}
	return nil
}

func (p *plan) checkCase() error {
	wanted := p.list.Case
	switch {
	case wanted == word.Keep: // the words that do not fit are dropped
	case wanted != word.Upper && !p.allowed.meets(lower):
		return &Conflict{Flag: "case", Rule: "lower is not allowed or required"}
	case wanted != word.Lower && !p.allowed.meets(upper):
		return &Conflict{Flag: "case", Rule: "upper is not allowed or required"}
	}
	return nil
}

// separatorFlag returns the flag that gives the separator. It is empty if the choice is free.
func (p *plan) separatorFlag() string {
	if p.list.SeparatorSet != nil {
		return p.firstGiven("sep-set")
	}
	return p.firstGiven("sep")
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
	p.list.Separator = ""
	p.list.SeparatorSet = nil
	if p.phrase.MaxChars == 0 || p.phrase.MaxChars >= roomyLength {
		p.useSeparatorFrom(p.allowed.and(readableSeparators))
	}
	return nil
}

// useSeparatorFrom makes the most readable of choices the separator, if there is one.
func (p *plan) useSeparatorFrom(choices charSet) {
	ranked := (readableSeparators + symbols).and(p.usable(choices))
	if ranked == "" {
		return
	}
	best := ranked[:1]
	p.list.Separator = string(best)
	p.spareSeparator = []charSet{best}
}

// firstGiven returns the flag to blame for a conflict, of those that could be. It is empty if none was given.
func (p *plan) firstGiven(flags ...string) string {
	if at := slices.IndexFunc(flags, p.given); at >= 0 {
		return flags[at]
	}
	return ""
}

// needWords makes sure that the passphrase has at least count words, for the sake of rule.
func (p *plan) needWords(count int, rule string) {
	if count > p.minWords {
		p.minWords = count
		p.wordsRule = rule
	}
}

// chooseWordCount makes sure of enough words for the required letters.
func (p *plan) chooseWordCount() error {
	o := p.phrase
	if !p.given("acrostic") {
		o.Acrostic = nil
	}
	if p.list.Case == word.Title || p.list.Case == word.Keep { // each word brings one capital
		p.needWords(p.needs.capitals.count, p.needs.capitals.rule)
	}
	if flag := p.firstGiven("acrostic", "words"); flag != "" {
		words := cmp.Or(len(o.Acrostic), o.Words)
		if words < p.minWords {
			return conflict(flag, p.wordsRule)
		}
		p.minWords = words
		return nil
	}

	const lettersPerWord = 2 // that nearly every word has to spare
	for _, need := range []need{p.needs.small, p.needs.capitals, p.needs.either} {
		p.needWords(divideUp(need.count, lettersPerWord), need.rule)
	}
	if p.minWords > phrase.MaxWords {
		return &Conflict{Rule: fmt.Sprintf("%q so many times: that takes over %d words", p.wordsRule, phrase.MaxWords)}
	}
	o.Words = p.minWords
	return nil
}

// checkRoom fails if the ending and the separators leave no room for words, even of one letter each.
func (p *plan) checkRoom() error {
	gaps := p.minWords - 1
	if len(p.phrase.Ending) > 0 {
		gaps++
	}
	shortest := p.minWords + gaps*p.list.SeparatorLength() + len(p.phrase.Ending)
	if p.maxLength.isExceededBy(shortest) {
		return conflict(p.firstGiven("words", "digits", "symbols", p.separatorFlag()), p.maxLength.rule)
	}
	return nil
}

func divideUp(a, b int) int { return (a + b - 1) / b }
