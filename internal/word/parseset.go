package word

import (
	"errors"
	"fmt"
	"slices"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// ParseSet returns the characters of text, each once, in the order of their first appearance.
// It fails if there are none, or if one would not show as a character of its own.
func ParseSet(text string, allowsSpace bool) ([]rune, error) {
	if text == "" {
		return nil, errors.New("want at least one character")
	}
	set := []rune(norm.NFC.String(text))
	for _, r := range set {
		visible := unicode.In(r, unicode.Letter, unicode.Number, unicode.Punct, unicode.Symbol) &&
			r != utf8.RuneError && !unicode.Is(unicode.Other_Default_Ignorable_Code_Point, r)
		if !visible && (r != ' ' || !allowsSpace) {
			return nil, fmt.Errorf("%U is not a visible character of its own", r)
		}
	}
	return DropRepeats(set), nil
}

// DropRepeats returns a copy of set with only the first of each character.
func DropRepeats(set []rune) []rune {
	seen := map[rune]bool{}
	return slices.DeleteFunc(slices.Clone(set), func(r rune) bool {
		isRepeat := seen[r]
		seen[r] = true
		return isRepeat
	})
}
