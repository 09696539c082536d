package wordlist

import (
	"bytes"

	"xkpass/internal/word"
)

// A Row is an entry of a numbered list, with its number.
type Row struct {
	Number  string // as it is written
	Word    string // cleaned; empty if the entry was dropped
	Dropped word.Reason
	// Altered is set if cleaning changed more than the letter case: the entry had punctuation around it, or spaces.
	Altered bool
}

func newRow(number, entry, cleaned []byte, reason word.Reason) Row {
	row := Row{Number: string(number), Dropped: reason}
	row.Altered = len(word.Trim(entry)) < len(entry) || bytes.IndexByte(entry, ' ') >= 0
	if reason == word.Kept {
		row.Word = string(cleaned)
	}
	return row
}

// KeepRows makes the next scan record the rows of a numbered list, for Rows.
func (l *List) KeepRows() { l.keepRows = true }

// Rows returns the rows that the last scan found, in order.
func (l *List) Rows() []Row { return l.rows }
