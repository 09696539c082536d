package plan

import (
	"errors"
	"slices"
	"strings"

	"xkpass/internal/phrase"
	"xkpass/internal/rules"
	"xkpass/internal/word"
)

// meetConstraints makes the passphrase keep to --exclude-chars and to a site's rules.
// When a flag breaks the rules, one of the two is overridden and it tries again.
func (p *Plan) meetConstraints() error {
	for {
		// An attempt that fails must leave no trace, so it works on copies.
		words := p.List.Word
		options := p.Phrase
		err := p.removeExcludedChars(&words, &options)
		if err == nil && p.Rules != nil {
			err = p.Rules.Apply(&words, &options, p.isFixed)
		}
		if err == nil {
			p.List.Word = words
			p.Phrase = options
			return p.checkSeparator()
		}
		conflict, isConflict := errors.AsType[*rules.Conflict](err)
		if !isConflict {
			return err
		}
		if !p.resolveConflict(conflict.Flag) {
			return p.settingError(&RulesError{conflict, p.Rules}, conflict.Flag, "rules")
		}
	}
}

// isFixed reports whether the rules have to take flag as it is.
func (p *Plan) isFixed(flag string) bool {
	if flag == "acrostic" && len(p.Phrase.Acrostic) == 0 { // an empty one only cancels another
		return false
	}
	return p.Settings.Given(flag) && !p.Settings.Get(flag).IsMaximum
}

// resolveConflict overrides flag or the rules, whichever has the lower level, and reports whether it could.
// The rules of a preset are never overridden, since meeting them is what the preset was chosen for.
func (p *Plan) resolveConflict(flag string) bool {
	flagLevel := p.Settings.Get(flag).Level
	rulesLevel := p.Settings.Get("rules").Level
	switch {
	case flagLevel == Default:
		return false
	case flagLevel < rulesLevel:
		p.override(flag, "rules")
	case flagLevel > rulesLevel && rulesLevel == ConfigFile:
		p.override("rules", flag)
	default:
		return false
	}
	return true
}

// override drops the setting of flag.
// Most values need no reset, because the rules overwrite those whose flag is not given.
func (p *Plan) override(flag, by string) {
	if p.Settings.Get(flag).IsConstraint {
		p.note(Overridden, flag, by)
	}
	p.Settings = slices.DeleteFunc(slices.Clone(p.Settings), func(s Setting) bool { return s.Flag == flag })
	switch flag {
	case "rules":
		p.Rules = nil
	case "exclude-chars":
		p.List.Word.ExcludedCharacters = word.Characters{}
	}
}

// removeExcludedChars takes the excluded characters out of the digits, the symbols and the random separators.
func (p *Plan) removeExcludedChars(words *word.Options, options *phrase.Options) error {
	allowed := func(set []rune) []rune { return slices.DeleteFunc(slices.Clone(set), words.ExcludedCharacters.Has) }
	options.DigitSet = allowed([]rune(phrase.AllDigits))
	options.SymbolSet = allowed(options.SymbolSet)
	words.SeparatorSet = allowed(words.SeparatorSet)
	switch {
	case options.Digits > 0 && len(options.DigitSet) == 0:
		return p.settingError(ErrNoCharsLeft, "exclude-chars", "digits")
	case options.Symbols > 0 && len(options.SymbolSet) == 0:
		return p.settingError(ErrNoCharsLeft, "exclude-chars", "symbols")
	case words.SeparatorSet != nil && len(words.SeparatorSet) == 0:
		return p.settingError(ErrNoCharsLeft, "exclude-chars", "sep-set")
	}
	return nil
}

// checkSeparator fails if a fixed separator has an excluded character, since nothing can take its place.
func (p *Plan) checkSeparator() error {
	words := &p.List.Word
	if words.SeparatorSet != nil || !strings.ContainsFunc(words.Separator, words.ExcludedCharacters.Has) {
		return nil
	}
	separator := p.Settings.Get("sep")
	separator.Text = words.Separator // which may be the default
	return &SettingError{Err: ErrSeparatorExcluded, Setting: separator, Other: p.Settings.Get("exclude-chars")}
}
