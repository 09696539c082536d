package sample

import (
	"math/big"

	"xkpass/internal/random"
)

// Deal passes k different integers of [0, n) to emit, in ascending order, by
// Method D: O(k) time and constant memory. It needs 0 <= k <= n <= 2^64, and
// stops at the first error of emit or of the source.
func Deal(source *random.Source, k, n *big.Int, emit func(card uint64) error) error {
	if k.Sign() == 0 {
		return nil
	}
	// A k of 2^64 wraps to 0, and counts down to 0 again all the same.
	wrapped := new(big.Int).Sub(k, big.NewInt(1)).Uint64() + 1
	d := dealer{source: source, skip: skipByMethodD, k: wrapped, spare: new(big.Int).Sub(n, k).Uint64()}
	for {
		card := d.next()
		if err := source.Err(); err != nil {
			return err
		}
		if err := emit(card); err != nil || d.k == 0 {
			return err
		}
	}
}
