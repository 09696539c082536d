package format

import "iter"

// A Reading is how a list was read.
type Reading struct {
	Format string
	Column int // of a table's words, from 1
	Guess  Guess
	// HasRolls says that the list seems to be a table for dice, whether or not it was read as one.
	HasRolls bool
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
	ManySkipped            // many lines are no rows of the table, or no marked entries
	ManyStrays             // many words came from lines or strings that are no entries
	HeaderOrWords          // the first row of a grid may be a header, and was taken as words
	KeysTaken              // of a JSON object whose values could be the words too
	ValuesTaken            // of a JSON object whose keys could be the words too
	Markup                 // it is HTML, source code or the like, whose names were taken as words
	NotProse               // it was read as text because nothing else fits
	PartlySigned           // it has words outside its signed message
	CountOrWord            // its first line was taken as Hunspell's count, but is far from the number of lines
)

// Counts is what became of the lines of a list.
type Counts struct {
	Lines   uint64 // that were decoded: not blank, no comment, and not above a table
	Phrases uint64 // those of them that were taken as one entry of several words
	Strays  uint64 // words from lines that had to be split, in a format of entries
	Skipped Skips
}

// Add adds the counts of other.
func (c *Counts) Add(other Counts) {
	c.Lines += other.Lines
	c.Phrases += other.Phrases
	c.Strays += other.Strays
	for kind, count := range other.Skipped {
		c.Skipped[kind] += count
	}
}

// Conclude is for the end of a list. It completes the sum of its decoders' counts, and says how the list was read.
func (l *Layout) Conclude(counts *Counts) Reading {
	lines := counts.Lines + l.skipped[NoRow]
	isOverTenth := func(part uint64) bool { return part*10 > lines }
	counts.Add(Counts{Skipped: l.skipped})
	reading := l.reading
	switch {
	case l.armour.hasMessage && l.armour.hasUnsigned: // which no flag settles
		reading.Guess = PartlySigned
	case l.isExplicit:
		reading.Guess = NoGuess
	case reading.Guess == Markup:
	case l.expectedLines > 0 && !isNear(l.expectedLines, lines):
		reading.Guess = CountOrWord
	case isOverTenth(counts.Skipped[NoRow]):
		reading.Guess = ManySkipped
	case reading.Guess != NoGuess:
	case isOverTenth(counts.Phrases):
		reading.Guess = PhrasesKeptWhole
	case isOverTenth(2 * counts.Strays): // words that were gained do more harm than lines that were lost
		reading.Guess = ManyStrays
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
