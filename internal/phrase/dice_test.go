package phrase

import (
	"errors"
	"io"
	"math"
	"testing"
)

// replay rolls the given faces, and then runs out.
func replay(faces []int) Roller {
	return func(int) (int, error) {
		if len(faces) == 0 {
			return 0, io.EOF
		}
		face := faces[0]
		faces = faces[1:]
		return face, nil
	}
}

func TestEverySequenceOfRollsFavoursNoPassphrase(t *testing.T) {
	deck := load(t, "a b c d e", spaced(), Options{Words: 2})
	for _, die := range []struct{ sides, depth int }{{2, 12}, {6, 5}, {7, 4}, {20, 2}} {
		counts, sequences := map[string]int{}, int(math.Pow(float64(die.sides), float64(die.depth)))
		for sequence := range sequences {
			faces := make([]int, die.depth)
			for i := range faces {
				faces[i], sequence = sequence%die.sides, sequence/die.sides
			}
			if phrase, err := deck.Roll(die.sides, replay(faces)); err == nil {
				counts[string(phrase.Text)]++
			}
		}
		// No exact method can decide more sequences than this.
		for text, count := range counts {
			if count != sequences/20 {
				t.Errorf("%+v: %q comes from %d sequences, want %d", die, text, count, sequences/20)
			}
		}
		if len(counts) != 20 {
			t.Errorf("%+v: %d passphrases, want 20", die, len(counts))
		}
	}
}

func TestRollsStayCloseToTheFewestPossible(t *testing.T) {
	const runs = 500
	source, deck, rolls := seeded(1), load(t, numbered(5000), spaced(), Options{Words: 6, Digits: 2}), 0
	for range runs {
		if _, err := deck.Roll(6, func(int) (int, error) { rolls++; return source.Below(6), nil }); err != nil {
			t.Fatal(err)
		}
	}
	if mean, floor := float64(rolls)/runs, float64(deck.Bits)/float64(Bit)/math.Log2(6); mean < floor || mean > floor+1.5 {
		t.Errorf("%.2f rolls on average, where the floor is %.2f", mean, floor)
	}
}

func TestATableIsReadRowByRowAndARepeatIsRolledAgain(t *testing.T) {
	deck := load(t, numbered(1296), spaced(), Options{Words: 3})
	phrase, err := deck.Roll(6, replay([]int{0, 0, 1, 2, 0, 0, 1, 2, 5, 5, 5, 5, 0, 0, 0, 0}))
	if err != nil || string(phrase.Text) != "w8x w1295x w0x" {
		t.Errorf("got %v, %v", phrase, err)
	}
}

func TestStuckDiceEnd(t *testing.T) {
	for _, size := range []int{1296, 5} {
		_, err := load(t, numbered(size), spaced(), Options{Words: 2}).Roll(6, func(int) (int, error) { return 5, nil })
		if !errors.Is(err, errRollsStuck) {
			t.Errorf("%d words: got %v", size, err)
		}
	}
}

// The last of 1000 words is one roll in 1000, so a long wait for it is no sign of loaded dice.
func TestALongWaitForTheLastWordIsFair(t *testing.T) {
	faces := make([]int, 999+20_000, 1000+20_000)
	for i := range 999 {
		faces[i] = i
	}
	phrase, err := load(t, numbered(1000), spaced(), Options{Words: 1000}).Roll(1000, replay(append(faces, 999)))
	if err != nil || phrase.Words()[999] != "w999x" {
		t.Errorf("got %v", err)
	}
}
