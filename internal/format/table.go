package format

import (
	"bytes"

	"xkpass/internal/word"
)

// A table is a list whose words stand in one column.
type delimitedTable struct {
	delimiter  byte
	width      int    // the usual number of fields
	wordColumn int    // of the words, from 0
	heading    string // of that column, if there is a header
	numbering  numbering
	// key is a column of numbers, which tells rows from the text around them; or none.
	numberColumn int
	// rollsLength is the size of the numbers in key if they are the rolls of dice, all of one size; or 0.
	rollsLength      int
	othersAreNumbers bool // all columns but that of the words
	columnIsNamed    bool // by the user, who then gets every cell of it
}

// An arrangement is where a table has the numbers that dice could look up.
type numbering int

const (
	unnumbered     numbering = iota
	numbered                 // in the key
	rollsInColumns           // each column before the words holds one roll
	sideBySide               // a line holds several pairs of rolls and a word, as on a printed page
)

func (t *delimitedTable) decode(d *Decoder, line []byte) {
	fields := d.splitter.split(line, t.delimiter)
	entry, isRow := t.entry(fields)
	switch {
	case !isRow && t.delimiter != anySpace && len(fields) > 1:
		d.Skipped[NoRow]++
	case !isRow:
		d.strayLine(line)
	case t.numbering == sideBySide:
		for ; len(fields) >= 2; fields = fields[2:] {
			d.Sink.Row(fields[0], fields[1])
		}
	case t.numbering == rollsInColumns:
		d.Sink.Row(bytes.Join(fields[:t.wordColumn], []byte("-")), entry)
	case t.numbering == numbered && (!t.columnIsNamed || t.isNumbered(fields)):
		d.Sink.Row(fields[t.numberColumn], entry)
	default:
		d.Sink.Entry(entry)
	}
}

// isNumbered reports whether fields has a number in the table's key.
func (t *delimitedTable) isNumbered(fields [][]byte) bool {
	return t.numberColumn != noColumn && t.numberColumn < len(fields) && word.IsNumber(fields[t.numberColumn])
}

// entry returns the entry of a line with the given fields, if the line is a row.
func (t *delimitedTable) entry(fields [][]byte) (entry []byte, isRow bool) {
	if len(fields) <= max(t.wordColumn, t.numberColumn) {
		return nil, false
	}
	entry = fields[t.wordColumn]
	switch {
	case t.delimiter != anySpace:
		isRow = t.isDelimitedRow(fields)
	case t.numberColumn != noColumn && len(fields) > t.width:
		entry, isRow = t.entryAmongExtraFields(fields)
	default:
		isRow = t.numberColumn == noColumn || t.isNumbered(fields)
	}
	return withoutRemark(withoutMarkdown(entry)), isRow
}

func (t *delimitedTable) isDelimitedRow(fields [][]byte) bool {
	entry := fields[t.wordColumn]
	hasHeader := t.heading != ""
	switch {
	case hasHeader && isTotal(entry) && !t.columnIsNamed:
		return false
	case t.numberColumn == noColumn || t.isNumbered(fields):
		return true
	case t.columnIsNamed && len(fields) == t.width:
		return !hasHeader || string(entry) != t.heading
	case len(fields[t.numberColumn]) == 0: // a count after the word may be missing, but the number in front of it may not
		return t.numberColumn > t.wordColumn
	}
	// Under a header the number may also be "n/a" or the like. But the header itself may come again.
	return hasHeader && len(fields) == t.width && string(entry) != t.heading
}

func isTotal(entry []byte) bool {
	return string(entry) == "Total" || string(entry) == "TOTAL" || string(entry) == "Grand Total"
}

// entryAmongExtraFields is for a table with a key, where spaces have made more fields of a line than most
// have. Those may be the rest of an entry such as "ice cream", or more about the entry, or else the line is a sentence.
func (t *delimitedTable) entryAmongExtraFields(fields [][]byte) (entry []byte, isRow bool) {
	extra := len(fields) - t.width
	if t.othersAreNumbers && extra < maxEntryWords && t.entryContinues(fields) {
		numberColumn := t.numberColumn
		if numberColumn > t.wordColumn {
			numberColumn += extra
		}
		return bytes.Join(fields[t.wordColumn:t.wordColumn+extra+1], []byte(" ")), word.IsNumber(fields[numberColumn])
	}
	entry = fields[t.wordColumn]
	// One number is little evidence, as in "Version 2 of this list". Rolls are more, and so are further columns.
	hasRolls := len(fields[t.numberColumn]) == t.rollsLength
	looksLikeRow := hasRolls || t.width > 2 || startsWithLower(entry)
	mayBeSentence := extra >= maxEntryWords && !looksLikeRow
	return entry, t.isNumbered(fields) && !mayBeSentence
}

// entryContinues tells "3 ice cream" from "3 fig (a note)", and "ice cream 3" from "fig 3 4".
func (t *delimitedTable) entryContinues(fields [][]byte) bool {
	if t.numberColumn > t.wordColumn {
		return !word.IsNumber(fields[t.wordColumn+1])
	}
	return startsWithLetter(fields[t.wordColumn+1]) || !startsWithLetter(fields[t.wordColumn])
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
	case isSingleWord(line):
		d.Sink.Entry(withoutLikelyFlags(line))
	case len(fields) == 1 && countEntryWords(line) == 0: // fields with another delimiter
		d.strayText(line)
	case len(fields) == 2 && word.IsNumber(fields[0]) && startsWithLower(fields[1]):
		d.Sink.Entry(fields[1])
	case len(fields) == 2 && word.IsNumber(fields[1]) && startsWithLower(fields[0]):
		d.Sink.Entry(fields[0])
	default:
		d.Skipped[NoRow]++
	}
}
