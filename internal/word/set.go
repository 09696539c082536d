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

// WithCapitals returns the set of the given characters, and of every capital of the small letters among them.
// A capital counts even if another letter shares it, as σ and ς share Σ.
func WithCapitals(all []rune) Characters {
	both := slices.Clone(all)
	for _, r := range all {
		both = append(both, unicode.ToUpper(r), unicode.ToTitle(r), unicode.TurkishCase.ToUpper(r))
		// Some capitals are found only from their own side: the small form of ẞ is ß, which maps to no capital.
		for other := unicode.SimpleFold(r); other != r; other = unicode.SimpleFold(other) {
			if unicode.ToLower(other) == r {
				both = append(both, other)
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
