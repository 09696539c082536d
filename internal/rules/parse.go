package rules

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"xkpass/internal/chars"
)

// A maximum of unlimited or more is ignored, because sites write their largest integer to mean "no limit".
const unlimited = 1 << 30

// A ParseError describes rules that are malformed or contradict themselves.
type ParseError struct {
	Cause string
	// IsOtherLanguage says that not one rule was recognised, as when the rules are in plain English.
	IsOtherLanguage bool
}

func (e *ParseError) Error() string { return e.Cause }

// Parse reads rules such as "maxlength: 20; required: lower, upper; required: [!#]".
// Any error is a *ParseError.
func Parse(text string) (*Rules, error) {
	p := &parser{text: decodeEntities(text), rules: new(Rules)}
	r := p.rules
	if p.text != text {
		p.note(fmt.Sprintf("they hold HTML's entities, and were read as %.200q", p.text))
	}
	if err := p.readRules(); err != nil {
		return nil, err
	}
	if r.allowed == "" && !r.beyondASCII {
		r.allowed = printable
	}
	if r.maxLength.isExceededBy(r.minLength.value) {
		return nil, &ParseError{Cause: fmt.Sprintf("%q contradicts %q", r.minLength.rule, r.maxLength.rule)}
	}
	return r, nil
}

type parser struct {
	text  string
	pos   int
	rules *Rules
	// understood is set once a rule has been recognised, which shows that the text is not plain English.
	understood bool
}

func (p *parser) readRules() error {
	for {
		if err := p.readRule(); err != nil {
			return err
		}
		if !p.accept(';') && !p.atEnd() {
			return p.expected("a semicolon")
		}
		if p.atEnd() {
			return nil
		}
	}
}

func (p *parser) readRule() error {
	p.skipSpace()
	start := p.pos
	name := p.readName()
	r := p.rules
	limits, isLimit := map[string][]*limit{
		"minlength":       {&r.minLength},
		"maxlength":       {&r.maxLength},
		"max-repeating":   {&r.maxRepeating},
		"max-sequential":  {&r.maxSequential},
		"max-consecutive": {&r.maxRepeating, &r.maxSequential},
	}[name]
	if !isLimit && name != "required" && name != "allowed" {
		p.pos = start
		return p.expected("required, allowed, minlength, maxlength, max-repeating, max-sequential or max-consecutive")
	}
	if !p.accept(':') {
		return p.expected("a colon")
	}
	if isLimit {
		return p.readLimitRule(limits, name == "minlength", start)
	}
	return p.readClassRule(name, start)
}

// readClassRule reads the character classes of the rule that began at start.
func (p *parser) readClassRule(name string, start int) error {
	var set charSet
	for more := true; more; more = p.accept(',') {
		class, err := p.readClass()
		if err != nil {
			return err
		}
		set = set.union(class)
	}
	p.understood = true
	r := p.rules
	r.allowed = r.allowed.union(set)
	if name == "required" && set != "" {
		r.required = append(r.required, requirement{set, strings.TrimSpace(p.text[start:p.pos])})
	}
	return nil
}

// readLimitRule reads the number of the rule that began at start, and tightens limits to it.
func (p *parser) readLimitRule(limits []*limit, isMinimum bool, start int) error {
	p.understood = true
	p.skipSpace()
	numberPos := p.pos
	value, err := strconv.ParseUint(p.readName(), 10, 64)
	if errors.Is(err, strconv.ErrSyntax) || value == 0 && !isMinimum {
		p.pos = numberPos
		return p.expected("a whole number above 0")
	}
	if value >= unlimited && isMinimum {
		p.pos = numberPos
		return p.expected("a length that a passphrase can have")
	}
	if value >= unlimited {
		return nil
	}

	for _, l := range limits {
		isStricter := int(value) < l.value
		if isMinimum {
			isStricter = int(value) > l.value
		}
		if isStricter || !l.isSet() {
			*l = limit{int(value), p.text[start:p.pos]}
		}
	}
	return nil
}

func (p *parser) readClass() (charSet, error) {
	if p.accept('[') {
		return p.readBrackets()
	}
	start := p.pos
	switch p.readName() {
	case "upper":
		return upper, nil
	case "lower":
		return lower, nil
	case "digit":
		return digits, nil
	case "special":
		return special, nil
	case "ascii-printable":
		return printable, nil
	case "unicode":
		p.rules.beyondASCII = true
		return printable, nil
	}
	p.pos = start
	return "", p.expected("upper, lower, digit, special, ascii-printable, unicode or [characters]")
}

// readBrackets reads the characters after an opening bracket.
// The language has no ranges: a hyphen counts only in first place, and a closing bracket only in last.
func (p *parser) readBrackets() (charSet, error) {
	inside, rest, closed := strings.Cut(p.text[p.pos:], "]")
	if !closed {
		p.pos--
		return "", p.expected("a ] to close this")
	}
	p.pos += len(inside) + len("]")
	if strings.HasPrefix(rest, "]") {
		inside += "]"
		p.pos++
	}
	p.noteRanges(inside)
	if inside != "" {
		inside = inside[:1] + strings.ReplaceAll(inside[1:], "-", "")
	}
	return printable.intersect(charSet(inside)), nil
}

// readName reads letters, digits and hyphens, and returns them in lower case.
func (p *parser) readName() string {
	start := p.pos
	for p.pos < len(p.text) && (p.text[p.pos] == '-' || chars.IsAlphanumeric(rune(p.text[p.pos]))) {
		p.pos++
	}
	return strings.ToLower(p.text[start:p.pos])
}

func (p *parser) skipSpace() {
	p.pos = len(p.text) - len(strings.TrimLeftFunc(p.text[p.pos:], unicode.IsSpace))
}

func (p *parser) atEnd() bool {
	p.skipSpace()
	return p.pos == len(p.text)
}

// accept consumes b if it comes next, and reports whether it did.
func (p *parser) accept(b byte) bool {
	if p.atEnd() || p.text[p.pos] != b {
		return false
	}
	p.pos++
	return true
}

// expected returns an error that says what should stand at the current position.
func (p *parser) expected(what string) error {
	place := "at the end"
	if !p.atEnd() {
		place = fmt.Sprintf("at character %d, %.16q", utf8.RuneCountInString(p.text[:p.pos])+1, p.text[p.pos:])
	}
	return &ParseError{Cause: place + ": want " + what, IsOtherLanguage: !p.understood}
}
