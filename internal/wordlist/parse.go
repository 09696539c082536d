package wordlist

import (
	"bytes"
	"unicode/utf8"

	"xkpass/internal/charset"
	"xkpass/internal/format"
	"xkpass/internal/word"
	"xkpass/internal/wordset"
)

// A lineError is an error in one line of a chunk.
type lineError struct {
	linesBefore int
	cause       error
}

func (e *lineError) Error() string { return e.cause.Error() }

// A result is what one chunk held. It is valid until its parser is given the next chunk.
type result struct {
	words     wordset.Batch
	counts    Counts
	rows      []Row
	lineFeeds int
}

// A parser turns chunks into words.
type parser struct {
	result
	// linesAreWords says that no line needs cleaning or filtering. The fields below it are then unused.
	linesAreWords bool
	noFastPath    bool

	collector collector
	decoder   *format.Decoder
	// read puts the words of a chunk into collector. It is readSlow or fastPath.read, which give the same words.
	read func(c chunk)
}

func newParser(l *List, layout *format.Layout) *parser {
	options := &l.Options.Word
	p := &parser{noFastPath: l.noFastPath, linesAreWords: l.Options.Raw || l.trusted && options.KeepsCleanWords()}
	if p.linesAreWords {
		return p
	}
	maker := word.NewMaker(options)
	p.collector = collector{maker: maker, numbersAreWords: layout.NumbersAreWords, keepsRows: l.keepRows}
	p.decoder = layout.NewDecoder(&p.collector)
	p.read = p.readSlow
	if !l.noFastPath && options.HasDefaultCapitals() {
		p.read = newFastPath(&p.collector, p.decoder, options).read
	}
	return p
}

func (p *parser) parse(c chunk) error {
	p.lineFeeds = countLines(c.text)
	// Converting replaces every invalid byte with U+FFFD, so different lines would print alike.
	if c.converted {
		if at := bytes.IndexRune(c.text, utf8.RuneError); at >= 0 {
			return &lineError{countLines(c.text[:at]), charset.EncodingError("some bytes stand for no character")}
		}
	}
	if p.linesAreWords {
		p.takeRawLines(c.text)
		return nil
	}
	if at := bytes.IndexByte(c.text, 0); at >= 0 {
		return &lineError{countLines(c.text[:at]), charset.ErrBinary}
	}

	found := &p.collector
	found.reset(p.lineFeeds)
	p.decoder.Counts = format.Counts{}
	p.read(c)
	if found.sawInvalid {
		return &lineError{linesBeforeInvalid(c.text), charset.EncodingError("the bytes are not valid UTF-8")}
	}
	p.words.Set(found.text, found.spans)
	p.counts = Counts{Counts: p.decoder.Counts, Kept: uint64(len(found.spans)), Dropped: found.dropped}
	p.rows = found.rows
	return nil
}

func (p *parser) readSlow(c chunk) {
	piece, lines := c.split()
	p.decoder.LongLine(piece)
	for _, line := range format.LinesOf(lines).All() {
		p.decoder.Line(line)
	}
}

func (p *parser) takeRawLines(text []byte) {
	// Most selectors look at very few lines, so the text is split only on demand.
	if !p.noFastPath && onlyFullLines(text) {
		p.words.SetLazily(text, p.lineFeeds, appendRawLines)
	} else {
		p.collector.spans = appendRawLines(reserve(p.collector.spans, p.lineFeeds), text)
		p.words.Set(text, p.collector.spans)
	}
	p.counts.Kept = uint64(p.words.Len())
}

// appendRawLines appends the spans of the lines of text that are not blank.
func appendRawLines(spans []wordset.Span, text []byte) []wordset.Span {
	for start, line := range format.LinesOf(text).All() {
		if !isBlankRawLine(line) {
			spans = append(spans, wordset.Span{Start: uint32(start), End: uint32(start + len(line))})
		}
	}
	return spans
}

func isBlankRawLine(line []byte) bool {
	return len(line) == 0 || line[0] <= ' ' && len(bytes.Trim(line, " \t\v\f")) == 0
}

func countLines(text []byte) int { return bytes.Count(text, []byte("\n")) }

func linesBeforeInvalid(text []byte) (lines int) {
	for line := range bytes.Lines(text) {
		if !utf8.Valid(line) {
			break
		}
		lines++
	}
	return lines
}
