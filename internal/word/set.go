package word

import (
	"slices"
	"unicode"
)

// A Set is words that are recognised in any letter case. The zero value is empty, and so is nil.
type Set struct {
	folded     map[string]struct{}
	caseFolder caseFolder
}

// Add adds a word.
func (s *Set) Add(word []byte) {
	if s.folded == nil {
		s.folded = map[string]struct{}{}
	}
	s.folded[string(s.caseFolder.fold(word))] = struct{}{}
}

// Covers reports whether s has every word of other.
func (s *Set) Covers(other *Set) bool {
	var f caseFolder
	for word := range other.folded {
		if !s.has([]byte(word), &f) {
			return false
		}
	}
	return true
}

// has takes the caller's own caseFolder, so that several cores can ask at once.
func (s *Set) has(word []byte, f *caseFolder) bool {
	if s == nil {
		return false
	}
	_, found := s.folded[string(f.fold(word))]
	return found
}

// A caseFolder maps all the cases of a word to one form. It needs two steps:
// lower case maps İ and I to the same letter, and upper case then does so for ß and ss.
type caseFolder struct{ lower, upper cleaner }

func (f *caseFolder) fold(word []byte) []byte {
	f.upper.wordCase = Upper
	f.upper.language = greek // so that γάτα matches ΓΑΤΑ; it changes no other script
	small, _ := f.lower.clean(word)
	folded, _ := f.upper.clean(small)
	return folded
}

// Characters is a set of characters, which may be large.
type Characters struct{ sorted []rune }

// NewCharacters returns the set of the given characters.
func NewCharacters(all []rune) Characters { return Characters{slices.Sorted(slices.Values(all))} }

// WithCapitals returns the set of the given characters, and of the capitals of the small letters among them.
// Both Unicode's default capitals and those of the language count.
func WithCapitals(all []rune, language Language) Characters {
	both := slices.Clone(all)
	for _, r := range all {
		for _, special := range []unicode.SpecialCase{nil, language.specialCase()} {
			// The capital of ſ is S, which belongs to another letter.
			if capital := special.ToUpper(r); special.ToLower(capital) == r {
				both = append(both, capital, special.ToTitle(r))
			}
		}
	}
	return NewCharacters(both)
}

// IsEmpty reports whether the set has no character.
func (c Characters) IsEmpty() bool { return len(c.sorted) == 0 }

// Has reports whether r is in the set.
func (c Characters) Has(r rune) bool {
	_, found := slices.BinarySearch(c.sorted, r)
	return found
}
