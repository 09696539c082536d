package word

import (
	"bytes"
	"unicode/utf8"

	"xkpass/internal/charset"
)

// Judge applies the separator and the filters to a word in its printed form.
func (m *Maker) Judge(word []byte) Reason {
	switch o := m.options; {
	case m.hasSeparator(word):
		return HasSeparator
	case o.ASCII && charset.ASCIIPrefix(word) < len(word):
		return NotASCII
	case o.MinLen > 0 && utf8.RuneCount(word) < o.MinLen:
		return TooShort
	case o.MaxLen > 0 && utf8.RuneCount(word) > o.MaxLen:
		return TooLong
	case o.Match != nil && !o.Match.Match(word):
		return NoMatch
	case o.Exclude.has(word, &m.folder):
		return Excluded
	case o.Accept != nil && !o.Accept(word):
		return BreaksRules
	}
	return Kept
}

// hasFilter reports whether Judge tests more than the separator.
func (o *Options) hasFilter() bool {
	boundsLength := o.MinLen > 0 || o.MaxLen > 0
	testsSpelling := o.ASCII || o.Match != nil || o.Accept != nil
	return boundsLength || testsSpelling || o.Exclude != nil
}

// SeparatorTest returns a test of whether a word contains the separator, or one from the set.
func (o *Options) SeparatorTest() func(word []byte) bool {
	if o.SeparatorSet != nil {
		set := NewCharacters(o.SeparatorSet)
		return func(word []byte) bool { return bytes.ContainsFunc(word, set.Has) }
	}
	separator := []byte(o.Separator)
	return func(word []byte) bool { return len(separator) > 0 && bytes.Contains(word, separator) }
}
