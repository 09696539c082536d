package rules

import (
	"errors"
	"strings"
)

// An Option is a part of a request that the rules choose, unless the user has fixed it.
// Its text is what package passphrase calls it.
type Option string

// The options.
const (
	Words        Option = "Words"
	Acrostic     Option = "Acrostic"
	Case         Option = "Case"
	Separator    Option = "Separator"
	SeparatorSet Option = "SeparatorSet"
	Digits       Option = "Digits"
	Symbols      Option = "Symbols"
	SymbolSet    Option = "SymbolSet"
	MinChars     Option = "MinChars"
	MaxChars     Option = "MaxChars"
	ExcludeChars Option = "ExcludeChars"
	Letters      Option = "Letters" // see LetterUse; only the command has it
)

// ErrNoLetters is the error for rules that allow no letters, and so no words.
var ErrNoLetters = errors.New("they allow no letters, and so no words")

// A Conflict is an option that cannot be kept without breaking a rule.
type Conflict struct {
	Option Option // empty if no option is to blame
	Rule   string
}

func (c *Conflict) Error() string {
	if c.Option == "" {
		return "words with an ending cannot meet " + c.Rule
	}
	return string(c.Option) + " breaks the rules: " + c.Rule
}

func conflict(option Option, rule string) error {
	return &Conflict{Option: option, Rule: `"` + rule + `"`}
}

// noneAllowed is for Digits or Symbols that ask for what the rules forbid.
func noneAllowed(option Option) error {
	return &Conflict{Option: option, Rule: "no " + strings.ToLower(string(option)) + " are allowed or required"}
}
