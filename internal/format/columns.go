package format

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"unicode/utf8"

	"xkpass/internal/word"
)

// ErrNoColumn means that a list lacks the column that was named.
var ErrNoColumn = errors.New("no such column")

// maxColumns is how many columns are looked at, unless a later one is named.
const maxColumns = 64

// recogniseTable takes a list in which most lines have the same fields, and
// something tells the words from the other columns: numbers, a header, or glosses.
func recogniseTable(h *head, forced bool) (*Layout, error) {
	var fallback *grid
	for _, delimiter := range []byte{'\t', ';', '|', ',', ':', '=', anySpace} {
		g := newGrid(h, delimiter)
		if g == nil {
			continue
		}
		if t := g.findTable(); t != nil {
			return g.layout(h, t)
		}
		if fallback == nil {
			fallback = g
		}
	}
	switch {
	case !forced:
		return nil, nil
	case fallback == nil: // one column
		fallback = &grid{delimiter: '\t', width: 1, columns: make([]column, 1)}
		for offset, line := range h.lines() {
			fallback.lines = append(fallback.lines, gridLine{offset, line, [][]byte{word.TrimBlanks(line)}})
		}
	}
	return fallback.layout(h, fallback.newTable())
}

// A grid is the head of a list, split at one delimiter.
type grid struct {
	delimiter byte
	lines     []gridLine
	width     int // the commonest number of fields, from 2 up
	rows      int // the lines that count towards columns
	columns   []column
}

type gridLine struct {
	offset int
	text   []byte
	fields [][]byte
}

// A column counts the rows by what they have in it.
type column struct {
	numbers  int
	rolls    map[int]int // numbers that may be rolls of dice, by size
	entries  int         // words, or a few words
	single   int         // one word
	lettered int         // anything with a letter
	nonLatin int
	distinct map[string]struct{}
}

// newGrid returns nil if the delimiter does not make rows of most lines. Lone words have no say in that.
func newGrid(h *head, delimiter byte) *grid {
	sample := h.content
	if delimiter != anySpace && bytes.IndexByte(sample, delimiter) < 0 {
		return nil
	}
	if delimiter != anySpace && bytes.IndexByte(sample, '"') >= 0 {
		sample = bytes.Clone(sample)
		(&joiner{delimiter: delimiter}).join(sample, len(sample))
	}
	var s splitter
	g, widths, lone := &grid{delimiter: delimiter}, map[int]int{}, 0
	for offset, line := range LinesOf(sample).withContent() {
		fields := slices.Clone(s.split(line, delimiter))
		g.lines = append(g.lines, gridLine{offset, line, fields})
		if widths[len(fields)]++; len(fields) > 1 && (g.width == 0 || widths[len(fields)] > widths[g.width]) {
			g.width = len(fields)
		}
		if len(fields) == 1 && isLoneWord(withoutMarkdown(line)) {
			lone++
		}
	}
	g.columns = make([]column, min(g.width, maxColumns))
	for _, line := range g.lines {
		// Text has spaces too, so there the number of fields has to be the same, or the line has to start with rolls.
		if fields := line.fields; len(fields) > 1 && (delimiter != anySpace || len(fields) == g.width || isRolls(fields[0])) {
			g.addRow(fields)
		}
	}
	if g.rows*2 <= len(g.lines)-lone || g.rows*10 < len(g.lines) || g.rows < 2 && h.options.Column == "" {
		return nil
	}
	return g
}

func (g *grid) addRow(fields [][]byte) {
	g.rows++
	for i, field := range fields[:min(len(fields), len(g.columns))] {
		c := &g.columns[i]
		if c.distinct == nil {
			c.distinct, c.rolls = map[string]struct{}{}, map[int]int{}
		}
		if word.IsNumber(field) {
			if c.numbers++; isRolls(field) {
				c.rolls[len(field)]++
			}
			continue
		}
		if !hasLetter(field) {
			continue
		}
		c.lettered++
		c.distinct[string(field)] = struct{}{}
		if words := entryWords(withoutMarkdown(field)); words > 0 {
			c.entries++
			if words == 1 {
				c.single++
			}
		}
		const firstAfterLatin = 0x370
		if first, _ := utf8.DecodeRune(word.Trim(field)); first >= firstAfterLatin {
			c.nonLatin++
		}
	}
}

// isRolls reports whether field looks like 11111 or 1-1-1: several rolls of a die.
func isRolls(field []byte) bool {
	return len(field) >= 3 && len(bytes.Trim(field, "123456-")) == 0 && word.IsNumber(field)
}

func (g *grid) most(count int) bool { return count*5 >= g.rows*4 }

// rollsSize returns the size that most numbers of column i have, if they are rolls; or 0.
func (g *grid) rollsSize(i int) int {
	for size, count := range g.columns[i].rolls {
		if g.most(count) {
			return size
		}
	}
	return 0
}

func (g *grid) isNumbers(i int) bool { return g.columns[i].numbers*2 > g.rows }

// mayBeWords leaves out columns of numbers, of sentences, and of a few labels such as "noun".
func (g *grid) mayBeWords(i int) bool {
	c := g.columns[i]
	return c.entries*2 > g.rows && len(c.distinct)*4 > c.lettered
}

// newTable returns the table with the first column of numbers as its key, and the first other one as its words.
func (g *grid) newTable() *table {
	t := &table{delimiter: g.delimiter, width: g.width, column: -1, key: -1}
	for i := range g.columns {
		switch {
		case g.isNumbers(i) && (t.key < 0 || t.rollsSize == 0 && g.rollsSize(i) > 0 && t.column < 0):
			t.key, t.rollsSize = i, g.rollsSize(i)
		case !g.isNumbers(i) && t.column < 0 && g.columns[i].lettered*2 > g.rows:
			t.column = i
		}
	}
	if t.column < 0 && t.rollsSize > 0 && g.width == 2 { // the entries are numbers too
		t.column = 1
	}
	return t
}

// findTable returns nil if nothing sets one column apart as the words.
func (g *grid) findTable() *table {
	t := g.newTable()
	switch _, headed := g.findHeader(t, namesWords); {
	case t.column < 0:
		return nil
	case headed >= 0 && (t.key >= 0 || g.delimiter != anySpace):
		return t
	case t.key >= 0 && (g.columns[t.column].entries*2 > g.rows || g.isNumbers(t.column)):
		return t
	case g.delimiter != anySpace && g.hasGlosses(t.column):
		return t
	}
	return nil
}

// hasGlosses reports whether column words is single words, and the next one something
// else: sentences, a few labels, or words in another script.
func (g *grid) hasGlosses(words int) bool {
	if g.rows < 3 || words+1 == len(g.columns) || !g.most(g.columns[words].single) || !g.most(len(g.columns[words].distinct)) {
		return false
	}
	own, next := g.columns[words], g.columns[words+1]
	return next.lettered*2 > g.rows &&
		(next.single*2 < next.lettered || !g.mayBeWords(words+1) || g.most(max(own.nonLatin-next.nonLatin, next.nonLatin-own.nonLatin)))
}

// findHeader returns the line, and the column in it, of a heading that matches; or -1.
// The header stands above the first row or, if no numbers tell rows apart, is one of the first full lines.
func (g *grid) findHeader(t *table, matches func(heading []byte) bool) (line, column int) {
	for i, l := range g.lines {
		if t.key >= 0 && len(l.fields) > t.key && word.IsNumber(l.fields[t.key]) {
			break
		}
		if len(l.fields) != g.width {
			continue
		}
		if at := slices.IndexFunc(l.fields, matches); at >= 0 && (at >= len(g.columns) || !g.isNumbers(at)) {
			return i, at
		}
		if t.key < 0 && !slices.ContainsFunc(l.fields, func(field []byte) bool { return len(field) == 0 }) {
			break
		}
	}
	return -1, -1
}

// layout settles the column of the words, and blanks what stands above the first row.
func (g *grid) layout(h *head, t *table) (*Layout, error) {
	found := &Layout{decode: t.parseLine}
	header, headed := g.findHeader(t, namesWords)
	name := h.options.Column
	switch number, err := strconv.Atoi(name); {
	case name != "" && err != nil:
		header, t.column = g.findHeader(t, func(heading []byte) bool { return bytes.EqualFold(heading, []byte(name)) })
		if header < 0 {
			return nil, fmt.Errorf("%w: no column of words is headed %.40q", ErrNoColumn, name)
		}
	case name != "" && (number < 1 || number > g.width):
		return nil, fmt.Errorf("%w: it has %d, and no column %d", ErrNoColumn, g.width, number)
	case name != "":
		t.column = number - 1
	case headed >= 0:
		t.column = headed
	default:
		t.column = max(t.column, 0)
	}
	if t.key == t.column {
		t.key, t.rollsSize = -1, 0
	}
	if header >= 0 {
		t.heading = string(g.lines[header].fields[t.column])
	}
	g.describe(t)
	if name == "" && headed < 0 && !t.sideBySide && (g.hasRival(t.column) || t.key < 0 && g.width > 1) {
		found.reading.Guess = SeveralColumns
	}
	found.reading.Column = t.column + 1

	g.skipPreamble(h, t, header, &found.skipped)
	if t.delimiter != anySpace && (t.delimiter == ',' || t.delimiter == ';' || bytes.IndexByte(h.content, '"') >= 0) {
		found.rewrite = func(text io.Reader) io.Reader { return withRowsJoined(text, t.delimiter) }
	}
	return found, nil
}

// describe fills in how the other columns stand to that of the words.
func (g *grid) describe(t *table) {
	t.onlyText, t.rollColumns, t.sideBySide = true, t.column > 1, g.width >= 4 && g.width%2 == 0 && t.column == 1 && t.rollsSize > 0
	for i := range g.columns {
		t.onlyText = t.onlyText && (i == t.column || g.isNumbers(i))
		t.sideBySide = t.sideBySide && (i%2 == 1 || g.rollsSize(i) == t.rollsSize)
		t.rollColumns = t.rollColumns && (i >= t.column || g.isNumbers(i) && t.rollsSize == 0)
	}
}

// hasRival reports whether another column than words could be meant.
func (g *grid) hasRival(words int) bool {
	for i := range g.columns {
		if i != words && g.mayBeWords(i) {
			return true
		}
	}
	return false
}

// skipPreamble blanks the titles and the header. Lone words up there stay, as they
// may be a short list that the table was joined to; but one with a capital and no other beside it is a title.
func (g *grid) skipPreamble(h *head, t *table, header int, skipped *Skips) {
	isLone := func(i int) bool {
		return i >= 0 && i < len(g.lines) && isLoneWord(withoutMarkdown(g.lines[i].text)) && len(g.lines[i].fields) == 1
	}
	for i, line := range g.lines {
		if _, isRow := t.entry(line.fields); i > header && isRow && (t.key < 0 || word.IsNumber(line.fields[t.key]) || header >= 0) {
			break
		}
		if i != header && isLone(i) && (isLone(i-1) || isLone(i+1) || startsSmall(line.text)) {
			continue
		}
		blank(h.text[line.offset : line.offset+len(line.text)])
		if len(line.fields) == g.width && (i == header || g.delimiter != anySpace) {
			skipped[Heading]++
		} else {
			skipped[NoRow]++
		}
	}
}
