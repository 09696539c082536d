package format

import "iter"

// A Reading is how a list was read.
type Reading struct {
	Format string
	Column int // of a table's words, from 1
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
	ManySkipped            // many lines are no rows of the table
)

// Counts is what became of the lines of a list.
type Counts struct {
	Lines   uint64 // that were decoded: not blank, no comment, and not above a table
	Phrases uint64 // those of them that were taken as one entry of several words
	Skipped Skips
}

// Add adds the counts of other.
func (c *Counts) Add(other Counts) {
	c.Lines += other.Lines
	c.Phrases += other.Phrases
	for kind, count := range other.Skipped {
		c.Skipped[kind] += count
	}
}

// Conclude is for the end of a list. It completes the sum of its decoders' counts, and says how the list was read.
func (l *Layout) Conclude(counts *Counts) Reading {
	lines := counts.Lines + l.skipped[NoRow]
	isNoticeable := func(part uint64) bool { return part*10 > lines }
	counts.Add(Counts{Skipped: l.skipped})
	reading := l.reading
	switch {
	case l.isSettled:
	case isNoticeable(counts.Skipped[NoRow]):
		reading.Guess = ManySkipped
	case reading.Guess != NoGuess:
	case isNoticeable(counts.Phrases):
		reading.Guess = PhrasesKeptWhole
	}
	return reading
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
func (s Skips) All() iter.Seq2[Skip, uint64] {
	return func(yield func(Skip, uint64) bool) {
		for kind := range skipCount {
			if s[kind] > 0 && !yield(kind, s[kind]) {
				return
			}
		}
	}
}
