package wordlist

import (
	"bytes"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"xkpass/internal/charset"
)

// Exclusions is a set of words to leave out, in any letter case.
type Exclusions map[string]struct{}

// ReadExclusions reads a list of words to leave out, by the rules of any other list.
func ReadExclusions(r io.Reader) (Exclusions, Summary, error) {
	excluded := Exclusions{}
	list := New(r, Options{Case: Upper, KeepApostrophes: true})
	scan := list.Scan(nil)
	defer scan.Close()
	for scan.Next() {
		for word := range scan.Batch().All() {
			excluded[string(word)] = struct{}{}
		}
	}
	return excluded, list.Summary(), scan.Err()
}

// A filter judges words in their printed form.
type filter struct {
	options *Options
	upper   cleaner // puts words into the case that Exclusions holds
}

func newFilter(options *Options) filter {
	return filter{options: options, upper: cleaner{wordCase: Upper}}
}

func (f *filter) judge(word []byte) Reason {
	switch o := f.options; {
	case o.HasSeparator(word):
		return HasSeparator
	case o.ASCII && charset.ASCIIPrefix(word) < len(word):
		return NotASCII
	case o.MinLen > 0 && utf8.RuneCount(word) < o.MinLen:
		return TooShort
	case o.MaxLen > 0 && utf8.RuneCount(word) > o.MaxLen:
		return TooLong
	case o.Match != nil && !o.Match.Match(word):
		return NoMatch
	case len(o.Exclude) > 0 && f.excludes(word):
		return Excluded
	case o.Accept != nil && !o.Accept(word):
		return BreaksRules
	}
	return Kept
}

func (f *filter) excludes(word []byte) bool {
	word, _ = f.upper.clean(word)
	_, found := f.options.Exclude[string(word)]
	return found
}

// keepsAllLetters reports whether judge keeps every word that has only letters.
func (f *filter) keepsAllLetters() bool {
	o := f.options
	separatorFits := o.Separator != "" && strings.TrimFunc(o.Separator, isLetterOrMark) == "" || slices.ContainsFunc(o.SeparatorSet, isLetterOrMark)
	return !separatorFits && !o.ASCII && o.MinLen == 0 && o.MaxLen == 0 && o.Match == nil && len(o.Exclude) == 0 && o.Accept == nil
}

// HasSeparator reports whether word contains the separator, or one from the set.
func (o *Options) HasSeparator(word []byte) bool {
	if o.SeparatorSet != nil {
		return bytes.ContainsFunc(word, func(r rune) bool { return slices.Contains(o.SeparatorSet, r) })
	}
	return o.Separator != "" && bytes.Contains(word, []byte(o.Separator))
}

func isLetterOrMark(r rune) bool { return unicode.IsLetter(r) || unicode.IsMark(r) }
