package charset

import (
	"bytes"
	"errors"
	"fmt"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var (
	// ErrCompressed marks a list that has to be unpacked first.
	ErrCompressed = errors.New("compressed")
	// ErrBinary marks a file that is not text.
	ErrBinary = errors.New("it is a binary file, not text: it holds NUL bytes")
)

// refuseKnownFormats returns an error if head starts with the magic number of a common format that is not text.
func refuseKnownFormats(head []byte) error {
	for _, format := range []struct {
		magic, name string
		compressed  bool
	}{
		{gzipMagic, "gzip twice over", true},
		{"\x1f\x9d", "compress (.Z)", true},
		{"\xfd7zXZ\x00", "xz", true},
		{"\x28\xb5\x2f\xfd", "zstd", true},
		{"\x04\x22\x4d\x18", "lz4", true},
		{"7z\xbc\xaf\x27\x1c", "7z", true},
		{"PK\x03\x04", "zip (as .docx and .xlsx are)", true},
		{"%PDF-", "PDF", false},
		{"{\\rtf", "RTF", false},
		{"\x7fELF", "ELF", false},
		{"\x89PNG", "PNG", false},
		{"\xff\xd8\xff", "JPEG", false},
	} {
		switch {
		case !bytes.HasPrefix(head, []byte(format.magic)):
		case format.compressed:
			return fmt.Errorf("it is %w with %s", ErrCompressed, format.name)
		default:
			return fmt.Errorf("it is a binary file or document (%s), not plain text", format.name)
		}
	}
	if len(head) > 10 && string(head[:3]) == "BZh" && string(head[4:10]) == "1AY&SY" {
		return fmt.Errorf("it is %w with bzip2", ErrCompressed)
	}
	return nil
}

// byteOrderMark returns the encoding that head declares, if any, and the mark's length.
func byteOrderMark(head []byte) (encoding.Encoding, int) {
	for _, mark := range []struct {
		bytes    string
		encoding encoding.Encoding
	}{
		{"\xef\xbb\xbf", unicode.UTF8},
		{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
		{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
		{"\xff\xfe", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
		{"\xfe\xff", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
	} {
		if bytes.HasPrefix(head, []byte(mark.bytes)) {
			return mark.encoding, len(mark.bytes)
		}
	}
	return nil, 0
}

// unmarkedUTF16 detects UTF-16 without a byte-order mark, in an alphabetic script. It returns nil for other text.
// The high byte of nearly every such character is below 8, and the low byte seldom is.
func unmarkedUTF16(head []byte) encoding.Encoding {
	if bytes.IndexByte(head, 0) < 0 {
		return nil
	}
	var small [2]int
	for i, b := range head {
		if b < 8 {
			small[i%2]++
		}
	}
	for upperHalf, order := range []unicode.Endianness{unicode.BigEndian, unicode.LittleEndian} {
		if small[upperHalf] > len(head)*4/10 && small[1-upperHalf] <= len(head)/10 {
			return unicode.UTF16(order, unicode.IgnoreBOM)
		}
	}
	return nil
}
