package word

import (
	"slices"
	"unicode"
)

// A Set is words that are recognised in any letter case. The zero value is empty, and so is nil.
type Set struct {
	folded map[string]struct{}
	folder caseFolder
}

// Add adds a word.
func (s *Set) Add(word []byte) {
	if s.folded == nil {
		s.folded = map[string]struct{}{}
	}
	s.folded[string(s.folder.fold(word))] = struct{}{}
}

// Covers reports whether s has every word of other.
func (s *Set) Covers(other *Set) bool {
	var folder caseFolder
	for word := range other.folded {
		if !s.has([]byte(word), &folder) {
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
	small, _ := f.lower.clean(word)
	folded, _ := f.upper.clean(small)
	return folded
}

// Characters is a set of characters, which may be large.
type Characters struct{ sorted []rune }

// NewCharacters returns the set of the given characters.
func NewCharacters(all []rune) Characters { return Characters{slices.Sorted(slices.Values(all))} }

// WithCapitals returns the set of the given characters, and of the capitals of the small letters among them.
func WithCapitals(all []rune) Characters {
	both := slices.Clone(all)
	for _, r := range all {
		// The capital of ı is that of i too, and that of ſ is S. Those are other letters.
		if capital := unicode.ToUpper(r); unicode.ToLower(capital) == r {
			both = append(both, capital, unicode.ToTitle(r))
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
