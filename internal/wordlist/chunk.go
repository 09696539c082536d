package wordlist

import (
	"bytes"
	"errors"
	"io"
	"unicode/utf8"

	"xkpass/internal/charset"
)

const (
	// Chunks start small and grow with the list, because touching fresh memory is
	// most of what a short list costs. Each is larger by a chunkGrowth-th of what has been read.
	firstChunkSize = 8 << 10
	chunkGrowth    = 64
	usualChunkSize = 32 << 10
	// chunkSize is the largest, and so the longest line that is parsed in one piece.
	chunkSize = 128 << 10
	// cleanChunkSize is for the short lists of NewClean. It keeps them to one page of memory at a time.
	cleanChunkSize = 4 << 10
)

var errRawLineTooLong = errors.New("it has a line of 128 KiB or more, too long to be one word")

// A chunk is a run of whole lines or, of a line too long for that, a piece. It
// carries all that is needed to parse it without the chunks before it.
type chunk struct {
	text []byte
	// start says how the line that text starts in began, if it is too long for one chunk.
	start     longLine
	converted bool // from another encoding, so U+FFFD stands for a byte that made no sense
	last      bool
}

// A longLine is what has been seen of a line that is too long for one chunk. In every format, such a line is text.
type longLine struct {
	isLong  bool
	begun   bool // it has more than blanks
	comment bool
	inToken bool // the last piece ended inside a token that is too long to be a word
}

// split returns the words of a long line that the chunk starts in, and the whole lines after it.
func (c chunk) split() (piece, lines []byte) {
	if !c.start.isLong {
		return nil, c.text
	}
	piece, lines = cutLine(c.text)
	switch state := c.start.after(piece); {
	case state.comment:
		return nil, lines
	case c.start.inToken:
		_, piece = cutToken(piece)
	}
	return piece, lines
}

func (l longLine) after(piece []byte) longLine {
	if !l.begun {
		visible := trimBlanks(piece)
		l.begun, l.comment = len(visible) > 0, len(visible) > 0 && isComment(visible)
	}
	return l
}

// A chunker cuts text into chunks. It also blanks PGP armour, which only the lines before can show to be no words.
type chunker struct {
	decoder *charset.Reader
	text    io.Reader
	raw     bool
	size    int    // of the largest chunk
	carry   []byte // read, but not yet in a chunk
	read    int64
	armour  armour
	line    longLine
}

// next returns the next chunk, in buffer if that has room.
func (c *chunker) next(buffer []byte) (chunk, error) {
	text, last, err := c.readMore(buffer)
	if err != nil {
		return chunk{}, err
	}
	start, end := c.line, len(text)
	switch c.line = (longLine{}); {
	case last:
	case hasLineBreak(text):
		end = bytes.LastIndexAny(text, "\n\r") + 1
	case c.raw:
		return chunk{}, errRawLineTooLong
	default:
		start.isLong = true
		end = c.cutLongLine(text, start)
	}
	c.carry = append(c.carry[:0], text[end:]...)

	if !c.raw {
		if err := c.armour.blank(text[:end], last); err != nil {
			return chunk{}, err
		}
	}
	return chunk{text: text[:end], start: start, converted: c.decoder.Converted(), last: last}, nil
}

// readMore returns the carry and some more: a line break at least, or a chunk of full size.
func (c *chunker) readMore(text []byte) (_ []byte, last bool, err error) {
	text = append(text[:0], c.carry...)
	usual := int64(usualChunkSize)
	if c.raw { // so little is done with each that small ones would not repay the hand-over
		usual = chunkSize
	}
	for step := int(min(firstChunkSize+c.read/chunkGrowth, usual)); ; step *= 2 {
		end := min(len(text)+step, c.size)
		if end > cap(text) {
			text = append(make([]byte, 0, min(4*end, c.size)), text...)
		}
		room := text[len(text):end]
		n, last, err := charset.Fill(c.text, room)
		text, c.read = text[:len(text)+n], c.read+int64(n)
		if last || err != nil || len(text) == c.size || hasLineBreak(room) {
			return text, last, err
		}
	}
}

// cutLongLine returns where to end a piece of a line: after a token if it can,
// or else inside one that is already too long to be a word.
func (c *chunker) cutLongLine(text []byte, start longLine) (end int) {
	text = charset.WholeRunes(text)
	// The next byte could make a dash of a last hyphen, or a longer one of a dash.
	if trimmed := bytes.TrimRight(text, "-"); len(trimmed) > len(text)/2 {
		text = trimmed
	}
	end = -1
	for rest := text[max(len(text)-2*maxEntryBytes-utf8.UTFMax, 0):]; ; {
		token, after := cutToken(rest)
		if len(token) == len(rest) {
			break
		}
		rest, end = after, len(text)-len(after)
	}
	inToken := end < 0 || len(text)-end > maxEntryBytes
	if inToken {
		end = len(text)
	}
	c.line = start.after(text[:end])
	c.line.inToken = inToken
	return end
}
