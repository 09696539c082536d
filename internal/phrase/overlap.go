package phrase

import (
	"bytes"
	"unicode/utf8"

	"xkpass/internal/word"
	"xkpass/internal/wordset"
)

// How much memory may go into looking for words that start or end other words.
const (
	streamingMemory = 2 << 20
	measuringMemory = 128 << 20
)

// An overlap bounds how far the words of a list can run together, as "air
// portable" and "airport able" do without a separator.
//
// Read a passphrase from the left. The words that could come next, each with the
// separator added, are all prefixes of the same text, and so of one another.
// longestChain is an upper bound on the size of such a chain. There are two bounds:
//
//   - The quick one looks at each word alone. Every shorter member of a chain ends
//     at some place inside the longest, so count the places where a word could end.
//   - The tight one finds the longest chain in the list. It needs all the words.
type overlap struct {
	separator []byte
	set       *word.Characters // if not nil, each gap has one of these in place of separator
	possible  bool             // see spec.mayRunTogether
	// titled says that the words are in title case, so none starts with a small letter that has a capital.
	titled bool
	// leftOnly is for sentence case with a separator that has capitals. The first word's capital is not in the list,
	// so a reader from the right could mistake it for a part of the separator. A reader from the left cannot.
	leftOnly bool

	longestChain int
	words        *wordset.Store // the whole list so far; nil if that is too large, or no longer needed
	maxBytes     int
}

// mayRunTogether is false if each gap is one character that no word contains.
// Cleaning drops the words that contain the separator.
// But a separator of several characters can still begin inside a word and end outside it.
func (s *spec) mayRunTogether() bool {
	return s.raw || s.list.SeparatorSet == nil && utf8.RuneCount(s.separator) != 1
}

func newOverlap(s *spec) *overlap {
	o := &overlap{
		separator:    s.separator,
		possible:     s.mayRunTogether(),
		titled:       s.list.Case == word.Title,
		longestChain: 1,
		maxBytes:     streamingMemory,
		leftOnly:     s.list.Case == word.Sentence && !bytes.Equal(s.separator, bytes.ToLower(s.separator)),
	}
	if s.Measure {
		o.maxBytes = measuringMemory
	}
	if s.list.SeparatorSet != nil {
		o.set = new(word.NewCharacters(s.list.SeparatorSet))
		o.releaseWords() // the tight bound knows of one separator only
	}
	return o
}

// addBatch takes in the next words of a list that streams by. It has to be given them all.
func (o *overlap) addBatch(batch *wordset.Batch) {
	if !o.possible {
		return
	}
	if o.words == nil && o.maxBytes > 0 {
		o.words = new(wordset.Store)
	}
	// A chain in a part of the list says nothing about the whole, so it is all the words or none.
	if o.words != nil && (o.words.Append(batch) != nil || o.words.Size() > o.maxBytes) {
		o.releaseWords()
	}
	if o.set != nil || len(o.separator) == 0 || batch.MayContain(o.separator[:1]) {
		for entry := range batch.All() {
			o.raiseQuickBound(entry)
		}
	}
}

// releaseWords gives up on the tight bound.
func (o *overlap) releaseWords() {
	o.words = nil
	o.maxBytes = 0
}

// addAll takes in a whole list that is in memory already.
func (o *overlap) addAll(words *wordset.Store) {
	if !o.possible {
		return
	}
	if words.Size() <= o.maxBytes {
		o.words = words
	}
	for entry := range words.All() {
		o.raiseQuickBound(entry)
	}
}
