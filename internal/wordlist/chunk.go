package wordlist

import (
	"bytes"
	"errors"
	"unicode/utf8"

	"xkpass/internal/charset"
)

const (
	// Chunks start small and grow with the list: touching fresh memory is most
	// of what a short list costs.
	firstChunkSize = 8 << 10
	chunkGrowth    = 64
	usualChunkSize = 64 << 10
	// chunkSize is the largest, and so the longest line that is parsed in one piece.
	chunkSize = 128 << 10
)

var errRawLineTooLong = errors.New("it has a line of 128 KiB or more, too long to be one word")

// A chunk is a run of whole lines or, of a line too long for that, a piece. It
// carries all that is needed to parse it without the chunks before it.
type chunk struct {
	text []byte
	// start is what earlier pieces showed of the line that text starts in.
	start     lineState
	hunspell  bool
	converted bool // from another encoding, so U+FFFD stands for a byte that made no sense
	last      bool
}

// A chunker cuts text into chunks, and blanks what only the lines before can
// show to be no words: PGP armour and Hunspell's count.
type chunker struct {
	text     *charset.Reader
	raw      bool
	size     int    // of the largest chunk
	carry    []byte // read, but not yet in a chunk
	read     int64
	hunspell bool
	armour   armour
	line     lineState
}

// next returns the next chunk, in buffer if that has room.
func (c *chunker) next(buffer []byte) (chunk, error) {
	first := c.read == 0
	text, last, err := c.readMore(buffer)
	if err != nil {
		return chunk{}, err
	}
	if first && !c.raw {
		c.hunspell = blankHunspellCount(text)
	}

	start, end := c.line, len(text)
	switch c.line = (lineState{}); {
	case last:
	case hasLineBreak(text):
		end = bytes.LastIndexAny(text, "\n\r") + 1
	case c.raw:
		return chunk{}, errRawLineTooLong
	default:
		end = c.cutLongLine(text, start)
	}
	c.carry = append(c.carry[:0], text[end:]...)

	if !c.raw {
		if err := c.armour.blank(text[:end], last); err != nil {
			return chunk{}, err
		}
	}
	return chunk{text: text[:end], start: start, hunspell: c.hunspell, converted: c.text.Converted(), last: last}, nil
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
func (c *chunker) cutLongLine(text []byte, start lineState) (end int) {
	text = charset.WholeRunes(text)
	near := len(text) - maxTokenBytes - utf8.UTFMax
	at := bytes.LastIndexFunc(text[near:], splitsTokens)
	inToken := at < 0
	if end = len(text); !inToken {
		_, size := utf8.DecodeRune(text[near+at:])
		end = near + at + size
	}
	c.line = start.after(text[:end], c.hunspell)
	c.line.inToken = inToken
	return end
}
