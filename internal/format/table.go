package format

import (
	"bytes"

	"xkpass/internal/word"
)

// A table is a list whose words stand in one column.
type table struct {
	delimiter byte
	width     int    // the usual number of fields
	column    int    // of the words, from 0
	heading   string // of that column, if a header names it
	// key is a column of numbers, which tells rows from the text around them; or -1.
	key int
	// rollsSize is the size of the numbers in key if they are the rolls of dice, all of one size; or 0.
	rollsSize int
	// rollColumns says that each column before the words holds one roll.
	rollColumns bool
	// onlyText says that every other column is numbers, so that any extra field belongs to the entry.
	onlyText bool
	// sideBySide says that a line holds several rows, each of rolls and a word, as on a printed page.
	sideBySide bool
}

func (t *table) parseLine(d *Decoder, line []byte) {
	fields := d.splitter.split(line, t.delimiter)
	entry, isRow := t.entry(fields)
	switch {
	case !isRow:
		t.parseStray(d, line)
	case t.sideBySide:
		for ; len(fields) >= 2; fields = fields[2:] {
			d.Sink.Row(fields[0], fields[1])
		}
	case t.rollColumns:
		d.Sink.Row(bytes.Join(fields[:t.column], []byte("-")), entry)
	case t.key >= 0 && (t.key < t.column || t.rollsSize > 0):
		d.Sink.Row(fields[t.key], entry)
	default:
		d.Sink.Entry(entry)
	}
}

// entry returns the entry of a line with the given fields, if the line is a row.
func (t *table) entry(fields [][]byte) (entry []byte, isRow bool) {
	if len(fields) <= max(t.column, t.key) {
		return nil, false
	}
	entry, key := fields[t.column], t.key
	// Where spaces separate the fields, they also make extra ones of "ice cream", or of a sentence.
	if extra := len(fields) - t.width; t.delimiter == anySpace && extra > 0 && key >= 0 {
		isNote := key < t.column && !startsWithLetter(fields[t.column+1]) && startsWithLetter(entry)
		hasRolls := len(fields[key]) == t.rollsSize
		switch {
		case extra >= maxEntryWords && !hasRolls:
			return nil, false
		case t.onlyText && !isNote && extra < maxEntryWords:
			entry = bytes.Join(fields[t.column:t.column+extra+1], []byte(" "))
			if key > t.column {
				key += extra
			}
		}
	}
	// A count after the word may be missing, but the number in front of it may not.
	isRow = key < 0 || word.IsNumber(fields[key]) || key > t.column && len(fields[key]) == 0
	// Under a spreadsheet's header it may also be "n/a" or the like; and a row of totals, or the header again, is no word.
	if t.heading != "" && t.delimiter != anySpace {
		isRow = (isRow || len(fields) == t.width && len(fields[key]) > 0 && string(entry) != t.heading) && !isTotal(entry)
	}
	return withoutMarkdown(entry), isRow
}

func isTotal(entry []byte) bool {
	return string(entry) == "Total" || string(entry) == "TOTAL" || string(entry) == "Grand Total"
}

// parseStray reads a line that is no row. Mostly that is a title or a licence, but
// it may belong to another list that was joined to this one.
func (t *table) parseStray(d *Decoder, line []byte) {
	line = withoutMarkdown(line)
	fields := d.splitter.split(line, anySpace)
	switch isAddress := bytes.Contains(line, []byte("://")) || bytes.IndexByte(line, '@') >= 0; {
	case isAddress, t.delimiter != anySpace && bytes.IndexByte(line, t.delimiter) >= 0:
		d.Skipped[NoRow]++
	case isLoneWord(line):
		d.Sink.Entry(withoutLikelyFlags(line))
	case len(fields) == 1 && entryWords(line) == 0: // fields with another delimiter
		d.Sink.Text(line)
	case len(fields) == 2 && word.IsNumber(fields[0]) && startsSmall(fields[1]):
		d.Sink.Entry(fields[1])
	case len(fields) == 2 && word.IsNumber(fields[1]) && startsSmall(fields[0]):
		d.Sink.Entry(fields[0])
	default:
		d.Skipped[NoRow]++
	}
}
