package cli

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"
)

// readRoll returns the next roll, counted from 0. Its errors never quote the input, which is secret.
func (d diceOptions) readRoll(input io.RuneReader) (int, error) {
	r, _, err := input.ReadRune()
	for err == nil && separatesRolls(r) {
		r, _, err = input.ReadRune()
	}
	switch {
	case err != nil:
		return 0, err
	case d.coins && unicode.ToLower(r) == 'h':
		return 0, nil
	case d.coins && unicode.ToLower(r) == 't':
		return 1, nil
	case d.coins:
		return 0, d.badRoll()
	}
	face := 0
	for err == nil && !separatesRolls(r) {
		if face = face*10 + int(r-'0'); r < '0' || r > '9' || face < 1 || face > d.sides {
			return 0, d.badRoll()
		}
		if d.sides < 10 {
			break
		}
		if r, _, err = input.ReadRune(); err != nil && !errors.Is(err, io.EOF) {
			return 0, err
		}
	}
	return face - 1, nil
}

func (d diceOptions) badRoll() error { return errors.New("want " + d.faces()) }

func (d diceOptions) tooFew(rolled, needed int) error {
	return fmt.Errorf("too few %ss: got %d, and need at least %d more", d.noun(), rolled, needed)
}

func separatesRolls(r rune) bool { return unicode.IsSpace(r) || r == ',' || r == '\ufeff' }

func (d diceOptions) noun() string {
	if d.coins {
		return "flip"
	}
	return "roll"
}

func (d diceOptions) faces() string {
	switch {
	case d.coins:
		return "h or t"
	case d.sides < 10:
		return fmt.Sprintf("digits from 1 to %d", d.sides)
	}
	return fmt.Sprintf("numbers from 1 to %d, with spaces between", d.sides)
}

// parseLine returns all the rolls of a line or, after a typo, none.
func (d diceOptions) parseLine(line string) (faces []int, err error) {
	for input := strings.NewReader(line); ; {
		face, err := d.readRoll(input)
		if errors.Is(err, io.EOF) {
			return faces, nil
		}
		if err != nil {
			return nil, err
		}
		faces = append(faces, face)
	}
}
