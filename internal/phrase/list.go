package phrase

import (
	"iter"

	"xkpass/internal/word"
	"xkpass/internal/wordset"
)

// A List is a source of words, in the form in which they are printed.
type List interface {
	// Batches reads the list once, in order. A batch is valid until the next, and the caller may drop words from it.
	// An error ends the pass, and then no word of it may be used.
	// If prepare is not nil, it is called on each batch before that is yielded, perhaps concurrently and in any order.
	Batches(prepare func(*wordset.Batch)) iter.Seq2[*wordset.Batch, error]
	// AllowSecondScan is called before the first pass if there will be two.
	AllowSecondScan() error
	Info() word.ListInfo
}

// NewList returns a list that cleans and filters each of entries.
func NewList(entries iter.Seq2[[]byte, error], options word.Options) List {
	info := word.ListInfo{Options: options, MayRepeat: true}
	return &entryList{entries: entries, info: info, toWord: (*word.Maker).FromEntry}
}

// CleanList is NewList for entries that are known to be clean and distinct, as dict.Words describes them.
func CleanList(entries iter.Seq2[[]byte, error], options word.Options, raw bool) List {
	l := &entryList{entries: entries, info: word.ListInfo{Options: options, Raw: raw}}
	if !raw && !options.KeepsCleanWords() {
		l.toWord = (*word.Maker).FromCleanEntry
	}
	return l
}

// An entryList is a List whose entries come one by one.
type entryList struct {
	entries iter.Seq2[[]byte, error]
	info    word.ListInfo
	toWord  func(*word.Maker, []byte) ([]byte, word.Reason) // nil if each entry is a word as it stands
}

func (l *entryList) Info() word.ListInfo { return l.info }

func (l *entryList) AllowSecondScan() error { return nil }

func (l *entryList) Batches(prepare func(*wordset.Batch)) iter.Seq2[*wordset.Batch, error] {
	const batchSize = 256
	return func(yield func(*wordset.Batch, error) bool) {
		l.info.Kept = 0
		l.info.Dropped = word.Drops{}
		maker := word.NewMaker(&l.info.Options)
		batch := new(wordset.Batch)
		flush := func() (more bool) {
			defer batch.Reset()
			l.info.Kept += uint64(batch.Len())
			if prepare != nil {
				prepare(batch)
			}
			return yield(batch, nil)
		}
		for entry, err := range l.entries {
			if err != nil {
				yield(nil, err)
				return
			}
			reason := word.Kept
			if l.toWord != nil {
				entry, reason = l.toWord(maker, entry)
			}
			if reason != word.Kept {
				l.info.Dropped[reason]++
				continue
			}
			batch.Add(entry)
			if batch.Len() == batchSize && !flush() {
				return
			}
		}
		flush()
	}
}
