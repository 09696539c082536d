package strength

import (
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

// everyChoice returns each way to fill the places from their pools, with no word twice.
func everyChoice(pools [][]string, places []int) (choices [][]string) {
	if len(places) == 0 {
		return [][]string{nil}
	}
	for _, rest := range everyChoice(pools, places[1:]) {
		for _, word := range pools[places[0]] {
			if !slices.Contains(rest, word) {
				choices = append(choices, append([]string{word}, rest...))
			}
		}
	}
	return choices
}

// randomPools returns up to two pools of words that often start one another, and the pool of each place.
func randomPools(random *rand.Rand) (pools [][]string, places []int) {
	for _, initial := range []string{"a", "b"}[:1+random.IntN(2)] {
		var words []string
		for range 1 + random.IntN(6) {
			word := initial
			for range random.IntN(4) {
				word += []string{"a", "a", "b"}[random.IntN(3)]
			}
			if !slices.Contains(words, word) {
				words = append(words, word)
			}
		}
		places = append(places, slices.Repeat([]int{len(pools)}, 1+random.IntN(min(len(words), 3)))...)
		pools = append(pools, words)
	}
	return pools, places
}

func longestChain(words []string) (longest int) {
	for _, word := range words {
		prefixes := 0
		for end := range len(word) {
			if slices.Contains(words, word[:end+1]) {
				prefixes++
			}
		}
		longest = max(longest, prefixes)
	}
	return longest
}

func TestFiguresAgainstEveryPassphrase(t *testing.T) {
	collisions := 0
	for seed := range uint64(2000) {
		random := rand.New(rand.NewPCG(seed, 1))
		pools, places := randomPools(random)
		counts := Counts{Branches: longestChain(slices.Concat(pools...)), Ending: []int{3, 10}[:random.IntN(3)], Limit: NoLimit}
		for i, words := range pools {
			draws := len(places) - len(slices.DeleteFunc(slices.Clone(places), func(pool int) bool { return pool == i }))
			counts.Pools = append(counts.Pools, Pool{Size: uint64(len(words)), Draws: draws})
		}
		choices, texts, likeliest := everyChoice(pools, places), map[string]int{}, 0
		for _, words := range choices {
			text := ""
			for _, word := range words {
				text += word
			}
			texts[text]++
			likeliest = max(likeliest, texts[text])
		}
		total := int64(len(choices)) * []int64{1, 3, 30}[len(counts.Ending)]
		truth := math.Log2(float64(total) / float64(likeliest))
		got, _ := Of(counts, Goal{})
		figure := float64(got.Bits) / float64(Bit)
		if NewFit(counts).Choices().Int64() != total || figure > truth+1e-9 || !got.Ambiguous && figure < truth-0.01 {
			t.Errorf("%v, %+v: %v choices and %+v, but the truth is %d and %.3f", pools, counts, NewFit(counts).Choices(), got, total, truth)
		}
		if likeliest > 1 {
			collisions++
		}
	}
	if collisions < 100 {
		t.Errorf("only %d cases had choices that print alike", collisions)
	}
}

func TestWordsAreAddedUntilTheGoalIsReached(t *testing.T) {
	for _, test := range []struct {
		pool Pool
		goal Goal
		want Figure
	}{
		{Pool{Size: 7776, Draws: 1}, Goal{MinBits: 7754, MaxWords: 1000}, Figure{Bits: 7754, Words: 6}},
		{Pool{Size: 7776, Draws: 1}, Goal{MinBits: 7755, MaxWords: 1000}, Figure{Bits: 9046, Words: 7}},
		{Pool{Size: 7776, Draws: 7}, Goal{MinBits: 100, MaxWords: 1000}, Figure{Bits: 9046, Words: 7}},
		{Pool{Size: 7776, Draws: 1}, Goal{MinBits: 9000, MaxWords: 6}, Figure{Bits: 7754, Words: 6}},
		{Pool{Size: 7776, Draws: 1}, Goal{MinBits: 30000, MaxWords: 1000}, Figure{Bits: GeneratorLimit, Words: 20, Capped: true}},
		{Pool{Size: 5, Draws: 1}, Goal{MinBits: 700, MaxWords: 1000}, Figure{Bits: 690, Words: 5}},
	} {
		if got, err := Of(Counts{Pools: []Pool{test.pool}, Branches: 1, Limit: GeneratorLimit}, test.goal); err != nil || got != test.want {
			t.Errorf("%+v: got %+v", test, got)
		}
	}
}

func TestLog2RoundsDown(t *testing.T) {
	huge := new(big.Int).Lsh(big.NewInt(1), 300)
	got := []Bits{Log2(big.NewInt(1)), Log2(big.NewInt(3)), Log2(huge), Log2(huge.Sub(huge, big.NewInt(1)))}
	if want := []Bits{0, 158, 30000, 29999}; !slices.Equal(got, want) || Bits(7759).String() != "77.5" {
		t.Errorf("got %d, want %d", got, want)
	}
}

// countFitting counts the ways to fill places with different words, given as one group each.
func countFitting(words []Group, places, least, most int) (ways int64) {
	if places == 0 {
		if least <= 0 && most >= 0 {
			return 1
		}
		return 0
	}
	for i, word := range words {
		ways += int64(word.Forms) * countFitting(slices.Delete(slices.Clone(words), i, i+1), places-1, least-word.Length, most-word.Length)
	}
	return ways
}

func TestFitAgainstEveryChoiceOfWords(t *testing.T) {
	for seed := range uint64(500) {
		random := rand.New(rand.NewPCG(seed, 2))
		var pool Pool
		var words []Group
		for length := 1; length <= 4; length += random.IntN(2) {
			group := Group{Size: 1 + random.Uint64N(2), Length: length, Forms: 1 + random.IntN(2)}
			pool.Groups, pool.Size, words = append(pool.Groups, group), pool.Size+group.Size, append(words, slices.Repeat([]Group{group}, int(group.Size))...)
			if len(words) > 7 {
				break
			}
		}
		pool.Draws = 1 + random.IntN(4)
		counts := Counts{Pools: []Pool{pool}, Separators: 2, SeparatorLength: 1, Bounds: Bounds{MinChars: random.IntN(12)}, Branches: 1, Limit: NoLimit}
		counts.MaxChars = counts.MinChars + 1 + random.IntN(6)
		gaps := pool.Draws - 1
		want := countFitting(words, pool.Draws, counts.MinChars-gaps, counts.MaxChars-gaps) << gaps
		got, err := Of(counts, Goal{})
		if _, noFit := errors.AsType[*NoFitError](err); noFit != (want == 0) || NewFit(counts).Choices().Int64() != want || want > 0 && got.Bits != Log2(big.NewInt(want)) {
			t.Errorf("%+v: got %v choices, %+v, %v; want %d", counts, NewFit(counts).Choices(), got, err, want)
		}
	}
}

// With one long word, six words can be long enough in only a few ways.
func TestWordsAreAddedRatherThanLeaveALongPassphraseWeak(t *testing.T) {
	pool := Pool{Size: 10_006, Draws: 1, Groups: []Group{{Size: 10_000, Length: 5, Forms: 1}, {Size: 6, Length: 10, Forms: 1}}}
	got, err := Of(Counts{Pools: []Pool{pool}, Bounds: Bounds{MinChars: 60}, Branches: 1, Limit: NoLimit}, Goal{BestUpTo: 6, MaxWords: 1000})
	if err != nil || got.Words != 7 || got.Bits < Weak {
		t.Errorf("got %+v, %v", got, err)
	}
}
