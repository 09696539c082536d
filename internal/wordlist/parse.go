package wordlist

import (
	"bytes"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"xkpass/internal/charset"
)

// A lineError is a fault in one line of a chunk.
type lineError struct {
	linesBefore int
	cause       error
}

func (e *lineError) Error() string { return e.cause.Error() }

// A parser turns chunks into words. The list's format finds the entries of each
// line, and hands them to addEntry or addText.
type parser struct {
	options *Options
	layout  *layout
	plain   bool // leaves every word to the plain path
	// linesAreWords says that no line needs cleaning or filtering.
	linesAreWords bool
	cleaner       cleaner
	scanner       *scanner
	filter        filter
	// filtersLetters says that the filter may drop a word that is only letters.
	filtersLetters      bool
	endsLine, endsToken byteSet
	fields              [][]byte // room for a table's row

	// What the last chunk held:
	words     Batch
	counts    Counts
	dropped   uint64 // the total of counts.Dropped, and of earlier chunks
	rows      []Row
	lineFeeds int
	converted bool
	invalid   bool // an entry was not UTF-8
}

func newParser(options *Options, layout *layout, plain bool) *parser {
	p := &parser{options: options, layout: layout, plain: plain, cleaner: cleaner{wordCase: options.Case}, filter: newFilter(options)}
	p.filtersLetters = !p.filter.keepsAllLetters()
	keepsCase := options.Case != Upper && options.Case != Title
	p.linesAreWords = options.Raw || layout.clean && keepsCase && !p.filtersLetters &&
		!strings.Contains(options.Separator+string(options.SeparatorSet), "-") // all that a clean list has beside letters
	if !p.linesAreWords {
		p.scanner = &scanner{cleaner: &p.cleaner, refusesCapitals: options.NoNames}
		p.endsLine, p.endsToken = newByteSet(endsLine), newByteSet(endsToken)
	}
	return p
}

func (p *parser) parse(c chunk) error {
	p.lineFeeds, p.counts, p.rows, p.converted, p.invalid = countLines(c.text), Counts{}, p.rows[:0], c.converted, false
	// A decoder puts U+FFFD for every byte that makes no sense, so different lines would print alike.
	if c.converted {
		if at := bytes.IndexRune(c.text, utf8.RuneError); at >= 0 {
			return &lineError{countLines(c.text[:at]), charset.EncodingError("some bytes stand for no character")}
		}
	}
	if p.linesAreWords {
		p.words.setRawLines(c.text, p.lineFeeds, p.plain)
		return nil
	}
	if at := bytes.IndexByte(c.text, 0); at >= 0 {
		return &lineError{countLines(c.text[:at]), charset.ErrBinary}
	}

	// The batch starts as the scanner's copy of the chunk. Words from the plain path go behind that.
	p.words.reset(reserve(p.words.text, len(c.text)+8)[:len(c.text)+8], p.lineFeeds)
	p.scanner.scan(p.words.text, c.text)
	piece, lines := c.split()
	p.addText(piece)
	p.parseLines(c.text, len(c.text)-len(lines))
	if p.invalid {
		return &lineError{linesBeforeInvalid(c.text), charset.EncodingError("the bytes are not valid UTF-8")}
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

func linesBeforeInvalid(text []byte) (lines int) {
	for line := range bytes.Lines(text) {
		if !utf8.Valid(line) {
			break
		}
		lines++
	}
	return lines
}

// parseLines parses the lines of the chunk from the given place on.
func (p *parser) parseLines(text []byte, at int) {
	hasCR := bytes.IndexByte(text, '\r') >= 0
	for at < len(text) {
		if !p.plain { // a line that is one word is a word in every format, and nearly all that a dictionary has
			before := p.entries()
			at = p.addScannedWords(at, len(text), &p.endsLine)
			p.counts.Lines += p.entries() - before
		}
		line := firstLine(text[at:], hasCR)
		at += len(line) + 1
		switch visible := trimBlanks(line); {
		case len(visible) == 0:
		case isComment(visible):
			p.counts.Skipped[Comment]++
		default:
			p.counts.Lines++
			p.layout.parseLine(p, line)
		}
	}
}

// addEntry adds one entry of a list as one word, even if it is a number or has spaces inside.
func (p *parser) addEntry(entry []byte) Reason {
	if reason, scanned := p.addIfScanned(entry); scanned {
		return reason
	}
	if entry = bytes.TrimSpace(entry); len(entry) > maxEntryBytes {
		return p.drop(Oversize)
	}
	word := trimPunctuation(entry)
	if bytes.ContainsFunc(word, unicode.IsSpace) {
		word = bytes.Join(slices.DeleteFunc(bytes.Fields(word), func(part []byte) bool { return len(trimBlanks(part)) == 0 }), []byte(" "))
	}
	return p.addWord(word)
}

// addWord is the plain path: it cleans a word that has been cut out and trimmed, and filters it.
func (p *parser) addWord(word []byte) Reason {
	if len(word) == 0 {
		return p.drop(Punctuation)
	}
	cleaned, printable := p.cleaner.clean(word)
	if !printable {
		p.invalid = p.invalid || !utf8.Valid(word)
		return p.drop(Unprintable)
	}
	if p.options.NoNames && bytes.ContainsFunc(word, isCapital) {
		return p.drop(Name)
	}
	return p.admit(cleaned, bytes.ContainsFunc(cleaned, isApostrophe))
}

// admit adds a cleaned word, unless a filter drops it.
func (p *parser) admit(word []byte, hasApostrophe bool) Reason {
	if hasApostrophe && !p.options.KeepApostrophes {
		return p.drop(Apostrophe)
	}
	word = p.cleaner.capitalise(word)
	if reason := p.filter.judge(word); reason != Kept {
		return p.drop(reason)
	}
	p.words.add(word)
	return Kept
}

func (p *parser) drop(reason Reason) Reason {
	p.counts.Dropped[reason]++
	p.dropped++
	return reason
}

// entries grows by one with each entry that is added or dropped.
func (p *parser) entries() uint64 { return uint64(len(p.words.spans)) + p.dropped }
