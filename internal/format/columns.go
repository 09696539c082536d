package format

import (
	"errors"
	"fmt"
	"io"
	"strconv"
)

// ErrNoColumn means that a list lacks the column that was named.
var ErrNoColumn = errors.New("no such column")

// none stands for a column that a table does not have.
const none = -1

// recogniseTable takes a list whose lines have fields, of which one column is the words.
func recogniseTable(h *head, forced bool) (*Layout, error) {
	if h.guess == Markup && !forced {
		return nil, nil
	}
	commas := newGrid(h, ',')
	isCSV := commas != nil && commas.full == commas.lines
	var fallback *grid
	for _, delimiter := range []byte{'\t', ';', '|', ',', ':', '=', anySpace} {
		g := commas
		if delimiter != ',' {
			g = newGrid(h, delimiter)
		}
		if g == nil || !g.coversMostLines(g.split) {
			continue
		}
		// The delimiter may be just a character in the cells of a CSV file, or of columns that are aligned with spaces.
		if isCSV && g.split < g.lines || most(g.aligned, g.lines) {
			continue
		}
		t := g.newTable()
		if g.isTable(t) {
			return g.layout(h, t)
		}
		if fallback == nil || fallback.kindOfNamed(h) == ofSentences && g.kindOfNamed(h) == ofWords {
			fallback = g
		}
	}
	if !forced {
		if fallback != nil && fallback.mayHaveHeader() {
			h.guess = HeaderOrWords
		}
		return nil, nil
	}
	if fallback == nil {
		fallback = &grid{delimiter: '\t', content: h.content, width: 1, columns: make([]column, 1)}
	}
	return fallback.layout(h, fallback.newTable())
}

// kindOfNamed returns the kind of the column whose number the user gave, or ofLittle if there is no such column.
func (g *grid) kindOfNamed(h *head) columnKind {
	number, err := strconv.Atoi(h.options.Column)
	if err != nil || number < 1 || number > len(g.columns) {
		return ofLittle
	}
	return g.kind(number - 1)
}

// newTable returns the table that the cells suggest, before any header or flag is heard.
func (g *grid) newTable() *table {
	t := &table{delimiter: g.delimiter, width: g.width, column: g.likeliestColumn(), key: none}
	// The key is the first column of numbers. But in "1 11111 abacus" the rolls count for more than the rank.
	for i := range g.columns {
		isBeforeWords := t.column == none || i < t.column
		outranksKey := t.rollsSize == 0 && g.rollsSize(i) > 0 && isBeforeWords
		if g.kind(i) == ofNumbers && (t.key == none || outranksKey) {
			t.key = i
			t.rollsSize = g.rollsSize(i)
		}
	}
	if entriesAreNumbers := t.column == none && t.rollsSize > 0; entriesAreNumbers && g.width == 2 {
		t.column = 1
	}
	return t
}

// likeliestColumn returns the first column that may be words or, failing that, the first with letters.
func (g *grid) likeliestColumn() int {
	first := g.firstLettered()
	// Between spaces the later columns are as likely the words of a sentence, so only codes are passed over.
	if first == none || g.delimiter == anySpace && g.kind(first) != ofCodes {
		return first
	}
	for i := range g.columns {
		if g.mayBeWords(i) {
			return i
		}
	}
	return first
}

func (g *grid) firstLettered() int {
	for i := range g.columns {
		if kind := g.kind(i); kind != ofNumbers && kind != ofLittle {
			return i
		}
	}
	return none
}

// isTable reports whether something sets a column apart as the words: numbers, a header, or cells of another kind.
func (g *grid) isTable(t *table) bool {
	if t.column == none || g.rows < 2 || !g.coversMostLines(g.rows) {
		return false
	}
	holdsEntries := overHalf(g.columns[t.column].entries, g.rows) || g.kind(t.column) == ofNumbers
	if t.key != none && holdsEntries {
		return true
	}
	if g.delimiter == anySpace && t.key == none {
		return g.isSteady() && g.kind(0) == ofCodes && g.kind(t.column) == ofWords
	}
	return g.findHeader(t).exists() || g.hasUnlikeColumns(t.column)
}

// hasUnlikeColumns tells a deck of words and meanings from a grid that is all words.
func (g *grid) hasUnlikeColumns(words int) bool {
	const fewestRows = 3
	switch {
	case g.delimiter == anySpace || g.rows < fewestRows:
		return false
	case g.isSteady():
		return g.mayBeWords(words) && !g.areAlike(len(g.columns))
	}
	// The rows may be ragged because meanings hold the delimiter. Then only their start shows anything.
	return g.kind(0) == ofWords && !g.areAlike(2)
}

// layout settles the column of the words, and skips what stands above the first row.
func (g *grid) layout(h *head, t *table) (*Layout, error) {
	top, isCertain, err := g.chooseColumn(t, h.options.Column)
	if err != nil {
		return nil, err
	}
	if t.key == t.column {
		t.key = none
		t.rollsSize = 0
	}
	if top.exists() {
		t.heading = string(top.fields[t.column])
	}
	t.columnIsNamed = h.options.Column != ""
	t.arrangement = g.arrangement(t)
	t.othersAreNumbers = g.areNumbersBut(t.column, len(g.columns))

	found := &Layout{reading: Reading{Column: t.column + 1}, decode: t.decode}
	if !isCertain && g.isGuess(t) {
		found.reading.Guess = SeveralColumns
	}
	found.skipped = g.skipPreamble(h, t, top)
	// A quoted field may span lines. In CSV the first one may come after the head.
	if t.delimiter == ',' || t.delimiter == ';' || t.delimiter != anySpace && h.has('"') {
		found.rewrite = func(text io.Reader) io.Reader { return withRowsJoined(text, t.delimiter) }
	}
	return found, nil
}

// chooseColumn has t take the column that the user names, or else the one that the header calls words.
func (g *grid) chooseColumn(t *table, name string) (top header, isCertain bool, _ error) {
	number, notNumber := strconv.Atoi(name)
	if name != "" && notNumber != nil {
		top, t.column = g.findHeading(t, name)
		if !top.exists() {
			return top, false, fmt.Errorf("%w: no column of words is headed %.40q", ErrNoColumn, name)
		}
		return top, true, nil
	}
	top = g.findHeader(t)
	switch headed := g.columnOfWords(top); {
	case name != "" && (number < 1 || number > g.width):
		return top, false, fmt.Errorf("%w: it has %d, and no column %d", ErrNoColumn, g.width, number)
	case name != "":
		t.column = number - 1
	case headed != none:
		t.column = headed
	default:
		t.column = max(t.column, 0)
		return top, false, nil
	}
	return top, true, nil
}

// isGuess reports whether another column than that of t could be meant.
func (g *grid) isGuess(t *table) bool {
	if t.arrangement == sideBySide || g.width == 1 {
		return false
	}
	first := g.firstLettered()
	passesOverLetters := first != none && first < t.column
	if t.key == none || passesOverLetters {
		return true
	}
	for i := range g.columns {
		if i != t.column && g.mayBeWords(i) {
			return true
		}
	}
	return false
}

func (g *grid) arrangement(t *table) arrangement {
	switch {
	case t.column == 1 && t.rollsSize > 0 && g.repeatsRolls(t.rollsSize):
		return sideBySide
	case t.column > 1 && t.rollsSize == 0 && g.areNumbersBut(t.column, t.column):
		return rollsInColumns
	case t.key != none && (t.key < t.column || t.rollsSize > 0):
		return numbered
	}
	return unnumbered
}

// repeatsRolls reports whether the columns are two or more pairs, each of which starts with rolls of the given size.
func (g *grid) repeatsRolls(size int) bool {
	if g.width < 4 || g.width%2 == 1 {
		return false
	}
	for i := 0; i < len(g.columns); i += 2 {
		if g.rollsSize(i) != size {
			return false
		}
	}
	return true
}

// areNumbersBut reports whether the first so many columns hold numbers, but for that of the words.
func (g *grid) areNumbersBut(words, count int) bool {
	for i := range min(count, len(g.columns)) {
		if i != words && g.kind(i) != ofNumbers {
			return false
		}
	}
	return true
}

// skipPreamble takes out the titles and the header. Lone words up there stay, as they may be a short list
// that the table was joined to; but one with a capital and no other beside it is a title.
func (g *grid) skipPreamble(h *head, t *table, top header) (skipped Skips) {
	lines := g.preamble(t, top)
	isLone := func(i int) bool { return i >= 0 && i < len(lines) && lines[i].isLoneWord }
	for i, line := range lines {
		isHeader := top.exists() && line.offset == top.offset
		isListed := isLone(i-1) || isLone(i+1) || startsSmall(line.text)
		if line.isLoneWord && isListed && !isHeader {
			continue
		}
		h.skip(line.offset, line.text)
		if isHeader || line.isFull && g.delimiter != anySpace {
			skipped[Heading]++
		} else {
			skipped[NoRow]++
		}
	}
	return skipped
}

type preambleLine struct {
	offset     int
	text       []byte
	isFull     bool // it has as many fields as a row
	isLoneWord bool
}

// preamble returns the lines above the first row.
func (g *grid) preamble(t *table, top header) (lines []preambleLine) {
	var s splitter
	for offset, line := range LinesOf(g.content).withContent() {
		fields := s.split(line, g.delimiter)
		_, isRow := t.entry(fields)
		if top.exists() {
			isRow = isRow && offset > top.offset
		} else if isRow && t.key != none {
			isRow = t.isNumbered(fields) // a title leaves the other cells empty
		}
		if isRow {
			break
		}
		isLone := len(fields) == 1 && isLoneWord(withoutMarkdown(line))
		isFull := len(fields) == g.width
		lines = append(lines, preambleLine{offset: offset, text: line, isFull: isFull, isLoneWord: isLone})
	}
	return lines
}
