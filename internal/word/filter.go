package word

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"
)

// Filter applies the separator and the filters to a word in its printed form.
func (m *Maker) Filter(word []byte) Reason {
	switch o := m.options; {
	case m.hasSeparator(word):
		return HasSeparator
	case o.ASCII && !o.printsAsASCII(word):
		return NotASCII
	case o.MinLen > 0 && utf8.RuneCount(word) < o.MinLen:
		return TooShort
	case o.MaxLen > 0 && utf8.RuneCount(word) > o.MaxLen:
		return TooLong
	case o.OnlyLetters && bytes.ContainsFunc(word, isNonLetter):
		return NotLetters
	case o.Match != nil && !o.Match.Match(word):
		return NoMatch
	case o.Exclude.has(word, &m.caseFolder):
		return Excluded
	case o.Impolite != nil && m.isImpolite(word):
		return Impolite
	case !o.ExcludedCharacters.IsEmpty() && m.showsExcluded(word):
		return ExcludedCharacter
	case o.Accept != nil && !o.Accept(word):
		if !o.printsAsASCII(word) {
			return BreaksRulesNotASCII
		}
		return BreaksRules
	}
	return Kept
}

func (o *Options) printsAsASCII(word []byte) bool {
	return isASCII(word) && isASCII(o.WithLaterCapitals(word))
}

// isNonLetter lets apostrophes pass, since KeepApostrophes decides on those.
func isNonLetter(r rune) bool { return !isLetterOrMark(r) && r != nonJoiner && !isApostrophe(r) }

func (m *Maker) isImpolite(word []byte) bool {
	impolite := m.options.Impolite
	for part := range bytes.FieldsFuncSeq(word, func(r rune) bool { return !isLetterOrMark(r) }) {
		if len(part) < len(word) && impolite.has(part, &m.caseFolder) {
			return true
		}
	}
	return impolite.has(word, &m.caseFolder)
}

func (m *Maker) showsExcluded(word []byte) bool {
	isExcluded := m.options.ExcludedCharacters.Has
	return bytes.ContainsFunc(word, isExcluded) || bytes.ContainsFunc(m.options.WithLaterCapitals(word), isExcluded)
}

// mayDropLetters reports whether a filter may drop a word that has only letters.
func (o *Options) mayDropLetters() bool {
	boundsLength := o.MinLen > 0 || o.MaxLen > 0
	testsSpelling := o.ASCII || o.Match != nil || o.Accept != nil
	excludes := o.Exclude != nil || o.Impolite != nil || !o.ExcludedCharacters.IsEmpty()
	return boundsLength || testsSpelling || excludes
}

// SeparatorLength returns the number of characters in a gap.
func (o *Options) SeparatorLength() int {
	if o.SeparatorSet != nil {
		return 1
	}
	return utf8.RuneCountInString(o.Separator)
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

// KeepsAllLetters reports whether Filter keeps every word that has only letters.
func (o *Options) KeepsAllLetters() bool {
	separatorIsLetters := o.Separator != "" && strings.TrimFunc(o.Separator, isLetterOrMark) == ""
	return !separatorIsLetters && !slices.ContainsFunc(o.SeparatorSet, isLetterOrMark) && !o.mayDropLetters()
}

// KeepsCleanWords reports whether every word of small letters and hyphens comes out as it is.
func (o *Options) KeepsCleanWords() bool {
	changesCase := o.Case == Upper || o.Case == Title
	dropsHyphens := o.OnlyLetters || strings.Contains(o.Separator, "-") || slices.Contains(o.SeparatorSet, '-')
	return !changesCase && !dropsHyphens && o.KeepsAllLetters()
}
