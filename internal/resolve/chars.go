package resolve

import "xkpass/internal/chars"

// Chars returns the options for a password of random characters. It ignores all that is about words.
//
// The error is an *EmptySetError or a *rules.Conflict.
func (r Request) Chars() (chars.Options, error) {
	r.Word.SeparatorSet = nil
	if err := r.removeExcludedChars(); err != nil {
		return chars.Options{}, err
	}
	return r.Rules.Chars(r.Word.ExcludedCharacters, r.Phrase, r.Letters, r.IsFixed)
}
