// Package rules reads a site's password rules, in the passwordrules language, and
// chooses the options that meet them.
package rules

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Rules is what a site demands of a password.
type Rules struct {
	required []requirement
	allowed  charSet
	// beyondASCII says that every character outside ASCII is allowed too.
	beyondASCII bool

	minLength, maxLength, maxRepeating, maxSequential limit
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

func (l *limit) lowerTo(other limit) {
	if l.value == 0 || other.value < l.value {
		*l = other
	}
}

// Parse reads rules such as "maxlength: 20; required: lower, upper; required: [!#]".
func Parse(text string) (*Rules, error) {
	p, r := &parser{text: text}, new(Rules)
	for first := true; first || !p.atEnd(); first = false {
		if err := p.rule(r); err != nil {
			return nil, err
		}
		if !p.take(';') && !p.atEnd() {
			return nil, p.want("a semicolon")
		}
	}
	if r.allowed == "" && !r.beyondASCII {
		r.allowed = printable()
	}
	if r.maxLength.value > 0 && r.minLength.value > r.maxLength.value {
		return nil, fmt.Errorf("%q contradicts %q", r.minLength.rule, r.maxLength.rule)
	}
	if r.allowed.and(lower.or(upper)) == "" {
		return nil, errors.New("they allow no letters, and so no words")
	}
	return r, nil
}

type parser struct {
	text string
	at   int
}

func (p *parser) rule(r *Rules) error {
	p.skipSpace()
	start := p.at
	name := p.name()
	switch name {
	case "required", "allowed", "minlength", "maxlength", "max-repeating", "max-sequential", "max-consecutive":
	default:
		p.at = start
		return p.want("required, allowed, minlength, maxlength, max-repeating, max-sequential or max-consecutive")
	}
	if !p.take(':') {
		return p.want("a colon")
	}

	if name == "required" || name == "allowed" {
		set, err := p.classes(r)
		if r.allowed = r.allowed.or(set); name == "required" && set != "" {
			r.required = append(r.required, requirement{set, strings.TrimSpace(p.text[start:p.at])})
		}
		return err
	}

	p.skipSpace()
	numberAt := p.at
	value, err := strconv.ParseUint(p.name(), 10, 30)
	if err != nil || value == 0 && name != "minlength" {
		p.at = numberAt
		return p.want("a whole number above 0")
	}
	found := limit{int(value), p.text[start:p.at]}
	switch name {
	case "minlength":
		if found.value > r.minLength.value {
			r.minLength = found
		}
	case "maxlength":
		r.maxLength.lowerTo(found)
	case "max-repeating":
		r.maxRepeating.lowerTo(found)
	case "max-sequential":
		r.maxSequential.lowerTo(found)
	default:
		r.maxRepeating.lowerTo(found)
		r.maxSequential.lowerTo(found)
	}
	return nil
}

// classes reads classes with commas between them, and returns all their characters.
func (p *parser) classes(r *Rules) (all charSet, _ error) {
	for first := true; first || p.take(','); first = false {
		if p.take('[') {
			set, err := p.brackets()
			if err != nil {
				return "", err
			}
			all = all.or(set)
			continue
		}
		start := p.at
		switch name := p.name(); name {
		case "upper":
			all = all.or(upper)
		case "lower":
			all = all.or(lower)
		case "digit":
			all = all.or(digits)
		case "special":
			all = all.or(special)
		case "ascii-printable", "unicode":
			all, r.beyondASCII = printable(), r.beyondASCII || name == "unicode"
		default:
			p.at = start
			return "", p.want("upper, lower, digit, special, ascii-printable, unicode or [characters]")
		}
	}
	return all, nil
}

// brackets reads the characters after an opening bracket. There are no ranges: a
// hyphen counts only in first place, and a closing bracket only in last.
func (p *parser) brackets() (charSet, error) {
	inside, rest, closed := strings.Cut(p.text[p.at:], "]")
	if !closed {
		p.at--
		return "", p.want("a ] to close this")
	}
	p.at += len(inside) + 1
	if strings.HasPrefix(rest, "]") {
		inside, p.at = inside+"]", p.at+1
	}
	if inside != "" {
		inside = inside[:1] + strings.ReplaceAll(inside[1:], "-", "")
	}
	return printable().and(charSet(inside)), nil
}

// name reads letters, digits and hyphens, and returns them in lower case.
func (p *parser) name() string {
	start := p.at
	for p.at < len(p.text) && (p.text[p.at] == '-' || isAlphanumeric(rune(p.text[p.at]))) {
		p.at++
	}
	return strings.ToLower(p.text[start:p.at])
}

func (p *parser) skipSpace() {
	p.at = len(p.text) - len(strings.TrimLeftFunc(p.text[p.at:], unicode.IsSpace))
}

func (p *parser) atEnd() bool {
	p.skipSpace()
	return p.at == len(p.text)
}

// take moves past b, if that comes next.
func (p *parser) take(b byte) bool {
	if p.atEnd() || p.text[p.at] != b {
		return false
	}
	p.at++
	return true
}

// want returns an error that points at the current place.
func (p *parser) want(what string) error {
	place := "at the end"
	if !p.atEnd() {
		place = fmt.Sprintf("at character %d, %.16q", utf8.RuneCountInString(p.text[:p.at])+1, p.text[p.at:])
	}
	return fmt.Errorf("%s: want %s", place, what)
}
