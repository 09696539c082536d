// Package strength works out how many bits of entropy a passphrase has.
// It is arithmetic on counts: it sees no words, does no I/O and uses no randomness.
package strength

import "math/big"

// A Goal lets Of add words to a passphrase that has one pool.
// The zero value adds none.
type Goal struct {
	BestUpTo int       // every number of words up to this is tried, and the strongest is taken
	MinBits  Centibits // more are added until the strength reaches this, and the passphrase fits
	MaxWords int       // but not beyond this number
}

// A Result is a lower bound on -log2 of the chance of the likeliest passphrase.
type Result struct {
	Bits  Centibits
	Words int // in the passphrase
	// Each of these says why Bits may lie below the truth.
	Ambiguous bool // different choices may print alike
	Capped    bool // by Counts.Limit
	// Unbounded is what Bits would be without the bounds on length, if they cost anything; otherwise 0.
	Unbounded Centibits
}

// Of returns the strength of the passphrase that c describes, after adding the words that goal calls for.
// If no number of words reaches goal.MinBits, it returns the strongest result, which the caller has to check.
//
// Only bounds on length cause an error, which is a *NoFitError or ErrTooMany.
func Of(c Counts, goal Goal) (Result, error) {
	var unbounded Centibits
	if c.IsBounded() {
		unbounded = c.bitsWithoutBounds(goal)
	}
	// With the fewest words that reach MinChars, only the longest words of the list may qualify.
	// Add words rather than let that make the passphrase weak.
	if c.MinChars > 0 && goal.BestUpTo > 0 && unbounded >= Weak {
		goal.MinBits = max(goal.MinBits, Weak)
	}
	best, err := bestResult(NewCounter(c), goal)
	if err != nil {
		return Result{}, err
	}
	if unbounded > best.Bits {
		best.Unbounded = unbounded
	}
	return best, nil
}

// bestResult adds words to counter until goal is met, or no more can be added.
func bestResult(counter *Counter, goal Goal) (Result, error) {
	var best Result
	var nearest *NoFitError
	for {
		if counter.takesTooLong() {
			return Result{}, ErrTooMany
		}
		choices := counter.count()
		if choices.Sign() == 0 {
			nearest = nearer(nearest, counter.nearestMiss())
		} else if next := counter.result(choices); next.Bits >= best.Bits { // more words can give fewer bits
			best = next
		}
		if goal.isMet(best, counter.words()) || !counter.hasRoomForWord(goal) {
			break
		}
		counter.addWord()
	}
	if best.Words == 0 {
		return Result{}, nearest
	}
	return best, nil
}

// isMet reports whether best meets the goal, given that every number of words up to tried has been tried.
func (g Goal) isMet(best Result, tried int) bool {
	fits := best.Words > 0
	isStrongEnough := best.Bits >= g.MinBits || best.Capped
	return fits && isStrongEnough && tried >= g.BestUpTo
}

// bitsWithoutBounds returns the strength with no bounds on length, for the most words that goal always tries.
func (c Counts) bitsWithoutBounds(goal Goal) Centibits {
	words := min(uint64(max(c.words(), goal.BestUpTo)), c.Pools[0].Size)
	free := NewCounter(c.withWords(int(words)).withoutBounds())
	return free.result(free.count()).Bits
}

// result computes the strength from the number of ways to choose the words.
//
// All choices are equally likely, so the chance of a text is the share of all choices that print it.
// To bound that share, split a text into its words, starting from one end.
// The ending has a fixed length, so it is known.
// Each word but the last can be read in at most LongestChain ways, and the last is whatever remains.
// So at most LongestChain^(words-1) choices print any one text.
// The result is never below the strength of the ending, whose number of choices does not depend on the words.
func (c Counts) result(wordChoices *big.Int) Result {
	const fractionBits = 64 // kept through the division
	readings := Power(c.LongestChain, c.words()-1)
	odds := mul(wordChoices, c.Joinings())
	odds.Lsh(odds, fractionBits)
	odds.Quo(odds, readings)
	bits := max(Log2(odds)-fractionBits*Bit, Log2(c.Endings()))
	return Result{
		Bits:      min(bits, c.Limit),
		Words:     c.words(),
		Ambiguous: readings.Cmp(big.NewInt(1)) > 0,
		Capped:    bits > c.Limit,
	}
}
