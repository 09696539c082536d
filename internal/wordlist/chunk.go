package wordlist

import (
	"bytes"
	"errors"
	"io"

	"xkpass/internal/charset"
	"xkpass/internal/format"
)

const (
	// Chunks start small and grow with the list, because touching fresh memory is
	// most of what a short list costs. Each is larger by a chunkGrowth-th of what has been read.
	firstChunkSize = 8 << 10
	chunkGrowth    = 256
	usualChunkSize = 32 << 10
	// chunkSize is the largest, and so the longest line that is parsed in one piece.
	chunkSize = 128 << 10
	// trustedChunkSize is for the short lists of NewClean. It keeps them to one page of memory at a time.
	trustedChunkSize = 4 << 10
)

var errRawLineTooLong = errors.New("it has a line of 128 KiB or more, too long to be one word")

// A chunk is a run of whole lines or, of a line too long for that, a piece. It
// carries all that is needed to parse it without the chunks before it.
type chunk struct {
	text []byte
	// start says how the line that text starts in began, if it is too long for one chunk.
	start     longLineState
	converted bool // from another encoding, so U+FFFD stands for a byte that made no sense
	last      bool
}

// A chunker cuts text into chunks.
type chunker struct {
	decoder *charset.Reader
	text    io.Reader
	layout  *format.Layout
	// verbatim says that each line is one entry, so that there is no armour, and no line may be cut.
	verbatim bool
	size     int // of the largest chunk

	carry []byte // read, but not yet in a chunk
	read  int64
	line  longLineState
}

// next returns the next chunk, in buffer if that has room.
func (c *chunker) next(buffer []byte) (chunk, error) {
	text, last, err := c.readMore(buffer)
	if err != nil {
		return chunk{}, err
	}
	start := c.line
	c.line = longLineState{}
	var end int
	switch {
	case last:
		end = len(text)
	case hasLineBreak(text):
		end = bytes.LastIndexAny(text, "\n\r") + 1
	case c.verbatim:
		return chunk{}, errRawLineTooLong
	default:
		start.isLong = true
		end, c.line = start.cut(text)
	}
	c.carry = append(c.carry[:0], text[end:]...)
	text = text[:end]

	// Only the lines before it show that a line is armour, so this cannot be left to the cores.
	if !c.verbatim {
		if err := c.layout.BlankArmour(text, last); err != nil {
			return chunk{}, err
		}
	}
	return chunk{text: text, start: start, converted: c.decoder.Converted(), last: last}, nil
}

// readMore returns the carry and some more: a line break at least, or a chunk of full size.
func (c *chunker) readMore(buffer []byte) (text []byte, last bool, err error) {
	text = buffer[:0]
	text = append(text, c.carry...)
	usual := int64(usualChunkSize)
	if c.verbatim { // so little is done with each that small ones would not repay the hand-over
		usual = chunkSize
	}
	for step := int(min(firstChunkSize+c.read/chunkGrowth, usual)); ; step *= 2 {
		end := min(len(text)+step, c.size)
		if end > cap(text) {
			text = append(make([]byte, 0, min(4*end, c.size)), text...)
		}
		room := text[len(text):end]
		n, last, err := charset.Fill(c.text, room)
		if err != nil {
			return nil, false, err
		}
		text = text[:len(text)+n]
		c.read += int64(n)
		if last || len(text) == c.size || hasLineBreak(room) {
			return text, last, nil
		}
	}
}

func hasLineBreak(text []byte) bool {
	return bytes.IndexByte(text, '\n') >= 0 || bytes.IndexByte(text, '\r') >= 0
}
