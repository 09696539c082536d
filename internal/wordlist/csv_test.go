package wordlist

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"xkpass/internal/format"
	"xkpass/internal/word"
)

// randomCell returns up to the given number of pieces, many of which mean something in CSV or in another format.
func randomCell(random *rand.Rand, maxPieces int) string {
	pieces := []string{
		"oak", "Fig", "é", "1984", "7", "111", "Total", " ", " ", ",", ";", "\t", "|", ":", "=", "'", "#", `"`, `""`,
		"\n", "\n", "\r\n", "\n\n", "\n112,",
	}
	var cell strings.Builder
	for range random.IntN(maxPieces + 1) {
		cell.WriteString(pieces[random.IntN(len(pieces))])
	}
	return cell.String()
}

// randomRecords returns rows with a word in the given column, and either row numbers or anything in the others.
func randomRecords(random *rand.Rand, width, column int) [][]string {
	numbersColumn := random.IntN(width + 1)
	suffix := []string{"", "", "; or so", ": so"}[random.IntN(4)]
	records := make([][]string, []int{5, 40, 3000}[random.IntN(3)])
	for row := range records {
		isOdd := row > 0 && random.IntN(10) == 0
		record := make([]string, width)
		for i := range record {
			switch {
			case i == column && !isOdd:
				record[i] = fmt.Sprintf("q%c%c%c", 'a'+row/676, 'a'+row/26%26, 'a'+row%26)
			case i == column || i == numbersColumn && isOdd:
				record[i] = randomCell(random, 4)
			case i == numbersColumn:
				record[i] = strconv.Itoa(111 + row)
			case row == 0: // text above a column of numbers would be a header
				record[i] = "1"
			case random.IntN(100) == 0: // a row of nearly maximum size
				record[i] = strings.Repeat("long\n", 600/(width-1))
			default:
				record[i] = randomCell(random, 8) + suffix
			}
		}
		record[0] = strings.TrimLeft(record[0], "# \t") // a line that starts with # is a comment
		records[row] = record
	}
	return records
}

// wordsOfColumn returns the words that the cells make, as encoding/csv reads them.
func wordsOfColumn(t *testing.T, text []byte, column int, options *word.Options) (words []string) {
	t.Helper()
	records, err := csv.NewReader(bytes.NewReader(text)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	maker := word.NewMaker(options)
	for _, record := range records {
		if cleaned, reason := maker.FromEntry([]byte(record[column])); reason == word.Kept {
			words = append(words, string(cleaned))
		}
	}
	return words
}

func TestANamedColumnHasTheCellsThatEncodingCSVReads(t *testing.T) {
	for seed := range uint64(100) {
		random := rand.New(rand.NewPCG(seed, 3))
		width := 2 + random.IntN(4)
		column := random.IntN(width)
		records := randomRecords(random, width, column)
		options := Options{Word: word.Options{Case: word.Keep, KeepApostrophes: true}}
		options.Format.Column = strconv.Itoa(column + 1)
		headers := random.IntN(2)
		if headers == 1 {
			header := []string{"first", "second", "Unit 3", "fourth", "fifth"}[:width]
			records = slices.Insert(records, 0, header)
			options.Format.Column = header[column]
		}

		var text bytes.Buffer
		writer := csv.NewWriter(&text)
		writer.UseCRLF = random.IntN(2) == 0
		if err := writer.WriteAll(records); err != nil {
			t.Fatal(err)
		}
		want := wordsOfColumn(t, text.Bytes(), column, &options.Word)[headers:]
		list := New(&text, options)
		list.chunkSize = 5<<10 + random.IntN(4<<10)
		got := read(list)
		if !slices.Equal(got.words, want) || got.summary.Guess != format.NoGuess {
			t.Errorf("seed %d: got %d words, want %d: %+v", seed, len(got.words), len(want), got.summary)
		}
	}
}
