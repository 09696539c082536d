package sample

import (
	"math/big"

	"xkpass/internal/random"
)

// Deal passes k different integers from [0, n) to emit, in ascending order.
// It uses Vitter's Method D, which takes O(k) time and constant memory.
// It needs 0 <= k <= n <= 2^64, and stops at the first error from emit or the source.
func Deal(source *random.Source, k, n *big.Int, emit func(card uint64) error) error {
	if k.Sign() == 0 {
		return nil
	}
	// A k of 2^64 wraps around to 0, which still counts down to 0 in 2^64 steps.
	wrapped := new(big.Int).Sub(k, big.NewInt(1)).Uint64() + 1
	d := dealer{source: source, skip: skipByMethodD, k: wrapped, unchosen: new(big.Int).Sub(n, k).Uint64()}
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

// DealShuffled is like Deal, but in a uniformly random order.
// It holds all k cards in memory, and emits none if the source fails.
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
