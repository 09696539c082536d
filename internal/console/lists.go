package console

import (
	"fmt"

	"xkpass/internal/dice"
	"xkpass/internal/format"
	"xkpass/internal/word"
	"xkpass/internal/wordlist"
)

// NoteGuesses says what was assumed about the named list, and which flag settles it.
func (c *Console) NoteGuesses(name string, list wordlist.Summary) {
	if list.GuessedEncoding {
		c.Note(name + " is not UTF-8, and was read as Windows-1252; if that is wrong, use --encoding")
	}
	if guess := describeGuess(list); guess != "" {
		c.Note(name + " " + guess)
	}
}

func describeGuess(list wordlist.Summary) string {
	const phrases = "has many lines of two or three words; "
	switch list.Guess {
	case format.SeveralColumns:
		return fmt.Sprintf("has several columns that could be the words; column %d was taken, and --column chooses", list.Column)
	case format.SeveralKeys:
		return "has records with several strings; all were taken as words, and --column NAME chooses one key"
	case format.PhrasesKeptWhole:
		return phrases + "each was taken as one entry (--format lines), and --format text splits them"
	case format.PhrasesSplit:
		return phrases + "they were split (--format text), and --format lines keeps each as one entry"
	case format.BrokenJSON:
		return "starts as JSON but is not valid, and was read as " + list.Format + "; --format settles it"
	case format.ManySkipped:
		return fmt.Sprintf("was read as a table with the words in column %d (--format table), and %s skipped; --format text takes every word",
			list.Column, Plural(list.Skipped[format.NoRow], "other line"))
	}
	return ""
}

// DescribeDrop completes "dropped 3 ...".
func DescribeDrop(reason word.Reason) string {
	return map[word.Reason]string{
		word.NoWord:       "that the .aff file marks as no words",
		word.Oversize:     "over 256 bytes",
		word.Punctuation:  "with only punctuation",
		word.Number:       "as numbers beside words",
		word.Brackets:     "with brackets or quotes inside",
		word.Unprintable:  "with control or unprintable characters",
		word.Apostrophe:   "with apostrophes (see --keep-apostrophes)",
		word.HasSeparator: "containing the separator (--sep)",
		word.NotASCII:     "by --ascii",
		word.TooShort:     "by --min-len",
		word.TooLong:      "by --max-len",
		word.NoMatch:      "by --match",
		word.Excluded:     "by --exclude",
		word.BreaksRules:  "by --rules",
		word.Name:         "by --no-names",
	}[reason]
}

// DescribeSkip says what was skipped, as in "3 comment lines".
func DescribeSkip(kind format.Skip, count uint64) string {
	switch kind {
	case format.Comment:
		return Plural(count, "comment line")
	case format.Heading:
		return Plural(count, "line") + " of headings or counts"
	case format.NoRow:
		return Plural(count, "line") + " outside the table's rows"
	}
	return Plural(count, "other string")
}

// DescribeMiss completes "the rolls land on ...". It does not tell which entry that is, since the rolls are secret.
func DescribeMiss(miss dice.Miss) string {
	switch miss {
	case dice.DroppedEntry:
		return "an entry that is no usable word"
	case dice.ExtraCopy:
		return "the extra copy of a word that the list repeats"
	}
	return "a word that the passphrase has already"
}
