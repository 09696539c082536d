package wordlist

import (
	"bytes"
	"io"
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
	options   *Options
	separator []byte
	upper     cleaner // puts words into the case that Exclusions holds
}

func newFilter(options *Options) filter {
	return filter{options: options, separator: []byte(options.Separator), upper: cleaner{wordCase: Upper}}
}

func (f *filter) judge(word []byte) Reason {
	switch o := f.options; {
	case len(f.separator) > 0 && bytes.Contains(word, f.separator):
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
	separatorFits := len(f.separator) > 0 && len(bytes.TrimFunc(f.separator, isLetterOrMark)) == 0
	return !separatorFits && !o.ASCII && o.MinLen == 0 && o.MaxLen == 0 && o.Match == nil && len(o.Exclude) == 0
}

func isLetterOrMark(r rune) bool { return unicode.IsLetter(r) || unicode.IsMark(r) }
