package wordlist

import (
	"bytes"
	"io"

	"xkpass/internal/charset"
)

const (
	// anySpace is the delimiter of a table whose fields stand between runs of spaces and tabs.
	anySpace = ' '
	// maxQuotedField is how far a closing quote is looked for past the end of a line.
	maxQuotedField = 4 << 10
)

// splitFields appends the fields of line to fields. A field in double quotes may hold the delimiter.
func splitFields(fields [][]byte, line []byte, delimiter byte) [][]byte {
	if delimiter == anySpace {
		return splitAtSpaces(fields, line)
	}
	if delimiter == '|' { // Markdown has one at each end too
		line = bytes.TrimSuffix(bytes.TrimPrefix(bytes.TrimSpace(line), []byte("|")), []byte("|"))
	}
	for more := true; more; {
		line = bytes.TrimLeft(line, " ")
		quoted := quotedSize(line, delimiter)
		var field, rest []byte
		field, rest, more = bytes.Cut(line[quoted:], []byte{delimiter})
		if field = bytes.TrimSpace(field); quoted > 0 {
			field = line[1 : quoted-1]
		}
		fields, line = append(fields, field), rest
	}
	return fields
}

func splitAtSpaces(fields [][]byte, line []byte) [][]byte {
	// Searching for one byte is much quicker than testing each for two.
	if bytes.IndexByte(line, '\t') >= 0 {
		for start, at := 0, 0; at <= len(line); at++ {
			if at == len(line) || line[at] == ' ' || line[at] == '\t' {
				fields, start = appendField(fields, line[start:at]), at+1
			}
		}
		return fields
	}
	for end := bytes.IndexByte(line, ' '); end >= 0; end = bytes.IndexByte(line, ' ') {
		fields, line = appendField(fields, line[:end]), line[end+1:]
	}
	return appendField(fields, line)
}

func appendField(fields [][]byte, field []byte) [][]byte {
	if len(field) == 0 {
		return fields
	}
	return append(fields, field)
}

// quotedSize returns the size of the quoted field that text starts with, quotes
// included, or 0 if it starts with none. Inside it, a quote is written twice.
func quotedSize(text []byte, delimiter byte) int {
	if len(text) == 0 || text[0] != '"' {
		return 0
	}
	for at := 1; ; at++ {
		next := bytes.IndexByte(text[at:], '"')
		if next < 0 {
			return 0
		}
		if at += next + 1; at < len(text) && text[at] == '"' {
			continue
		}
		if after := bytes.TrimLeft(text[at:], " "); len(after) == 0 || after[0] == delimiter || endsLine(after[0]) {
			return at
		}
		return 0
	}
}

// joinQuotedLines blanks the line breaks inside the quoted fields that start
// before limit in text, so that each row is one line. Previous is the byte
// before text. It returns how far it got, which is limit or the end of a field.
func joinQuotedLines(text []byte, limit int, previous, delimiter byte) (done int) {
	for done < limit {
		next := bytes.IndexByte(text[done:limit], '"')
		if next < 0 {
			return limit
		}
		if done += next; done > 0 {
			previous = text[done-1]
		}
		size := 0
		if previous == delimiter || endsLine(previous) {
			size = quotedSize(text[done:min(len(text), done+maxQuotedField)], delimiter)
		}
		// A Diceware list has a lone quote as an entry, and a line later two or three. Those open no field.
		if size > 0 && !endsLine(text[done+1]) {
			for i := done; i < done+size; i++ {
				if endsLine(text[i]) {
					text[i] = ' '
				}
			}
		}
		done += max(size, 1)
	}
	return done
}

// withQuotedLinesJoined is joinQuotedLines for a stream.
func withQuotedLinesJoined(source io.Reader, delimiter byte) io.Reader {
	buffer := make([]byte, 8*maxQuotedField)
	var carry []byte
	previous := byte('\n')
	return &rewriter{next: func() ([]byte, error) {
		kept := copy(buffer, carry)
		n, ended, err := charset.Fill(source, buffer[kept:])
		text := buffer[:kept+n]
		switch {
		case err != nil:
			return nil, err
		case ended:
			joinQuotedLines(text, len(text), previous, delimiter)
			return text, io.EOF
		}
		done := joinQuotedLines(text, len(text)-maxQuotedField, previous, delimiter)
		carry, previous = text[done:], text[done-1]
		return text[:done], nil
	}}
}
