package format

import (
	"bufio"
	"errors"
	"io"
	"unicode/utf8"

	"xkpass/internal/charset"
)

// The limits that keep memory flat.
const (
	maxJSONDepth = 100
	maxJSONValue = 1 << 20
)

var (
	errJSONSyntax   = errors.New("it is not valid JSON")
	errJSONCutShort = errors.New("its JSON ends in the middle, so it is cut short")
	errJSONTooDeep  = errors.New("its JSON is nested more than 100 deep")
	errJSONTooLong  = errors.New("its JSON has a string of over 1 MiB")
)

// A jsonFilter prepares the input of encoding/json, which checks only the grammar.
// It enforces the limits above, refuses invalid UTF-8, and stops reading where the JSON ends.
// It also removes a comma before a closing bracket, which JavaScript allows.
type jsonFilter struct {
	source *bufio.Reader
	out    []byte

	depth        int
	valueSize    int // the bytes since the last bracket, comma or colon
	inString     bool
	escaped      bool
	pendingComma bool // a comma was read, and is passed on unless a closing bracket follows
}

func newJSONFilter(source *bufio.Reader) io.Reader {
	const pieceSize = 4 << 10
	g := &jsonFilter{source: source}
	return &funcReader{next: func() (_ []byte, err error) {
		g.out = g.out[:0]
		for err == nil && len(g.out) < pieceSize {
			err = g.step()
		}
		return g.out, err
	}}
}

// step filters one character.
func (g *jsonFilter) step() error {
	r, size, err := g.source.ReadRune()
	g.valueSize += size
	switch {
	case errors.Is(err, io.EOF) && g.depth > 0:
		return errJSONCutShort
	case err != nil:
		return err
	case g.depth == 0:
		return g.filterOutside(r)
	case r == utf8.RuneError && size == 1:
		return charset.EncodingError("the bytes are not valid UTF-8")
	case g.valueSize > maxJSONValue:
		return errJSONTooLong
	case g.inString:
		g.filterInString(r)
		return nil
	}
	return g.filterInside(r)
}

// filterOutside handles a character between two documents, or after the last.
func (g *jsonFilter) filterOutside(r rune) error {
	switch r {
	case '[', '{':
		return g.filterInside(r)
	case ' ', '\t', '\r', '\n', ';': // a semicolon ends an assignment in JavaScript
		return nil
	}
	_ = g.source.UnreadRune() // cannot fail after a read
	return io.EOF
}

func (g *jsonFilter) filterInString(r rune) {
	g.inString = r != '"' || g.escaped
	g.escaped = r == '\\' && !g.escaped
	if r == '\t' { // JSON forbids a literal tab, but hand-written files have them
		r = ' '
	}
	g.out = utf8.AppendRune(g.out, r)
}

func (g *jsonFilter) filterInside(r rune) error {
	switch r {
	case ' ', '\t', '\r', '\n':
		g.out = append(g.out, ' ')
		return nil
	case '"':
		g.inString = true
	case '[', '{':
		g.depth++
		g.valueSize = 0
	case ']', '}':
		g.depth--
		g.valueSize = 0
		g.pendingComma = false
	case ',', ':':
		g.valueSize = 0
	}
	if g.depth > maxJSONDepth {
		return errJSONTooDeep
	}
	if g.pendingComma {
		g.out = append(g.out, ',')
	}
	g.pendingComma = r == ','
	if !g.pendingComma {
		g.out = utf8.AppendRune(g.out, r)
	}
	return nil
}
