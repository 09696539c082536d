package dice

import (
	"errors"
	"fmt"
	"io"
	"math"
	"strings"
	"testing"

	"xkpass/internal/phrase"
	"xkpass/internal/random"
	"xkpass/internal/statcheck"
	"xkpass/internal/strength"
	"xkpass/internal/wordlist"
)

// numbered returns a list of n different words.
func numbered(n int) string {
	var text []byte
	for i := range n {
		text = fmt.Appendf(text, "w%dx\n", i)
	}
	return string(text)
}

func load(t *testing.T, text string, options phrase.Options) (*phrase.Held, *wordlist.Store) {
	t.Helper()
	list := wordlist.New(strings.NewReader(text), wordlist.Options{Separator: " "})
	words, err := list.Distinct()
	if err != nil {
		t.Fatal(err)
	}
	held, err := phrase.Hold(words, list, options, strength.NoLimit)
	if err != nil {
		t.Fatal(err)
	}
	return held, words
}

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
	held, _ := load(t, "a b c d e", phrase.Options{Words: 2})
	for _, die := range []struct{ sides, depth int }{{2, 12}, {6, 5}, {7, 4}, {20, 2}} {
		counts, sequences := map[string]int{}, int(math.Pow(float64(die.sides), float64(die.depth)))
		for sequence := range sequences {
			faces := make([]int, die.depth)
			for i := range faces {
				faces[i], sequence = sequence%die.sides, sequence/die.sides
			}
			if got, err := Roll(held, nil, die.sides, replay(faces)); err == nil {
				counts[string(got.Text)]++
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
	held, _ := load(t, numbered(5000), phrase.Options{Words: 6, Digits: 2})
	source, rolls := random.From(statcheck.Seeded(1)), 0
	for range runs {
		if _, err := Roll(held, nil, 6, func(int) (int, error) { rolls++; return source.Below(6), nil }); err != nil {
			t.Fatal(err)
		}
	}
	if mean, floor := float64(rolls)/runs, float64(held.Bits)/float64(strength.Bit)/math.Log2(6); mean < floor || mean > floor+1.5 {
		t.Errorf("%.2f rolls on average, where the floor is %.2f", mean, floor)
	}
}

func TestATableIsReadRowByRowAndARepeatIsRolledAgain(t *testing.T) {
	held, words := load(t, numbered(1296), phrase.Options{Words: 3})
	got, err := Roll(held, TableInOrder(words, 6), 6, replay([]int{0, 0, 1, 2, 0, 0, 1, 2, 5, 5, 5, 5, 0, 0, 0, 0}))
	if err != nil || string(got.Text) != "w8x w1295x w0x" {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestStuckDiceEnd(t *testing.T) {
	for _, size := range []int{1296, 5} {
		held, words := load(t, numbered(size), phrase.Options{Words: 2})
		_, err := Roll(held, TableInOrder(words, 6), 6, func(int) (int, error) { return 5, nil })
		if !errors.Is(err, errStuck) {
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
	held, words := load(t, numbered(1000), phrase.Options{Words: 1000})
	got, err := Roll(held, TableInOrder(words, 1000), 1000, replay(append(faces, 999)))
	if err != nil || got.Words()[999] != "w999x" {
		t.Errorf("got %v", err)
	}
}
