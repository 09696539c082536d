// Package statcheck has the statistics that the tests of several packages share.
// It is not in the binary.
package statcheck

import (
	"encoding/binary"
	"fmt"
	"io"
	"maps"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
)

// Seeded returns an endless, repeatable stream of random bytes.
func Seeded(seed uint64) io.Reader {
	var key [32]byte
	binary.LittleEndian.PutUint64(key[:], seed)
	return rand.NewChaCha8(key)
}

// Stuck is an endless stream of one byte.
type Stuck byte

func (s Stuck) Read(p []byte) (int, error) {
	for i := range p {
		p[i] = byte(s)
	}
	return len(p), nil
}

// ChiSquared is Pearson's chi-squared test of counts against the given probabilities.
// It rejects about one fair sample in 30,000.
func ChiSquared(counts []int, probabilities []float64) error {
	total := 0
	for _, count := range counts {
		total += count
	}
	statistic := 0.0
	for i, count := range counts {
		expected := probabilities[i] * float64(total)
		if expected < 5 {
			return fmt.Errorf("cell %d expects only %.1f samples", i, expected)
		}
		statistic += (float64(count) - expected) * (float64(count) - expected) / expected
	}
	// The cube root of chi-squared is close to normal (Wilson and Hilferty).
	degrees := float64(max(len(counts)-1, 1))
	variance := 2 / (9 * degrees)
	if limit := degrees * math.Pow(1-variance+4*math.Sqrt(variance), 3); statistic > limit {
		return fmt.Errorf("chi-squared is %.1f over %d cells, above %.1f", statistic, len(counts), limit)
	}
	return nil
}

// ChiSquaredUniform is ChiSquared against equal probabilities.
func ChiSquaredUniform(counts []int) error {
	return ChiSquared(counts, slices.Repeat([]float64{1 / float64(len(counts))}, len(counts)))
}

// Uniform checks that exactly the given number of outcomes occur, equally often.
func Uniform(seen map[string]int, outcomes int) error {
	if len(seen) != outcomes {
		return fmt.Errorf("saw %d different outcomes, want %d", len(seen), outcomes)
	}
	return ChiSquaredUniform(slices.Collect(maps.Values(seen)))
}

// Permutations returns n!/(n-k)!, the number of ordered choices of k out of n.
func Permutations(n, k int) int { return int(new(big.Int).MulRange(int64(n-k+1), int64(n)).Int64()) }

// CoinEntropy returns H, the entropy in bits of all the decisions that a reservoir of k slots makes over n items.
func CoinEntropy(n, k int) float64 {
	entropy := 0.0
	for t := 1; t <= n; t++ {
		replace := float64(min(k, t)) / float64(t)
		entropy += replace * math.Log2(float64(t))
		if t > k {
			entropy -= (1 - replace) * math.Log2(1-replace)
		}
	}
	return entropy
}

// OnePassFlips returns a lower bound on the mean number of flips that a reservoir sampler takes for k of n items.
// docs/selectors.md has the argument.
func OnePassFlips(n, k int) (bits float64) {
	atMost := 1.0 // the chance that no item after t is in the final sample
	for t := n; t >= k; t-- {
		chance := atMost * float64(k) / float64(t) // that t is the last one in it
		atMost -= chance
		surprise := math.Log2(float64(t)/float64(k)) + MinFlips(max(t-1, k), k)
		bits += chance * surprise
	}
	return max(bits, MinFlips(n, k))
}

// MinFlips returns log2(n!/(n-k)!), the fewest flips on average with which any method can draw k of n items.
func MinFlips(n, k int) (bits float64) {
	for i := range k {
		bits += math.Log2(float64(n - i))
	}
	return bits
}
