package phrase

import (
	"errors"
	"fmt"

	"xkpass/internal/strength"
	"xkpass/internal/word"
)

// ErrUnprintable means that a raw line cannot be printed safely.
var ErrUnprintable = errors.New("a line has control characters or invalid UTF-8")

// A TooFewError means that the list cannot fill the passphrase.
type TooFewError struct {
	Have, Want int
	Initial    rune // of the acrostic's letter that falls short, or 0
	Dropped    word.Drops
}

func (e *TooFewError) Error() string {
	if e.Initial != 0 {
		return fmt.Sprintf("too few distinct words that start with %q: it has %d, and the acrostic needs %d",
			e.Initial, e.Have, e.Want)
	}
	if e.Have == 0 {
		return "it holds no words"
	}
	return fmt.Sprintf("too few distinct words: it has %d, and the passphrase needs %d", e.Have, e.Want)
}

// checkEnoughWords fails if the words that a pool has are fewer than its places.
func (s *spec) checkEnoughWords(pool, have int, list word.ListInfo) error {
	if have >= s.draws(pool) {
		return nil
	}
	err := &TooFewError{Have: have, Want: s.draws(pool), Dropped: list.Dropped}
	if s.initials != nil && list.Kept > 0 {
		err.Initial = s.initials[pool]
	}
	return err
}

// An UnreachableError means that no number of words, or of characters, reaches MinEntropy.
type UnreachableError struct {
	Want strength.Centibits
	Best Strength
}

func (e *UnreachableError) Error() string {
	if e.Best.Capped {
		return fmt.Sprintf("cannot reach %v bits: computer randomness gives at most %v", e.Want, e.Best.Bits)
	}
	if e.Best.IsLimitedByLength() {
		return fmt.Sprintf("cannot reach %v bits: within the limit on length it gives at most %v", e.Want, e.Best.Bits)
	}
	if e.Best.Length > 0 {
		return fmt.Sprintf("cannot reach %v bits: it gives at most %v", e.Want, e.Best.Bits)
	}
	return fmt.Sprintf("cannot reach %v bits: it gives at most %v, with %d of its %d distinct words",
		e.Want, e.Best.Bits, e.Best.Words, e.Best.ListSize)
}
