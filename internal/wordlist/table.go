package wordlist

import (
	"bytes"
	"unicode/utf8"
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

func (t *table) parseLine(p *parser, line []byte) {
	p.fields = splitFields(p.fields[:0], line, t.delimiter)
	fields := p.fields
	entry, isRow := t.entry(fields)
	switch {
	case !isRow:
		t.parseStray(p, line)
	case t.sideBySide:
		for ; len(fields) >= 2; fields = fields[2:] {
			p.addRow(fields[0], fields[1])
		}
	case t.rollColumns:
		p.addRow(bytes.Join(fields[:t.column], []byte("-")), entry)
	case t.key >= 0 && (t.key < t.column || t.rollsSize > 0):
		p.addRow(fields[t.key], entry)
	default:
		p.addEntry(entry)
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
	isRow = key < 0 || isNumber(fields[key]) || key > t.column && len(fields[key]) == 0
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
func (t *table) parseStray(p *parser, line []byte) {
	line = withoutMarkdown(line)
	fields := splitAtSpaces(p.fields[:0], line)
	switch isAddress := bytes.Contains(line, []byte("://")) || bytes.IndexByte(line, '@') >= 0; {
	case isAddress, t.delimiter != anySpace && bytes.IndexByte(line, t.delimiter) >= 0:
		p.counts.Skipped[NoRow]++
	case isLoneWord(line):
		p.addEntry(withoutLikelyFlags(line))
	case len(fields) == 1 && entryWords(line) == 0: // fields with another delimiter
		p.addText(line)
	case len(fields) == 2 && isNumber(fields[0]) && startsSmall(fields[1]):
		p.addEntry(fields[1])
	case len(fields) == 2 && isNumber(fields[1]) && startsSmall(fields[0]):
		p.addEntry(fields[0])
	default:
		p.counts.Skipped[NoRow]++
	}
}

// isLoneWord reports whether line is one word, and not the last one of a sentence.
func isLoneWord(line []byte) bool {
	return hasLetter(line) && bytes.IndexByte(line, ' ') < 0 && entryWords(line) == 1 && !endsToken(line[len(line)-1])
}

func startsWithLetter(text []byte) bool {
	_, size := utf8.DecodeRune(text)
	return hasLetter(text[:size])
}

// startsSmall tells a word of a list from one in "Version 2" or "Page 7".
func startsSmall(text []byte) bool {
	first, _ := utf8.DecodeRune(text)
	return startsWithLetter(text) && !isCapital(first)
}
