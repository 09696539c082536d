package wordlist

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"io"
)

// The limits that keep memory flat. The standard library's decoder has none on a string.
const (
	maxJSONDepth  = 100
	maxJSONString = 1 << 20
)

var (
	errJSONSyntax   = errors.New("it is not valid JSON")
	errJSONCutShort = errors.New("its JSON ends in the middle, so it is cut short")
	errJSONTooDeep  = errors.New("its JSON is nested more than 100 deep")
	errJSONTooLong  = errors.New("its JSON has a string of over 1 MiB")
)

// A jsonLexer yields the strings of one or more JSON arrays or objects, and checks the rest as it goes.
type jsonLexer struct {
	source *bufio.Reader
	open   []jsonLevel // the arrays and objects that have begun and not ended
	next   jsonPart
	begun  bool
	quoted []byte
	key    []byte // the last one read
}

type jsonLevel struct {
	closer  byte
	keys    int
	inArray bool // it is an array, or lies within one
}

// A jsonPart is what the grammar allows next.
type jsonPart int

const (
	jsonItem  jsonPart = iota // a key or an array's value, or the closing bracket
	jsonColon                 // after a key
	jsonValue                 // after a colon
	jsonComma                 // or the closing bracket
)

// A jsonString is a string, decoded, and where it stands. It is valid until the next one is read.
type jsonString struct {
	text  []byte
	isKey bool
	key   []byte // of a value that stands directly in an object; otherwise nil
	depth int    // 1 in the outermost array or object
	jsonLevel
}

// nextString returns io.EOF when the JSON has ended. Whatever follows it is left in source.
func (l *jsonLexer) nextString() (jsonString, error) {
	for {
		b, err := l.source.ReadByte()
		switch {
		case errors.Is(err, io.EOF) && (len(l.open) > 0 || !l.begun):
			return jsonString{}, errJSONCutShort
		case err != nil:
			return jsonString{}, err
		case b == ' ' || b == '\t' || endsLine(b):
		case b == '"' && len(l.open) > 0 && (l.next == jsonItem || l.next == jsonValue):
			return l.readString()
		case len(l.open) == 0 && l.begun && b == ';': // as after a JavaScript assignment
		case len(l.open) == 0 && l.begun && b != '[' && b != '{':
			return jsonString{}, errors.Join(l.source.UnreadByte(), io.EOF)
		default:
			if err := l.readOther(b); err != nil {
				return jsonString{}, err
			}
		}
	}
}

// readOther takes a token that is not a string, and starts with b.
func (l *jsonLexer) readOther(b byte) error {
	top := jsonLevel{}
	if len(l.open) > 0 {
		top = l.open[len(l.open)-1]
	}
	wantsValue := len(l.open) == 0 || l.next == jsonValue || l.next == jsonItem && top.closer == ']'
	switch {
	case wantsValue && (b == '[' || b == '{'):
		if len(l.open) == maxJSONDepth {
			return errJSONTooDeep
		}
		level := jsonLevel{closer: '}', inArray: top.inArray}
		if b == '[' {
			level = jsonLevel{closer: ']', inArray: true}
		}
		l.open, l.next, l.begun = append(l.open, level), jsonItem, true
	case len(l.open) == 0:
		return errJSONSyntax
	case b == top.closer && (l.next == jsonItem || l.next == jsonComma):
		l.open, l.next = l.open[:len(l.open)-1], jsonComma
	case b == ',' && l.next == jsonComma:
		l.next = jsonItem
	case b == ':' && l.next == jsonColon:
		l.next = jsonValue
	case wantsValue:
		l.next = jsonComma
		return l.readLiteral(b)
	default:
		return errJSONSyntax
	}
	return nil
}

// readLiteral takes a number, true, false or null.
func (l *jsonLexer) readLiteral(first byte) error {
	l.quoted = append(l.quoted[:0], first)
	for len(l.quoted) < maxEntryLine {
		b, err := l.source.ReadByte()
		if errors.Is(err, io.EOF) {
			return errJSONCutShort
		}
		if err != nil {
			return err
		}
		if b <= ' ' || b == ',' || b == ']' || b == '}' {
			_ = l.source.UnreadByte() // cannot fail after a read
			break
		}
		l.quoted = append(l.quoted, b)
	}
	if !json.Valid(l.quoted) {
		return errJSONSyntax
	}
	return nil
}

// readString takes a string whose opening quote has been read.
func (l *jsonLexer) readString() (jsonString, error) {
	l.quoted = append(l.quoted[:0], '"')
	for closed := false; !closed; {
		piece, err := l.source.ReadSlice('"')
		switch l.quoted = append(l.quoted, piece...); {
		case hasLineBreak(piece):
			return jsonString{}, errJSONSyntax
		case len(l.quoted) > maxJSONString:
			return jsonString{}, errJSONTooLong
		case err == nil: // a quote after an odd number of backslashes is escaped
			inside := l.quoted[:len(l.quoted)-1]
			closed = (len(inside)-len(bytes.TrimRight(inside, `\`)))%2 == 0
		case errors.Is(err, io.EOF):
			return jsonString{}, errJSONCutShort
		case !errors.Is(err, bufio.ErrBufferFull):
			return jsonString{}, err
		}
	}
	text := l.quoted[1 : len(l.quoted)-1]
	if bytes.IndexByte(text, '\\') >= 0 {
		var decoded string
		if json.Unmarshal(l.quoted, &decoded) != nil {
			return jsonString{}, errJSONSyntax
		}
		text = []byte(decoded)
	}

	top := &l.open[len(l.open)-1]
	s := jsonString{text: text, isKey: l.next == jsonItem && top.closer == '}', depth: len(l.open)}
	switch l.next = jsonComma; {
	case s.isKey:
		top.keys++
		l.key, l.next = append(l.key[:0], text...), jsonColon
	case top.closer == '}':
		s.key = l.key
	}
	s.jsonLevel = *top
	return s, nil
}
