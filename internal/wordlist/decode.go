package wordlist

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// sniffSize is how many bytes a guess about a list rests on.
const sniffSize = 4096

// ErrEncoding marks a list whose encoding is wrong or has to be named.
var ErrEncoding = errors.New("wrong or unknown encoding")

// A decoder reads a list as UTF-8. What is already UTF-8 passes unchecked; the
// parser checks it, on every core.
type decoder struct {
	reader io.Reader
	// undecided holds while all bytes so far are ASCII, in any encoding alike.
	undecided  bool
	asciiBytes int64
	converted  bool
	guessed    bool
}

func decode(r io.Reader, options Options) (*decoder, error) {
	head, rest, err := peek(r, nil)
	if err != nil {
		return nil, err
	}
	if err := refuseKnownFormats(head); err != nil {
		return nil, err
	}
	declared, markSize := byteOrderMark(head)
	if declared == nil {
		declared = options.Encoding
	}
	if declared == nil {
		declared = unmarkedUTF16(head)
	}
	if (declared == nil || declared == unicode.UTF8) && bytes.IndexByte(head, 0) >= 0 {
		return nil, errBinary
	}
	d := &decoder{reader: io.MultiReader(bytes.NewReader(head[markSize:]), rest), undecided: declared == nil && !options.Raw}
	if declared != nil && declared != unicode.UTF8 {
		d.convertFrom(declared)
	}
	return d, nil
}

func (d *decoder) convertFrom(e encoding.Encoding) {
	d.reader, d.converted = e.NewDecoder().Reader(d.reader), true
}

func (d *decoder) Read(p []byte) (int, error) {
	n, err := d.reader.Read(p)
	if !d.undecided {
		return n, err
	}
	ascii := asciiPrefix(p[:n])
	d.asciiBytes += int64(ascii)
	if ascii == n || err != nil && !errors.Is(err, io.EOF) {
		return ascii, err
	}
	return ascii, d.decide(p[ascii:n])
}

// decide settles the encoding from the bytes at and after the first that is not ASCII.
func (d *decoder) decide(unread []byte) error {
	window, rest, err := peek(d.reader, unread)
	if err != nil {
		return err
	}
	d.reader, d.undecided = io.MultiReader(bytes.NewReader(window), rest), false
	if len(window) >= sniffSize {
		window = wholeRunes(window[:sniffSize])
	}
	if !utf8.Valid(window) {
		d.reader, d.guessed = &westernCheck{reader: d.reader, plain: d.asciiBytes}, true
		d.convertFrom(charmap.Windows1252)
	}
	return nil
}

// peek returns a copy of start, topped up from r to sniffSize bytes if r has
// them, and a reader of what follows.
func peek(r io.Reader, start []byte) (head []byte, rest io.Reader, err error) {
	head = make([]byte, max(sniffSize, len(start)))
	n, ended, err := fill(r, head[copy(head, start):])
	if ended {
		r = bytes.NewReader(nil) // a terminal would wait for a second end of file
	}
	return head[:len(start)+n], r, err
}

// fill reads until p is full or r has ended, so that nothing downstream depends
// on how r cuts its bytes. Unlike io.ReadFull, it tells a reader's own
// ErrUnexpectedEOF from a plain end.
func fill(r io.Reader, p []byte) (n int, ended bool, err error) {
	for n < len(p) && err == nil {
		var got int
		got, err = r.Read(p[n:])
		n += got
	}
	if errors.Is(err, io.EOF) {
		return n, true, nil
	}
	return n, false, err
}

// asciiPrefix returns how many bytes at the start of text are ASCII.
func asciiPrefix(text []byte) int {
	n := 0
	for n+8 <= len(text) && binary.LittleEndian.Uint64(text[n:])&highBits == 0 {
		n += 8
	}
	for n < len(text) && text[n] < utf8.RuneSelf {
		n++
	}
	return n
}

// wholeRunes cuts off a character that text holds only the start of.
func wholeRunes(text []byte) []byte {
	for i := len(text) - 1; i >= max(0, len(text)-utf8.UTFMax); i-- {
		if utf8.RuneStart(text[i]) && !utf8.FullRune(text[i:]) {
			return text[:i]
		}
	}
	return text
}

func encodingError(cause string) error { return fmt.Errorf("%w: %s", ErrEncoding, cause) }
