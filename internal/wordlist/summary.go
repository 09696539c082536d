package wordlist

import "iter"

// A Summary tells what a scan found.
type Summary struct {
	Reading
	Counts
	// GuessedEncoding says that the list was not UTF-8, and was read as Windows-1252.
	GuessedEncoding bool

	checksum uint64
}

// A Reading is how a list was read.
type Reading struct {
	Format string // "raw" for a raw list
	Column int    // of a table's words, from 1
	Guess  Guess
}

// A Guess is something that was assumed about a list, and that its author may have meant otherwise.
type Guess int

// The guesses.
const (
	NoGuess          Guess = iota
	SeveralColumns         // could be the words, and the first was taken
	SeveralKeys            // of JSON records have strings, and all were taken
	PhrasesKeptWhole       // many lines have two or three words, and each was taken as one entry
	PhrasesSplit           // the same, but they were taken as text
	BrokenJSON             // it starts as JSON, but was read in another format
	ManySkipped            // over a tenth of the lines are no rows of the table
)

// Counts is what became of the lines and entries of a list.
type Counts struct {
	Kept    uint64 // words, repeats included
	Dropped Drops
	Skipped Skips
	Lines   uint64 // that were parsed: not blank, no comment, and not above a table
	Phrases uint64 // those of them that were taken as one entry of several words
}

// add takes in the counts and the checksum of the next chunk.
func (s *Summary) add(chunk Counts, checksum uint64) {
	const oddMultiplier = 0x9e3779b97f4a7c15 // makes the checksum depend on the order of the chunks
	s.checksum = s.checksum*oddMultiplier + checksum
	s.Kept, s.Lines, s.Phrases = s.Kept+chunk.Kept, s.Lines+chunk.Lines, s.Phrases+chunk.Phrases
	for reason, count := range chunk.Dropped {
		s.Dropped[reason] += count
	}
	for kind, count := range chunk.Skipped {
		s.Skipped[kind] += count
	}
}

// finish adds what only the whole list can show. Forced says that the user named the format or the column.
func (s *Summary) finish(layout *layout, forced bool) {
	lines := s.Lines + layout.skipped[NoRow]
	s.Reading = layout.Reading
	s.add(Counts{Skipped: layout.skipped}, 0)
	switch {
	case forced:
	case s.Skipped[NoRow]*10 > lines:
		s.Guess = ManySkipped
	case s.Phrases*10 > lines && s.Guess == NoGuess:
		s.Guess = PhrasesKeptWhole
	}
}

// A Reason is why an entry of a list is not a word.
type Reason int

// The reasons. Those from HasSeparator on come from the user's options.
const (
	Kept Reason = iota
	NoWord
	Oversize
	Punctuation
	Number
	Brackets
	Unprintable
	Apostrophe
	HasSeparator
	NotASCII
	TooShort
	TooLong
	NoMatch
	Excluded
	BreaksRules
	Name
	reasonCount
)

// String returns a name for r that programs can rely on.
func (r Reason) String() string {
	return [reasonCount]string{
		"kept", "not_a_word", "oversize", "punctuation", "number", "brackets", "unprintable", "apostrophe",
		"separator", "not_ascii", "too_short", "too_long", "no_match", "excluded", "rules", "name",
	}[r]
}

// IsFilter reports whether r comes from the user's separator or filters, and not from the list itself.
func (r Reason) IsFilter() bool { return r >= HasSeparator }

// Drops counts dropped entries by reason.
type Drops [reasonCount]uint64

// All yields the reasons that dropped anything, with their counts.
func (d Drops) All() iter.Seq2[Reason, uint64] { return nonZero[Reason](d[:]) }

// Total returns the number of dropped entries.
func (d Drops) Total() (total uint64) {
	for _, count := range d {
		total += count
	}
	return total
}

// A Skip is a part of a list that holds no entry.
type Skip int

// The kinds of Skip.
const (
	Comment     Skip = iota
	Heading          // a table's header, or Hunspell's count
	NoRow            // a title, a licence or other text around a table
	OtherString      // a string in JSON that is not among the words
	skipCount
)

// String returns a name for s that programs can rely on.
func (s Skip) String() string {
	return [skipCount]string{"comment", "heading", "not_a_row", "other_string"}[s]
}

// Skips counts lines, or JSON's strings, by the kind of Skip.
type Skips [skipCount]uint64

// All yields the kinds that occurred, with their counts.
func (s Skips) All() iter.Seq2[Skip, uint64] { return nonZero[Skip](s[:]) }

func nonZero[Kind Reason | Skip](counts []uint64) iter.Seq2[Kind, uint64] {
	return func(yield func(Kind, uint64) bool) {
		for kind, count := range counts {
			if count > 0 && !yield(Kind(kind), count) {
				return
			}
		}
	}
}
