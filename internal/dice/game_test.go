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
	"xkpass/internal/word"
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

func newGame(t *testing.T, text string, options phrase.Options, sides int) *Game {
	t.Helper()
	game, err := NewGame(wordlist.New(strings.NewReader(text), wordlist.Options{Word: word.Options{Separator: " "}}), options, sides, false)
	if err != nil {
		t.Fatal(err)
	}
	return game
}

func ignore(Miss) {}

// countOutcomes counts the sequences of depth rolls by the passphrase that they decide, if any.
func countOutcomes(game *Game, sides, depth int) map[string]int {
	counts := map[string]int{}
	for sequence := range int(math.Pow(float64(sides), float64(depth))) {
		faces := make([]int, depth)
		for i := range faces {
			faces[i], sequence = sequence%sides, sequence/sides
		}
		if got, err := game.Roll(replay(faces), ignore); err == nil {
			counts[string(got.Text)]++
		}
	}
	return counts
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
	for _, die := range []struct{ sides, depth int }{{2, 12}, {6, 5}, {7, 4}, {20, 2}} {
		counts := countOutcomes(newGame(t, "a b c d e", phrase.Options{Words: 2}, die.sides), die.sides, die.depth)
		sequences := int(math.Pow(float64(die.sides), float64(die.depth)))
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
	game := newGame(t, numbered(5000), phrase.Options{Words: 6, Digits: 2}, 6)
	source, rolls := random.From(statcheck.Seeded(1)), 0
	for range runs {
		if _, err := game.Roll(func(int) (int, error) { rolls++; return source.Below(6), nil }, ignore); err != nil {
			t.Fatal(err)
		}
	}
	if mean, floor := float64(rolls)/runs, float64(game.Strength().Bits)/float64(strength.Bit)/math.Log2(6); mean < floor || mean > floor+1.5 {
		t.Errorf("%.2f rolls on average, where the floor is %.2f", mean, floor)
	}
}

func TestATableIsReadRowByRowAndARepeatIsRolledAgain(t *testing.T) {
	game := newGame(t, numbered(1296), phrase.Options{Words: 3}, 6)
	got, err := game.Roll(replay([]int{0, 0, 1, 2, 0, 0, 1, 2, 5, 5, 5, 5, 0, 0, 0, 0}), ignore)
	if err != nil || string(got.Text) != "w8x w1295x w0x" {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestStuckDiceEnd(t *testing.T) {
	for _, size := range []int{1296, 5} {
		game := newGame(t, numbered(size), phrase.Options{Words: 2}, 6)
		_, err := game.Roll(func(int) (int, error) { return 5, nil }, ignore)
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
	game := newGame(t, numbered(1000), phrase.Options{Words: 1000}, 1000)
	got, err := game.Roll(replay(append(faces, 999)), ignore)
	if err != nil || got.Words()[999] != "w999x" {
		t.Errorf("got %v", err)
	}
}
