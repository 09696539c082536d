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

// DealShuffled is Deal in a uniform order. It holds all k cards in memory, and
// emits none unless the source lasts.
func DealShuffled(source *random.Source, k, n *big.Int, emit func(card uint64) error) error {
	hand := make([]uint64, 0, k.Int64())
	err := Deal(source, k, n, func(card uint64) error {
		hand = append(hand, card)
		return nil
	})
	if err == nil {
		random.Shuffle(source, hand)
		err = source.Err()
	}
	for i := 0; i < len(hand) && err == nil; i++ {
		err = emit(hand[i])
	}
	return err
}
