package format

import (
	"bufio"
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"slices"

	"xkpass/internal/charset"
	"xkpass/internal/word"
)

const (
	// anySpace is the delimiter of a table whose fields stand between runs of spaces and tabs.
	anySpace = ' '
	// maxQuotedRow is the size up to which a row may have line breaks inside its quotes.
	maxQuotedRow = 4 << 10
)

// A splitter cuts lines into fields. The zero value is ready for use.
//
// It avoids bytes.SplitSeq and bytes.FieldsFuncSeq, which clip the capacity of each field.
// The fast path of package wordlist needs that capacity to find a field in its chunk.
type splitter struct {
	fields [][]byte
	// Rows with quotes are left to encoding/csv. One reader serves them all, since each has a large buffer.
	source   bytes.Reader
	buffered *bufio.Reader
	csv      *csv.Reader
}

// split returns the fields of line. They are valid until the next call.
// A field in double quotes may contain the delimiter.
func (s *splitter) split(line []byte, delimiter byte) [][]byte {
	s.fields = s.fields[:0]
	if delimiter == '|' { // a row in Markdown also starts and ends with one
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
	for more := true; more; {
		var field []byte
		field, line, more = bytes.Cut(line, []byte{delimiter})
		s.fields = append(s.fields, bytes.TrimSpace(field))
	}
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

// splitQuoted parses line as a row of CSV. If that fails, its quotes are ordinary characters.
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
	s.csv.TrimLeadingSpace = delimiter != '\t' // trimming tabs would swallow empty fields
	// LazyQuotes allows the quote in 5" disk.
	// It also accepts a field that is never closed, so it is only the second try.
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

// A rowJoiner puts each row on one line, by replacing the line breaks inside its quotes with spaces.
type rowJoiner struct {
	delimiter byte
	splitter  splitter
	isStrict  bool // every quote means what it does in CSV
}

func newRowJoiner(h *head, delimiter byte) *rowJoiner {
	return &rowJoiner{delimiter: delimiter, isStrict: delimiter == ',' && h.options.Column != ""}
}

// join joins, in place, the rows of text that start before limit. It returns where the next row starts.
func (j *rowJoiner) join(text []byte, limit int) (next int) {
	if bytes.IndexByte(text, '"') < 0 && limit == len(text) {
		return limit
	}
	lines := LinesOf(text)
	for next < limit {
		row := lines.At(next)
		endsInsideQuotes := bytes.Count(row, []byte(`"`))%2 == 1
		if endsInsideQuotes && !j.quoteIsEntry(row, text[next+len(row):]) {
			row = j.joinRow(text[next:], len(row))
		}
		next += len(row) + 1
	}
	return min(next, len(text))
}

// joinRow joins the row that text starts with, and returns it.
// If the quotes are not valid CSV, the row is just the first line.
func (j *rowJoiner) joinRow(text []byte, firstLine int) []byte {
	window := text[:min(len(text), firstLine+maxQuotedRow)]
	window = bytes.ReplaceAll(window, []byte("\r"), []byte("\n")) // to encoding/csv, a CR alone is no line break
	_, size, err := j.splitter.readRecord(window, j.delimiter)
	isWhole := size == len(text) || size > 0 && window[size-1] == '\n'
	if err != nil || !isWhole || j.splitter.csv.LazyQuotes {
		return text[:firstLine]
	}
	row := bytes.TrimRight(window[:size], "\n")
	copy(text, bytes.ReplaceAll(row, []byte("\n"), []byte(" ")))
	return text[:len(row)]
}

// quoteIsEntry reports whether row is a number and punctuation, and the line after it is a row of the same form.
// Diceware and frequency lists have entries such as " and """, and mean no quoting by them.
func (j *rowJoiner) quoteIsEntry(row, after []byte) bool {
	if j.isStrict || hasLetter(row) {
		return false
	}
	delimiter := []byte{j.delimiter}
	fields := bytes.Split(row, delimiter)
	next := bytes.Split(LinesOf(bytes.TrimLeft(after, "\r\n")).At(0), delimiter)
	at := slices.IndexFunc(fields, word.IsNumber)
	return at >= 0 && len(next) == len(fields) && word.IsNumber(next[at])
}

// reader returns a reader of source in which each row is on one line.
func (j *rowJoiner) reader(source io.Reader) io.Reader {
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
		// A row near the end may continue past the buffer, so it waits for the next call.
		done := j.join(text, len(text)-2*maxQuotedRow)
		carry = text[done:]
		return text[:done], nil
	}}
}
