package phrase

import (
	"xkpass/internal/word"
	"xkpass/internal/wordset"
)

// ReadWords reads list into memory, in order of first appearance. If the list may repeat a word, that is kept once.
func ReadWords(list List) (*wordset.Store, error) { return readWords(list, list.Info().MayRepeat) }

func readWords(list List, dropRepeats bool) (*wordset.Store, error) {
	var seen *wordset.Seen
	var prepare func(*wordset.Batch)
	if dropRepeats {
		seen = wordset.NewSeen()
		prepare = seen.Prepare
	}
	raw := list.Info().Raw
	words := new(wordset.Store)
	for batch, err := range list.Batches(prepare) {
		if err != nil {
			return nil, err
		}
		if dropRepeats {
			seen.DropRepeats(batch)
		}
		if raw && !allPrintable(batch) { // any of them may be printed later
			return nil, ErrUnprintable
		}
		if err := words.Append(batch); err != nil {
			return nil, err
		}
	}
	return words, nil
}

func allPrintable(lines *wordset.Batch) bool {
	for line := range lines.All() {
		if !word.Printable(line) {
			return false
		}
	}
	return true
}
