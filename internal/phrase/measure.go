package phrase

import (
	"xkpass/internal/strength"
)

// Strength is the figure for a passphrase, and what it rests on.
type Strength struct {
	strength.Figure
	ListSize      uint64 // distinct words in the list
	CountCutShort bool   // ListSize is only a lower bound, and so the figure is too
	Vouched       bool   // nothing checked that the raw lines are distinct
	// Wider is bounds on length under which a passphrase that falls short would not, if CanWiden.
	Wider    strength.Bounds
	CanWiden bool
}

// IsHeldBackByLength reports whether the bounds on length cost strength.
func (s Strength) IsHeldBackByLength() bool { return s.CanWiden || s.Unbounded > 0 }

// A tally is what has been counted of a list. No number in it is above the truth.
type tally struct {
	poolSizes []uint64           // the distinct, printable words of each pool
	listSize  uint64             // the same for the whole list
	cutShort  bool               // the list has words that were not counted
	groups    [][]strength.Group // of each pool, if Options.NeedsWholeList
}

// measure returns the strength of the recipe on a list, and fixes the number of
// words if that depends on the list. Every figure for a passphrase comes from here.
func (r *recipe) measure(list tally, overlap *overlap, limit strength.Bits) (Strength, error) {
	// The best bound on words that run together takes a sort of the list. Unless
	// the user asked for the figure, it is needed only to avoid a false warning.
	if r.Measure {
		overlap.tighten()
	}
	var goal strength.Goal
	if r.canGrow() {
		goal = strength.Goal{BestUpTo: r.BestUpTo, MinBits: r.MinEntropy, MaxWords: MaxWords}
	}
	counts := r.counts(list, overlap.branches, limit)
	figure, err := strength.Of(counts, goal)
	if err != nil {
		return Strength{}, err
	}
	if figure.Bits < strength.Weak && overlap.tighten() {
		return r.measure(list, overlap, limit)
	}

	result := Strength{Figure: figure, ListSize: list.listSize, CountCutShort: list.cutShort, Vouched: r.raw}
	if figure.Bits < r.MinEntropy {
		result.Wider, result.CanWiden = strength.Widen(counts, goal, r.MinEntropy)
		return Strength{}, &UnreachableError{Want: r.MinEntropy, Best: result}
	}
	if figure.Bits < strength.Weak {
		result.Wider, result.CanWiden = strength.Widen(counts, goal, strength.Weak)
	}
	if r.canGrow() {
		r.places = make([]int, figure.Words)
	}
	return result, nil
}

// counts puts the recipe and the list into plain numbers.
func (r *recipe) counts(list tally, branches int, limit strength.Bits) strength.Counts {
	counts := strength.Counts{
		Separators:      len(r.list.SeparatorSet),
		SeparatorLength: r.list.SeparatorLength(),
		Bounds:          r.bounds(),
		Branches:        branches,
		Limit:           limit,
	}
	for pool, size := range list.poolSizes {
		counts.Pools = append(counts.Pools, strength.Pool{Size: size, Draws: r.draws(pool)})
		if list.groups != nil {
			counts.Pools[pool].Groups = list.groups[pool]
		}
	}
	for _, slot := range r.Ending {
		counts.Ending = append(counts.Ending, len(slot.Choices)-slot.Avoided)
	}
	return counts
}
