package dice

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"xkpass/internal/word"
	"xkpass/internal/wordlist"
	"xkpass/internal/wordset"
)

// tableByNumbers returns the table that a numbered list prints. The error says why there is none.
func tableByNumbers(entries []wordlist.Row, sides int) (*table, error) {
	if slices.ContainsFunc(entries, isFiltered) {
		return nil, errors.New("the filters or the separator drop some of its words; leave those out to follow it")
	}
	byRolls, err := arrange(entries, sides)
	if err != nil {
		return nil, err
	}

	// A word with more rows than another would be likelier. So each keeps as many
	// as the rarest word has: the first ones, those that show it as it is before the others.
	rowsOf := map[string][]int{}
	copies := len(byRolls)
	for _, altered := range []bool{false, true} {
		for i, entry := range byRolls {
			if entry.Dropped == word.Kept && entry.Altered == altered {
				rowsOf[entry.Word] = append(rowsOf[entry.Word], i)
			}
		}
	}
	for _, rows := range rowsOf {
		copies = min(copies, len(rows))
	}

	t := &table{words: new(wordset.Store), size: len(byRolls), rows: make([]row, len(byRolls))}
	for i, entry := range byRolls {
		switch rows := rowsOf[entry.Word]; {
		case entry.Dropped != word.Kept:
			t.rows[i].miss = DroppedEntry
		case i == rows[0]:
			for _, copied := range rows[:copies] {
				t.rows[copied].word = t.words.Len()
			}
			for _, extra := range rows[copies:] {
				t.rows[extra].miss = ExtraCopy
			}
			t.words.Add([]byte(entry.Word))
		}
	}
	return t, nil
}

// isFiltered reports whether the user's flags dropped entry. One with a space
// inside, or the like, falls to the default separator and is no word to begin with.
func isFiltered(entry wordlist.Row) bool {
	return entry.Dropped.IsFilter() && (entry.Dropped != word.HasSeparator || !entry.Altered)
}

// arrange puts the entries in the order of their rolls. Each sequence of rolls has to have one.
func arrange(entries []wordlist.Row, sides int) ([]wordlist.Row, error) {
	notCovered := fmt.Errorf("its numbers are not every roll of a die with %d sides; --sides names another die, and --column another column", sides)
	rolls, rollable := commonestRolls(entries, sides)
	// A year in a licence may pass for a number. But ranks from 1 to 9999 are no table, although 1111 to 6666 are among them.
	if others := len(entries) - rollable; others*20 > len(entries) {
		return nil, notCovered
	}
	size := 1
	for range rolls {
		if size > len(entries)/sides {
			return nil, notCovered
		}
		size *= sides
	}

	byRolls := make([]wordlist.Row, size)
	for _, entry := range entries {
		faces := parseRolls(entry.Number, sides)
		if len(faces) != rolls {
			continue
		}
		index := 0
		for _, face := range faces {
			index = index*sides + face
		}
		if earlier := byRolls[index]; earlier.Number != "" && earlier.Word != entry.Word {
			return nil, errors.New("it gives the same rolls to different words; if it is several tables, use one of them")
		}
		byRolls[index] = entry
	}
	if slices.ContainsFunc(byRolls, func(entry wordlist.Row) bool { return entry.Number == "" }) {
		return nil, notCovered
	}
	return byRolls, nil
}

// commonestRolls returns the number of rolls that most entries have, and how many have it.
func commonestRolls(entries []wordlist.Row, sides int) (rolls, count int) {
	byRolls := map[int]int{}
	for _, entry := range entries {
		length := len(parseRolls(entry.Number, sides))
		byRolls[length]++
		if length > 0 && byRolls[length] > count {
			rolls = length
			count = byRolls[length]
		}
	}
	return rolls, count
}

// parseRolls reads 11111 or 1-1-1-1-1 as faces, counted from 0. It returns nil if the die cannot roll them.
func parseRolls(number string, sides int) (faces []int) {
	parts := strings.FieldsFunc(number, func(r rune) bool { return !unicode.IsDigit(r) })
	if sides < 10 {
		parts = strings.Split(strings.Join(parts, ""), "")
	}
	for _, part := range parts {
		face, err := strconv.Atoi(part)
		if err != nil || face < 1 || face > sides {
			return nil
		}
		faces = append(faces, face-1)
	}
	return faces
}
