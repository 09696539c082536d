// Package strength works out how many bits a passphrase has. It is arithmetic on
// plain counts: it sees no words, reads nothing and draws nothing.
package strength

import "math/big"

// A Goal lets Of add words to a passphrase that has one pool. The zero value adds none.
type Goal struct {
	BestUpTo int  // every number of words up to this is tried, and the strongest is taken
	MinBits  Bits // more are added until the strength reaches this, and the passphrase fits
	MaxWords int  // but not beyond this number
}

// A Figure is a lower bound on -log2 of the chance of the likeliest passphrase.
type Figure struct {
	Bits  Bits
	Words int // in the passphrase
	// Each of these says why Bits may lie below the truth.
	Ambiguous bool // different choices may print alike
	Capped    bool // by Counts.Limit
	// Unbounded is what Bits would be without the bounds on length, if they cost anything; otherwise 0.
	Unbounded Bits
}

// Of returns the strength of the passphrase that c describes, with as many more
// words as goal takes. If no number of words reaches goal.MinBits, it returns the
// best figure there is, and the caller can see that it falls short.
//
// The error is a *NoFitError or ErrTooMany, and comes only from bounds on length.
func Of(c Counts, goal Goal) (Figure, error) {
	var unbounded Bits
	if c.IsBounded() {
		unbounded = c.bitsWithoutBounds(goal)
	}
	// The fewest words that are long enough may be a handful of the longest in the list.
	if c.MinChars > 0 && goal.BestUpTo > 0 && unbounded >= Weak {
		goal.MinBits = max(goal.MinBits, Weak)
	}
	best, err := bestFigure(NewFit(c), goal)
	if err != nil {
		return Figure{}, err
	}
	if unbounded > best.Bits {
		best.Unbounded = unbounded
	}
	return best, nil
}

// bestFigure adds words to fit until goal is met, or no more can be added.
func bestFigure(fit *Fit, goal Goal) (Figure, error) {
	var best Figure
	var nearest *NoFitError
	for {
		if fit.takesTooLong() {
			return Figure{}, ErrTooMany
		}
		choices := fit.count()
		if choices.Sign() == 0 {
			nearest = nearer(nearest, fit.nearestMiss())
		} else if next := fit.figure(choices); next.Bits >= best.Bits { // more words can give fewer bits
			best = next
		}
		if goal.isMet(best, fit.words()) || !fit.hasRoomForWord(goal) {
			break
		}
		fit.addWord()
	}
	if best.Words == 0 {
		return Figure{}, nearest
	}
	return best, nil
}

// isMet reports whether best will do, once every number of words up to tried has been.
func (g Goal) isMet(best Figure, tried int) bool {
	fits := best.Words > 0
	isStrongEnough := best.Bits >= g.MinBits || best.Capped
	return fits && isStrongEnough && tried >= g.BestUpTo
}

// bitsWithoutBounds returns the strength of as many words as goal tries in any case, whatever their length.
func (c Counts) bitsWithoutBounds(goal Goal) Bits {
	words := min(uint64(max(c.words(), goal.BestUpTo)), c.Pools[0].Size)
	free := NewFit(c.withWords(int(words)).withoutBounds())
	return free.figure(free.count()).Bits
}

// figure is the one formula for strength. It takes the number of ways to choose the words.
//
// All choices are equally likely, so a text's chance is the number of choices
// that print it, over the number of all choices. Read a text from one end. The
// ending has a fixed length, so it is known. Each word but the last can be read in
// at most Branches ways, and the last is whatever remains. So at most
// Branches^(words-1) choices print any one text. However bad that is, the
// ending keeps its own strength, because it has as many choices after any words.
func (c Counts) figure(wordChoices *big.Int) Figure {
	const fractionBits = 64 // kept through the division
	readings := Power(c.Branches, c.words()-1)
	odds := times(wordChoices, c.Joinings())
	odds.Lsh(odds, fractionBits)
	odds.Quo(odds, readings)
	bits := max(Log2(odds)-fractionBits*Bit, Log2(c.Endings()))
	return Figure{
		Bits:      min(bits, c.Limit),
		Words:     c.words(),
		Ambiguous: readings.Cmp(big.NewInt(1)) > 0,
		Capped:    bits > c.Limit,
	}
}
