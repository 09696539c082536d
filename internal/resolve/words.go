package resolve

import (
	"slices"
	"strings"

	"xkpass/internal/phrase"
	"xkpass/internal/rules"
	"xkpass/internal/word"
)

// Words returns the options for the list and for the passphrase, ready to draw with.
//
// The error is ErrSeparatorExcluded, an *EmptySetError, or one from rules.Rules.Apply.
func (r Request) Words() (word.Options, phrase.Options, error) {
	usualWords := DefaultWords
	if r.WordsIsMaximum {
		usualWords = r.Phrase.Words
		r.Phrase.Words = 0
	}
	hasFixedWords := r.Phrase.Words > 0
	if err := r.meetConstraints(); err != nil {
		return word.Options{}, phrase.Options{}, err
	}

	// From here on, Words is the fewest words that will do. The rules may have raised it.
	switch o := &r.Phrase; {
	case hasFixedWords:
	case o.MinChars > 0 || o.MaxChars > 0:
		o.Words = max(o.Words, 1)
		o.BestUpTo = usualWords
	case o.MinEntropy > 0 && !r.WordsIsMaximum:
		o.Words = max(o.Words, 1)
	default:
		o.Words = max(o.Words, usualWords)
	}
	return r.Word, r.Phrase, nil
}

// meetConstraints makes the passphrase keep to the excluded characters and to a site's rules.
func (r *Request) meetConstraints() error {
	if err := r.removeExcludedChars(); err != nil {
		return err
	}
	if r.Rules != nil {
		if err := r.Rules.Apply(&r.Word, &r.Phrase, r.IsFixed); err != nil {
			return err
		}
	}
	if r.Word.SeparatorSet == nil && strings.ContainsFunc(r.Word.Separator, r.Word.ExcludedCharacters.Has) {
		return ErrSeparatorExcluded
	}
	return nil
}

// removeExcludedChars takes the excluded characters out of the digits, the symbols and the random separators.
func (r *Request) removeExcludedChars() error {
	words := &r.Word
	o := &r.Phrase
	o.DigitSet = r.withoutExcluded([]rune(phrase.AllDigits))
	o.SymbolSet = r.withoutExcluded(o.SymbolSet)
	words.SeparatorSet = r.withoutExcluded(words.SeparatorSet)
	switch {
	case o.Digits > 0 && len(o.DigitSet) == 0:
		return &EmptySetError{rules.Digits}
	case o.Symbols > 0 && len(o.SymbolSet) == 0:
		return &EmptySetError{rules.Symbols}
	case words.SeparatorSet != nil && len(words.SeparatorSet) == 0:
		return &EmptySetError{rules.SeparatorSet}
	}
	return nil
}

func (r *Request) withoutExcluded(set []rune) []rune {
	return slices.DeleteFunc(slices.Clone(set), r.Word.ExcludedCharacters.Has)
}
