package wordlist

import "iter"

// A Summary tells what a scan found.
type Summary struct {
	Kept    uint64 // words given to the visitor, repeats included
	Dropped Drops
	// Guessed says that the list was not UTF-8, and was read as Windows-1252.
	Guessed bool

	checksum uint64
}

// add takes in the summary of the next chunk.
func (s *Summary) add(chunk Summary) {
	const oddMultiplier = 0x9e3779b97f4a7c15 // makes the checksum depend on the order of the chunks
	s.Kept += chunk.Kept
	s.checksum = s.checksum*oddMultiplier + chunk.checksum
	for reason, count := range chunk.Dropped {
		s.Dropped[reason] += count
	}
}

// A Reason is why an entry of a list is not a word.
type Reason int

// The reasons, in the order in which they are tried.
const (
	kept Reason = iota
	Oversize
	Punctuation
	Number
	Unprintable
	Apostrophe
	HasSeparator
	NotASCII
	TooShort
	TooLong
	NoMatch
	Excluded
	reasonCount
)

// String returns a name for r that programs can rely on.
func (r Reason) String() string {
	return [reasonCount]string{
		"kept", "oversize", "punctuation", "number", "unprintable", "apostrophe",
		"separator", "not_ascii", "too_short", "too_long", "no_match", "excluded",
	}[r]
}

// Drops counts dropped entries by reason.
type Drops [reasonCount]uint64

// All yields the reasons that dropped anything, with their counts.
func (d Drops) All() iter.Seq2[Reason, uint64] {
	return func(yield func(Reason, uint64) bool) {
		for reason, count := range d {
			if count > 0 && !yield(Reason(reason), count) {
				return
			}
		}
	}
}

// Total returns the number of dropped entries.
func (d Drops) Total() (total uint64) {
	for _, count := range d {
		total += count
	}
	return total
}
