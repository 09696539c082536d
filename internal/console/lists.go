package console

import (
	"fmt"

	"xkpass/internal/dice"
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
	case wordlist.SeveralColumns:
		return fmt.Sprintf("has several columns that could be the words; column %d was taken, and --column chooses", list.Column)
	case wordlist.SeveralKeys:
		return "has records with several strings; all were taken as words, and --column NAME chooses one key"
	case wordlist.PhrasesKeptWhole:
		return phrases + "each was taken as one entry (--format lines), and --format text splits them"
	case wordlist.PhrasesSplit:
		return phrases + "they were split (--format text), and --format lines keeps each as one entry"
	case wordlist.BrokenJSON:
		return "starts as JSON but is not valid, and was read as " + list.Format + "; --format settles it"
	case wordlist.ManySkipped:
		return fmt.Sprintf("was read as a table with the words in column %d (--format table), and %s skipped; --format text takes every word",
			list.Column, Plural(list.Skipped[wordlist.NoRow], "other line"))
	}
	return ""
}

// DescribeDrop completes "dropped 3 ...".
func DescribeDrop(reason wordlist.Reason) string {
	return map[wordlist.Reason]string{
		wordlist.NoWord:       "that the .aff file marks as no words",
		wordlist.Oversize:     "over 256 bytes",
		wordlist.Punctuation:  "with only punctuation",
		wordlist.Number:       "as numbers beside words",
		wordlist.Brackets:     "with brackets or quotes inside",
		wordlist.Unprintable:  "with control or unprintable characters",
		wordlist.Apostrophe:   "with apostrophes (see --keep-apostrophes)",
		wordlist.HasSeparator: "containing the separator (--sep)",
		wordlist.NotASCII:     "by --ascii",
		wordlist.TooShort:     "by --min-len",
		wordlist.TooLong:      "by --max-len",
		wordlist.NoMatch:      "by --match",
		wordlist.Excluded:     "by --exclude",
		wordlist.BreaksRules:  "by --rules",
		wordlist.Name:         "by --no-names",
	}[reason]
}

// DescribeSkip says what was skipped, as in "3 comment lines".
func DescribeSkip(kind wordlist.Skip, count uint64) string {
	switch kind {
	case wordlist.Comment:
		return Plural(count, "comment line")
	case wordlist.Heading:
		return Plural(count, "line") + " of headings or counts"
	case wordlist.NoRow:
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
