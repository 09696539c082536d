package cli

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"xkpass/internal/phrase"
	"xkpass/internal/strength"
	"xkpass/internal/word"
)

// The syntax of the values that only one flag takes.

func isColumn(text string) bool {
	if number, err := strconv.Atoi(text); err == nil {
		return number >= 1
	}
	return text != ""
}

// parseExcluded takes an empty text too, which undoes what an alias or the config file has set.
func parseExcluded(text string) ([]rune, error) {
	if text == "" {
		return nil, nil
	}
	return word.ParseSet(text, true)
}

func parseBits(text string) (strength.Centibits, error) {
	number, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return 0, strength.ErrBadBits
	}
	return strength.AtLeast(number)
}

func parseDelay(text string) (time.Duration, error) {
	delay, err := time.ParseDuration(text)
	if err != nil && strings.Trim(text, "0123456789.") == "" {
		delay, err = time.ParseDuration(text + "s")
	}
	if err != nil || delay < 0 {
		return 0, errors.New("want seconds, or a time such as 2m")
	}
	return delay, nil
}

func parseAcrostic(text string) ([]rune, error) {
	letters := []rune(norm.NFC.String(text))
	isOther := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	if len(letters) > phrase.MaxWords || slices.ContainsFunc(letters, isOther) {
		return nil, fmt.Errorf("want at most %d letters or digits, and nothing else", phrase.MaxWords)
	}
	return letters, nil
}

func parseSymbolSet(text string) ([]rune, error) { return word.ParseSet(text, false) }

func parseSeparatorSet(text string) ([]rune, error) { return word.ParseSet(text, true) }
