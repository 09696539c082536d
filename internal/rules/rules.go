// Package rules parses a site's password rules, in the passwordrules language, and chooses options that meet them.
package rules

// Rules is what a site demands of a password.
type Rules struct {
	// Notes warn where the text may not mean what its author intended.
	Notes []string

	required []requirement
	allowed  charSet
	// beyondASCII is set if every character outside ASCII is allowed too.
	beyondASCII bool

	minLength     limit
	maxLength     limit
	maxRepeating  limit
	maxSequential limit
}

// A requirement asks for one character from a set.
type requirement struct {
	set  charSet
	rule string // as it was written
}

// A limit is a number from a rule. The zero value is no limit.
type limit struct {
	value int
	rule  string
}

func (l limit) isSet() bool { return l.value > 0 }

// isExceededBy reports whether l, as a maximum, rules out n.
func (l limit) isExceededBy(n int) bool { return l.isSet() && n > l.value }

func (r *Rules) allows(c rune) bool { return r.allowed.contains(c) || r.beyondASCII && !isASCII(c) }

// LengthRule returns the rule that a passphrase of the given length would break, if any.
func (r *Rules) LengthRule(length int) string {
	switch {
	case length < r.minLength.value:
		return r.minLength.rule
	case r.maxLength.isExceededBy(length):
		return r.maxLength.rule
	}
	return ""
}

// CaseAdvice returns a hint for rules that forbid some letters, and "" for other rules.
// Sites often list only what they require, and forget that the language forbids everything else.
func (r *Rules) CaseAdvice() string {
	if r.allowed.containsAll(letters) {
		return ""
	}
	return `the rules forbid every letter that they do not name; ` +
		`if the site takes them all, add "allowed: lower, upper"`
}
