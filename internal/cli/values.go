package cli

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"xkpass/dict"
	"xkpass/internal/phrase"
	"xkpass/internal/rules"
	"xkpass/internal/strength"
	"xkpass/internal/word"
)

// A value is a flag that is checked as it is set, so that a mistake is
// reported where it was made: on the command line, or on a line of the config.
type value struct {
	text    string
	choices []string // for completion
	set     func(string) error
	// replaces, if not nil, is a flag that this one undoes, so that it shows which of the two came later.
	replaces *value
}

func (v *value) String() string { return v.text }
func (v *value) Type() string   { return "value" }

func (v *value) Set(text string) error {
	v.text = text
	if v.replaces != nil {
		v.replaces.text = ""
	}
	return v.set(text)
}

func parsed[T int | string | []rune | word.Characters | strength.Bits | time.Duration | *regexp.Regexp | *rules.Rules](target *T, parse func(string) (T, error)) *value {
	return &value{set: func(text string) (err error) {
		*target, err = parse(text)
		return err
	}}
}

// oneOf is a flag that takes one of the given names, and passes on its index.
func oneOf(names []string, set func(index int)) *value {
	return &value{choices: names, set: func(text string) error {
		index := slices.Index(names, text)
		if index < 0 {
			return errors.New("want one of " + strings.Join(names, ", "))
		}
		set(index)
		return nil
	}}
}

// number is a flag for a decimal integer. pflag's own would read 010 as eight.
func number(target *int, least, most int) *value {
	return parsed(target, func(text string) (int, error) {
		n, err := strconv.Atoi(text)
		if err != nil || n < least || n > most {
			return 0, fmt.Errorf("want a whole number from %d to %d", least, most)
		}
		return n, nil
	})
}

// parseFileName refuses the empty name that an unset shell variable leaves.
func parseFileName(text string) (string, error) {
	if text == "" {
		return "", errors.New("want a file name")
	}
	return text, nil
}

func parseName(text string) (string, error) {
	if text == "" {
		return "", errors.New("want a name")
	}
	return text, nil
}

func parseListName(text string) (string, error) {
	if !dict.IsName(text) {
		return "", errors.New("want the name of a list")
	}
	return text, nil
}

// parseExcluded takes an empty text too, which undoes what an alias or the config file has set.
func parseExcluded(text string) (word.Characters, error) {
	if text == "" {
		return word.Characters{}, nil
	}
	set, err := parseSet(text, true)
	return word.WithCapitals(set), err
}

func parseColumn(text string) (string, error) {
	if number, err := strconv.Atoi(text); text == "" || err == nil && number < 1 {
		return "", errors.New("want a number from 1, or a heading")
	}
	return text, nil
}

func parseSeparator(text string) (string, error) {
	if !utf8.ValidString(text) {
		return "", errors.New("want UTF-8 text")
	}
	return text, nil
}

func parseBits(text string) (strength.Bits, error) {
	bits, err := strconv.ParseFloat(text, 64)
	if err != nil || !(bits >= 0 && bits <= 100_000) {
		return 0, errors.New("want a number of bits from 0 to 100000")
	}
	const noise = 1e-7 // 64.1 times 100 is a little over 6410
	return strength.Bits(math.Ceil(bits*float64(strength.Bit) - noise)), nil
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
	if len(letters) > phrase.MaxWords || slices.ContainsFunc(letters, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		return nil, fmt.Errorf("want at most %d letters or digits, and nothing else", phrase.MaxWords)
	}
	return letters, nil
}

func parseSymbolSet(text string) ([]rune, error) { return parseSet(text, false) }

func parseSeparatorSet(text string) ([]rune, error) { return parseSet(text, true) }

// parseSet drops repeats, which would earn no bits and skew the draw.
func parseSet(text string, allowsSpace bool) ([]rune, error) {
	var set []rune
	seen := map[rune]bool{}
	for _, r := range norm.NFC.String(text) {
		visible := r != utf8.RuneError && unicode.In(r, unicode.Letter, unicode.Number, unicode.Punct, unicode.Symbol) &&
			!unicode.Is(unicode.Other_Default_Ignorable_Code_Point, r)
		if !visible && (r != ' ' || !allowsSpace) {
			return nil, fmt.Errorf("%U is not a visible character of its own", r)
		}
		if !seen[r] {
			seen[r] = true
			set = append(set, r)
		}
	}
	if set == nil {
		return nil, errors.New("want at least one character")
	}
	return set, nil
}
