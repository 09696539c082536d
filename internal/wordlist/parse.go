package wordlist

import (
	"bytes"
	"errors"
	"unicode/utf8"

	"xkpass/internal/charset"
)

var errNumbersBeforeWord = errors.New("its first word comes after 128 KiB of bare numbers, too late to drop them")

// A lineError is a fault in one line of a chunk.
type lineError struct {
	linesBefore int
	cause       error
}

func (e *lineError) Error() string { return e.cause.Error() }

// A parser turns chunks into words. Each worker has its own.
type parser struct {
	options Options
	plain   bool
	cleaner cleaner
	filter  filter
	quick   quickPath

	// What the last chunk held:
	words   Batch
	dropped Drops
	lines   int
}

func newParser(options Options, plain bool) *parser {
	p := &parser{options: options, plain: plain, cleaner: cleaner{wordCase: options.Case}, filter: newFilter(options)}
	p.quick.prepare(options.Case, p.filter.keepsAllLetters() && options.Case != Title && !options.KeepApostrophes)
	return p
}

func (p *parser) parse(c chunk) error {
	p.lines = countLines(c.text)
	// A decoder puts U+FFFD for every byte that makes no sense, so different lines would print alike.
	if c.converted {
		if at := bytes.IndexRune(c.text, utf8.RuneError); at >= 0 {
			return &lineError{countLines(c.text[:at]), charset.EncodingError("some bytes stand for no character")}
		}
	}
	if p.options.Raw {
		p.words.setRawLines(c.text, p.lines, p.plain)
		return nil
	}
	p.words, p.dropped = Batch{text: reserve(p.words.text, len(c.text)), spans: reserve(p.words.spans, p.lines)}, Drops{}
	for rest, state := c.text, c.start; len(rest) > 0; state = (lineState{}) {
		if !p.plain && state == (lineState{}) {
			rest = p.parseQuickLines(rest)
		}
		line, after := cutLine(rest)
		if err := p.parseLine(line, state, &c); err != nil {
			return &lineError{countLines(c.text[:len(c.text)-len(rest)]), err}
		}
		rest = after
	}
	return nil
}

// reserve empties buffer and gives it room to spare. Room that is never used
// costs nothing, while growing by appends leaves a trail of touched pages.
func reserve[Element byte | Span](buffer []Element, size int) []Element {
	if size > cap(buffer) {
		return make([]Element, 0, 3*size)
	}
	return buffer[:0]
}

func countLines(text []byte) int { return bytes.Count(text, []byte("\n")) }

// parseLine is the plain path: all the rules for a line, or for a piece of one
// that begins in the given state.
func (p *parser) parseLine(line []byte, before lineState, c *chunk) error {
	switch {
	case bytes.IndexByte(line, 0) >= 0:
		return charset.ErrBinary
	case !utf8.Valid(line):
		return charset.EncodingError("the bytes are not valid UTF-8")
	}
	state := before.after(line, c.hunspell)
	switch {
	case state.comment:
		return nil
	case state.hasWord && !before.hasWord && before.hasNumber:
		return errNumbersBeforeWord
	case !before.begun && state.hasNumber:
		if entry, found := cutLabel(line); found {
			line = entry
		}
	}
	for token, rest := before.firstToken(line); len(token) > 0; token, rest = cutToken(rest) {
		if !c.hunspell || !isHunspellField(token) {
			p.parseToken(token, state.hasWord)
		}
	}
	return nil
}

func (p *parser) parseToken(token []byte, dropNumbers bool) {
	word := trimToken(token)
	switch {
	case len(token) > maxTokenBytes:
		p.dropped[Oversize]++
	case len(word) == 0:
		p.dropped[Punctuation]++
	case dropNumbers && isNumber(word):
		p.dropped[Number]++
	default:
		if cleaned, printable := p.cleaner.clean(word); printable {
			p.admit(cleaned, bytes.ContainsFunc(cleaned, isApostrophe))
		} else {
			p.dropped[Unprintable]++
		}
	}
}

// admit adds a cleaned word, unless a filter drops it.
func (p *parser) admit(word []byte, hasApostrophe bool) {
	if hasApostrophe && !p.options.KeepApostrophes {
		p.dropped[Apostrophe]++
		return
	}
	word = p.cleaner.capitalise(word)
	if reason := p.filter.judge(word); reason != kept {
		p.dropped[reason]++
	} else {
		p.words.add(word)
	}
}
