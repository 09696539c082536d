package rules

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// endless is the number from which a maximum is none. Sites write the largest integer that they have for that.
const endless = 1 << 30

// A ParseError is a fault in the text of the rules.
type ParseError struct {
	Cause  string
	Advice string // may be empty
}

func (e *ParseError) Error() string { return e.Cause }

// Parse reads rules such as "maxlength: 20; required: lower, upper; required: [!#]". The error is a *ParseError.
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
	if !r.allowed.meets(letters) {
		advice := append(slices.Clone(r.Notes), r.CaseAdvice())
		return nil, &ParseError{Cause: "they allow no letters, and so no words", Advice: strings.Join(advice, "; ")}
	}
	return r, nil
}

type parser struct {
	text  string
	at    int
	rules *Rules
	// understood says that a rule has been recognised by its name, so the text is meant to be in this language.
	understood bool
}

func (p *parser) readRules() error {
	for {
		if err := p.readRule(); err != nil {
			return err
		}
		if !p.take(';') && !p.atEnd() {
			return p.want("a semicolon")
		}
		if p.atEnd() {
			return nil
		}
	}
}

func (p *parser) readRule() error {
	p.skipSpace()
	start := p.at
	name := p.readName()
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
		return p.readClassRule(name, start)
	}
	return p.readLimitRule(name, start)
}

// readClassRule reads the rest of a rule that began at start, and that names characters.
func (p *parser) readClassRule(name string, start int) error {
	var set charSet
	for more := true; more; more = p.take(',') {
		class, err := p.readClass()
		if err != nil {
			return err
		}
		set = set.or(class)
	}
	p.understood = true
	r := p.rules
	r.allowed = r.allowed.or(set)
	if name == "required" && set != "" {
		r.required = append(r.required, requirement{set, strings.TrimSpace(p.text[start:p.at])})
	}
	return nil
}

// readLimitRule reads the rest of a rule that began at start, and that gives a number.
func (p *parser) readLimitRule(name string, start int) error {
	p.understood = true
	p.skipSpace()
	numberAt := p.at
	isMinimum := name == "minlength"
	value, err := strconv.ParseUint(p.readName(), 10, 64)
	if errors.Is(err, strconv.ErrSyntax) || value == 0 && !isMinimum {
		p.at = numberAt
		return p.want("a whole number above 0")
	}
	if value >= endless && isMinimum {
		p.at = numberAt
		return p.want("a length that a passphrase can have")
	}
	if value >= endless {
		return nil
	}

	r := p.rules
	found := limit{int(value), p.text[start:p.at]}
	switch name {
	case "minlength":
		r.minLength.raiseTo(found)
	case "maxlength":
		r.maxLength.lowerTo(found)
	case "max-repeating":
		r.maxRepeating.lowerTo(found)
	case "max-sequential":
		r.maxSequential.lowerTo(found)
	case "max-consecutive":
		r.maxRepeating.lowerTo(found)
		r.maxSequential.lowerTo(found)
	}
	return nil
}

func (p *parser) readClass() (charSet, error) {
	if p.take('[') {
		return p.readBrackets()
	}
	start := p.at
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
	p.at = start
	return "", p.want("upper, lower, digit, special, ascii-printable, unicode or [characters]")
}

// readBrackets reads the characters after an opening bracket. There are no ranges: a
// hyphen counts only in first place, and a closing bracket only in last.
func (p *parser) readBrackets() (charSet, error) {
	inside, rest, closed := strings.Cut(p.text[p.at:], "]")
	if !closed {
		p.at--
		return "", p.want("a ] to close this")
	}
	p.at += len(inside) + len("]")
	if strings.HasPrefix(rest, "]") {
		inside += "]"
		p.at++
	}
	p.noteRanges(inside)
	if inside != "" {
		inside = inside[:1] + strings.ReplaceAll(inside[1:], "-", "")
	}
	return printable.and(charSet(inside)), nil
}

// readName reads letters, digits and hyphens, and returns them in lower case.
func (p *parser) readName() string {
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
	err := &ParseError{Cause: place + ": want " + what}
	if !p.understood {
		err.Advice = "--rules takes the passwordrules language; for rules in plain words, use -p site --max-chars N --symbol-set CHARS"
	}
	return err
}
