package wordlist

import "bytes"

// A Row is an entry of a numbered list, with its number.
type Row struct {
	Number  string // as it is written
	Word    string // cleaned; empty if the entry was dropped
	Dropped Reason
	// Altered says that the entry is not its word letter for letter, apart from case: it had punctuation or spaces.
	Altered bool
}

// KeepRows has the next scan record the rows of a numbered list, for Rows.
func (l *List) KeepRows() { l.keepRows = true }

// Rows returns the rows that the last scan found, in order.
func (l *List) Rows() []Row { return l.rows }

// addRow adds an entry that has a number beside it.
func (p *parser) addRow(number, entry []byte) {
	reason := p.addEntry(entry)
	if !p.layout.keepRows {
		return
	}
	row := Row{Number: string(number), Dropped: reason, Altered: len(trimPunctuation(entry)) < len(entry) || bytes.IndexByte(entry, ' ') >= 0}
	if reason == Kept {
		last := p.words.spans[len(p.words.spans)-1]
		row.Word = string(p.words.text[last.Start:last.End])
	}
	p.rows = append(p.rows, row)
}
