package format

import (
	"bufio"
	"bytes"
	"encoding/csv"
	"errors"
	"io"

	"xkpass/internal/charset"
)

const (
	// anySpace is the delimiter of a table whose fields stand between runs of spaces and tabs.
	anySpace = ' '
	// maxQuotedRow is how long a row may be that quotes spread over several lines.
	maxQuotedRow = 4 << 10
)

// A splitter cuts lines into fields. The zero value is ready for use.
type splitter struct {
	fields [][]byte
	// Rows with quotes are left to encoding/csv. One reader serves them all, since each has a large buffer.
	source   bytes.Reader
	buffered *bufio.Reader
	csv      *csv.Reader
}

// split returns the fields of line, which last until the next call. A field in double quotes may hold the delimiter.
func (s *splitter) split(line []byte, delimiter byte) [][]byte {
	s.fields = s.fields[:0]
	if delimiter == '|' { // Markdown has one at each end too
		line = bytes.TrimSpace(line)
		line = bytes.TrimPrefix(line, []byte("|"))
		line = bytes.TrimSuffix(line, []byte("|"))
	}
	switch {
	case delimiter == anySpace:
		s.splitAtSpaces(line)
	case bytes.IndexByte(line, '"') >= 0:
		s.splitQuoted(line, delimiter)
	default:
		s.splitUnquoted(line, delimiter)
	}
	return s.fields
}

func (s *splitter) splitUnquoted(line []byte, delimiter byte) {
	for {
		end := bytes.IndexByte(line, delimiter)
		if end < 0 {
			break
		}
		s.fields = append(s.fields, bytes.TrimSpace(line[:end]))
		line = line[end+1:]
	}
	s.fields = append(s.fields, bytes.TrimSpace(line))
}

func (s *splitter) splitAtSpaces(line []byte) {
	start := 0
	for at, b := range line {
		if b != ' ' && b != '\t' {
			continue
		}
		if at > start {
			s.fields = append(s.fields, line[start:at])
		}
		start = at + 1
	}
	if start < len(line) {
		s.fields = append(s.fields, line[start:])
	}
}

// splitQuoted takes line as a row of CSV. If it is none, its quotes are just characters.
func (s *splitter) splitQuoted(line []byte, delimiter byte) {
	record, _, err := s.readRecord(line, delimiter)
	if err != nil {
		s.splitUnquoted(line, delimiter)
		return
	}
	for _, field := range record {
		s.fields = append(s.fields, bytes.TrimSpace([]byte(field)))
	}
}

// readRecord returns the first record of text, and its size with the line break.
func (s *splitter) readRecord(text []byte, delimiter byte) (record []string, size int, err error) {
	if s.csv == nil {
		s.buffered = bufio.NewReader(&s.source)
		s.csv = csv.NewReader(s.buffered)
		s.csv.FieldsPerRecord = -1
		s.csv.ReuseRecord = true
	}
	s.csv.Comma = rune(delimiter)
	s.csv.TrimLeadingSpace = delimiter != '\t' // there it would swallow empty fields
	// Lazy quotes allow the one in 5" disk. They would also close a field that is never closed, so they are the second try.
	for _, lazy := range []bool{false, true} {
		s.source.Reset(text)
		s.buffered.Reset(&s.source)
		s.csv.LazyQuotes = lazy
		start := s.csv.InputOffset()
		record, err = s.csv.Read()
		size = int(s.csv.InputOffset() - start)
		if !errors.Is(err, csv.ErrBareQuote) {
			break
		}
	}
	return record, size, err
}

// A joiner makes one line of each row that has line breaks inside its quotes.
type rowJoiner struct {
	delimiter byte
	splitter  splitter
	window    []byte
}

// join blanks those line breaks in the rows of text that start before limit. It returns where the next row starts.
func (j *rowJoiner) join(text []byte, limit int) (next int) {
	if bytes.IndexByte(text, '"') < 0 && limit == len(text) {
		return limit
	}
	lines := LinesOf(text)
	for next < limit {
		row := lines.At(next)
		endsInsideQuotes := bytes.Count(row, []byte(`"`))%2 == 1
		if endsInsideQuotes && !j.isDicewareQuote(text[next:]) {
			row = j.joinRow(text[next:], len(row))
		}
		next += len(row) + 1
	}
	return min(next, len(text))
}

// joinRow returns the row that text starts with, as one line. It is the first line alone if the quotes are not those of CSV.
func (j *rowJoiner) joinRow(text []byte, firstLine int) []byte {
	j.window = append(j.window[:0], text[:min(len(text), firstLine+maxQuotedRow)]...)
	replace(j.window, '\r', '\n') // encoding/csv knows no lines that end in CR alone
	_, size, err := j.splitter.readRecord(j.window, j.delimiter)
	isWhole := size == len(text) || size > 0 && j.window[size-1] == '\n'
	if err != nil || !isWhole || j.splitter.csv.LazyQuotes {
		return text[:firstLine]
	}
	row := bytes.TrimRight(text[:size], "\r\n")
	replace(row, '\r', ' ')
	replace(row, '\n', ' ')
	return row
}

// isDicewareQuote reports whether text starts with two rows of a dice table, the first of which is only quotes.
// Diceware lists have the entries " and """ a few lines apart, and mean no quoting by them.
// A file with commas is always read as the CSV standard says.
func (j *rowJoiner) isDicewareQuote(text []byte) bool {
	first, rest, _ := bytes.Cut(text, []byte{j.delimiter})
	entry := LinesOf(rest[:min(len(rest), maxQuotedRow)]).At(0)
	second, _, _ := bytes.Cut(bytes.TrimSpace(rest[len(entry):]), []byte{j.delimiter})
	return j.delimiter != ',' && isRolls(first) && isRolls(second) && len(bytes.Trim(entry, `"`)) == 0
}

func replace(text []byte, old, with byte) {
	for i, b := range text {
		if b == old {
			text[i] = with
		}
	}
}

// withRowsJoined is joiner.join for a stream.
func withRowsJoined(source io.Reader, delimiter byte) io.Reader {
	j := &rowJoiner{delimiter: delimiter}
	buffer := make([]byte, 8*maxQuotedRow)
	var carry []byte
	return &funcReader{next: func() ([]byte, error) {
		kept := copy(buffer, carry)
		n, ended, err := charset.Fill(source, buffer[kept:])
		if err != nil {
			return nil, err
		}
		text := buffer[:kept+n]
		if ended {
			j.join(text, len(text))
			return text, io.EOF
		}
		// The rows near the end wait for the next round, when all that they may take is in sight.
		done := j.join(text, len(text)-2*maxQuotedRow)
		carry = text[done:]
		return text[:done], nil
	}}
}
