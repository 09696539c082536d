package format

import (
	"bytes"

	"xkpass/internal/word"
)

// A table is a list whose words stand in one column.
type table struct {
	delimiter   byte
	width       int    // the usual number of fields
	column      int    // of the words, from 0
	heading     string // of that column, if there is a header
	arrangement arrangement
	// key is a column of numbers, which tells rows from the text around them; or none.
	key int
	// rollsSize is the size of the numbers in key if they are the rolls of dice, all of one size; or 0.
	rollsSize        int
	othersAreNumbers bool // all columns but that of the words
	columnIsNamed    bool // by the user, who then gets every cell of it
}

// An arrangement is where a table has the numbers that dice could look up.
type arrangement int

const (
	unnumbered     arrangement = iota
	numbered                   // in the key
	rollsInColumns             // each column before the words holds one roll
	sideBySide                 // a line holds several pairs of rolls and a word, as on a printed page
)

func (t *table) decode(d *Decoder, line []byte) {
	fields := d.splitter.split(line, t.delimiter)
	entry, isRow := t.entry(fields)
	switch {
	case !isRow && t.delimiter != anySpace && len(fields) > 1:
		d.Skipped[NoRow]++
	case !isRow:
		d.strayLine(line)
	case t.arrangement == sideBySide:
		for ; len(fields) >= 2; fields = fields[2:] {
			d.Sink.Row(fields[0], fields[1])
		}
	case t.arrangement == rollsInColumns:
		d.Sink.Row(bytes.Join(fields[:t.column], []byte("-")), entry)
	case t.arrangement == numbered && (!t.columnIsNamed || t.isNumbered(fields)):
		d.Sink.Row(fields[t.key], entry)
	default:
		d.Sink.Entry(entry)
	}
}

// isNumbered reports whether fields has a number in the table's key.
func (t *table) isNumbered(fields [][]byte) bool {
	return t.key != none && t.key < len(fields) && word.IsNumber(fields[t.key])
}

// entry returns the entry of a line with the given fields, if the line is a row.
func (t *table) entry(fields [][]byte) (entry []byte, isRow bool) {
	if len(fields) <= max(t.column, t.key) {
		return nil, false
	}
	entry = fields[t.column]
	switch {
	case t.delimiter != anySpace:
		isRow = t.isDelimitedRow(fields)
	case t.key != none && len(fields) > t.width:
		entry, isRow = t.entryAmongExtraFields(fields)
	default:
		isRow = t.key == none || t.isNumbered(fields)
	}
	return withoutRemark(withoutMarkdown(entry)), isRow
}

func (t *table) isDelimitedRow(fields [][]byte) bool {
	entry := fields[t.column]
	hasHeader := t.heading != ""
	switch {
	case hasHeader && isTotal(entry) && !t.columnIsNamed:
		return false
	case t.key == none || t.isNumbered(fields):
		return true
	case t.columnIsNamed && len(fields) == t.width:
		return !hasHeader || string(entry) != t.heading
	case len(fields[t.key]) == 0: // a count after the word may be missing, but the number in front of it may not
		return t.key > t.column
	}
	// Under a header the number may also be "n/a" or the like. But the header itself may come again.
	return hasHeader && len(fields) == t.width && string(entry) != t.heading
}

func isTotal(entry []byte) bool {
	return string(entry) == "Total" || string(entry) == "TOTAL" || string(entry) == "Grand Total"
}

// entryAmongExtraFields is for a table with a key, where spaces have made more fields of a line than most
// have. Those may be the rest of an entry such as "ice cream", or more about the entry, or else the line is a sentence.
func (t *table) entryAmongExtraFields(fields [][]byte) (entry []byte, isRow bool) {
	extra := len(fields) - t.width
	if t.othersAreNumbers && extra < maxEntryWords && t.entryGoesOn(fields) {
		key := t.key
		if key > t.column {
			key += extra
		}
		return bytes.Join(fields[t.column:t.column+extra+1], []byte(" ")), word.IsNumber(fields[key])
	}
	entry = fields[t.column]
	// One number is little evidence, as in "Version 2 of this list". Rolls are more, and so are further columns.
	hasRolls := len(fields[t.key]) == t.rollsSize
	looksLikeRow := hasRolls || t.width > 2 || startsSmall(entry)
	mayBeSentence := extra >= maxEntryWords && !looksLikeRow
	return entry, t.isNumbered(fields) && !mayBeSentence
}

// entryGoesOn tells "3 ice cream" from "3 fig (a note)", and "ice cream 3" from "fig 3 4".
func (t *table) entryGoesOn(fields [][]byte) bool {
	if t.key > t.column {
		return !word.IsNumber(fields[t.column+1])
	}
	return startsWithLetter(fields[t.column+1]) || !startsWithLetter(fields[t.column])
}

// strayLine reads a line that does not fit the rest of the list. Mostly that is a title
// or a licence, but it may belong to another list that was joined to this one.
func (d *Decoder) strayLine(line []byte) {
	line = withoutMarkdown(line)
	fields := d.splitter.split(line, anySpace)
	isAddress := bytes.Contains(line, []byte("://")) || bytes.IndexByte(line, '@') >= 0
	switch {
	case isAddress:
		d.Skipped[NoRow]++
	case isLoneWord(line):
		d.Sink.Entry(withoutLikelyFlags(line))
	case len(fields) == 1 && entryWords(line) == 0: // fields with another delimiter
		d.strayText(line)
	case len(fields) == 2 && word.IsNumber(fields[0]) && startsSmall(fields[1]):
		d.Sink.Entry(fields[1])
	case len(fields) == 2 && word.IsNumber(fields[1]) && startsSmall(fields[0]):
		d.Sink.Entry(fields[0])
	default:
		d.Skipped[NoRow]++
	}
}
