// Package chars makes passwords of random characters, for limits on length that words do not fit.
//
// It counts the strings that the options allow, and draws each of them with the same chance.
// The strength is the logarithm of that count. docs/security.md has the argument.
package chars

import (
	"errors"

	"xkpass/internal/strength"
)

const (
	// UsualLength is the length of a password unless the options rule it out.
	UsualLength = 20
	// MaxLength is the length of the longest password.
	MaxLength = 4096
)

// Options describe a password. It never starts or ends with a space, which many programs would trim.
type Options struct {
	Alphabet []rune // a repeat counts once
	// Reserve joins the Alphabet only if no password can be made without it.
	Reserve  []rune
	Required []Requirement
	Limits   []RunLimit // at most one for each Step
	strength.Bounds
	// Length, if not zero, takes the place of UsualLength.
	Length int
	// MinEntropy adds characters until the strength reaches it.
	MinEntropy strength.Centibits
}

// A Requirement asks for at least Count characters from Set. One character can count towards several requirements.
type Requirement struct {
	Set   []rune
	Count int
}

// A RunLimit bounds the runs in which each character is Step above the one before:
// 0 for "aaa", 1 for "abc" and -1 for "321".
type RunLimit struct {
	Step rune
	Max  int
}

// Continues reports whether next extends a run that ends in previous.
// Any character can be repeated, but a sequence stays within a-z, A-Z or 0-9.
// No two of those ranges are adjacent in ASCII, so it is enough that both characters are alphanumeric.
func (l RunLimit) Continues(previous, next rune) bool {
	return next == previous+l.Step && (l.Step == 0 || IsAlphanumeric(previous) && IsAlphanumeric(next))
}

// IsAlphanumeric reports whether r is one of a-z, A-Z and 0-9.
func IsAlphanumeric(r rune) bool {
	return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9'
}

// The errors of New, besides *strength.NoFitError and *phrase.UnreachableError.
var (
	ErrNoCharacters = errors.New("no character is left to draw")
	ErrImpossible   = errors.New("no password of any length has the required characters without too long a run")
	ErrTooLong      = errors.New("a password can have at most 4096 characters")
	ErrTooMany      = errors.New("too large to count: there are too many required characters, or too long a password")
)
