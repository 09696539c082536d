package wordlist

import (
	"bytes"
	"encoding/binary"
	"unicode"
	"unicode/utf8"
)

// Printable reports whether a raw line is safe to print: valid UTF-8, with
// nothing that a terminal would act on.
func Printable(line []byte) bool {
	return utf8.Valid(line) && !bytes.ContainsFunc(line, func(r rune) bool {
		return unicode.IsControl(r) || r > unicode.MaxLatin1 && unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
	})
}

// setRawLines sets w to the non-blank lines of text, which holds lineFeeds LFs.
// Where that is also their number, finding them is put off: most selectors
// look at very few.
func (w *Words) setRawLines(text []byte, lineFeeds int, plain bool) {
	*w = Words{text: text, spans: reserve(w.spans, lineFeeds)}
	if !plain && onlyFullLines(text) {
		w.unsplit = lineFeeds
	} else {
		w.splitRawLines()
	}
}

func (w *Words) splitRawLines() {
	w.unsplit = 0
	for rest := w.text; len(rest) > 0; {
		start := len(w.text) - len(rest)
		var line []byte
		if line, rest = cutLine(rest); len(line) > 0 && (line[0] > ' ' || len(bytes.Trim(line, " \t\v\f")) > 0) {
			w.spans = append(w.spans, Span{uint32(start), uint32(start + len(line))})
		}
	}
}

// The bits of notSpace are zero in ASCII white space, and otherwise only in some punctuation and controls.
const notSpace = 0xd0

// onlyFullLines proves that text is non-blank lines, each ended by an LF. A blank
// line would put white space first, or two bytes of it side by side.
func onlyFullLines(text []byte) bool {
	if len(text) == 0 || text[0]&notSpace == 0 || text[len(text)-1] != '\n' || bytes.IndexByte(text, '\r') >= 0 {
		return false
	}
	var found uint64
	for ; len(text) > 32; text = text[32:] {
		block := (*[33]byte)(text)
		found |= spacePairs(block[0:9]) | spacePairs(block[8:17]) | spacePairs(block[16:25]) | spacePairs(block[24:33])
	}
	for i := 1; i < len(text); i++ {
		if (text[i-1]|text[i])&notSpace == 0 {
			return false
		}
	}
	return found&highBits == 0
}

// spacePairs has a high bit set if two of nine bytes in a row may be white space.
func spacePairs(nine []byte) uint64 {
	pairs := (binary.LittleEndian.Uint64(nine) | binary.LittleEndian.Uint64(nine[1:])) & (notSpace * lowBits)
	return (pairs - lowBits) &^ pairs
}
