package strength

import (
	"iter"
	"math"
	"slices"
	"sort"
)

// A span is the lengths from least to most, both included.
type span struct{ least, most int }

func (s span) covers(other span) bool { return s.least <= other.least && other.most <= s.most }

func (s span) meets(other span) bool { return s.least <= other.most && other.least <= s.most }

// less returns what is left of s once so many characters are used.
func (s span) less(used int) span { return span{s.least - used, s.most - used} }

// allowed returns the lengths that the bounds leave to the words alone.
func (c Counts) allowed() span {
	whole := span{c.MinChars, c.MaxChars}
	if c.MaxChars == 0 {
		whole.most = math.MaxInt32
	}
	return whole.less(c.fixedLength())
}

// fixedLength returns the length of all that is not words.
func (c Counts) fixedLength() int { return c.gaps()*c.SeparatorLength + len(c.Ending) }

// possible returns the lengths from that of the shortest words to that of the longest.
func (c Counts) possible() (lengths span) {
	for _, pool := range c.Pools {
		lengths.least += lengthOfFirst(pool.Draws, slices.All(pool.Groups))
		lengths.most += lengthOfFirst(pool.Draws, slices.Backward(pool.Groups))
	}
	return lengths
}

// lengthOfFirst returns the total length of the first so many words of groups.
func lengthOfFirst(words int, groups iter.Seq2[int, Group]) (length int) {
	for _, g := range groups {
		taken := int(min(g.Size, uint64(words)))
		length += taken * g.Length
		words -= taken
	}
	return length
}

// A NoFitError means that no passphrase has a length within the bounds. It gives the one that comes nearest.
type NoFitError struct {
	Bounds
	Words, Length int
}

func (*NoFitError) Error() string { return "no passphrase has a length that fits" }

// IsTooShort reports whether the nearest passphrase misses MinChars, and not MaxChars.
func (e *NoFitError) IsTooShort() bool { return e.Length < e.MinChars }

func (e *NoFitError) distance() int {
	if e.IsTooShort() {
		return e.MinChars - e.Length
	}
	return e.Length - e.MaxChars
}

// nearer returns the one that misses by less, or else earlier, which may be nil.
func nearer(earlier, later *NoFitError) *NoFitError {
	if earlier != nil && earlier.distance() <= later.distance() {
		return earlier
	}
	return later
}

// nearestMiss is for a number of words that cannot fit. It gives the next length above
// the bounds that they can have or, if they are all too short, the longest.
func (f *Fit) nearestMiss() *NoFitError {
	possible := f.possible()
	allowed := f.allowed()
	var length int
	switch {
	case possible.most < allowed.least:
		length = possible.most
	case possible.least > allowed.most:
		length = possible.least
	default: // the bounds fall into a gap between the lengths
		length = allowed.most + 1
		for f.within(0, f.Pools[0].Draws, span{length, length}).Sign() == 0 {
			length++
		}
	}
	return &NoFitError{Bounds: f.Bounds, Words: f.words(), Length: length + f.fixedLength()}
}

// Widen is for a passphrase that falls short of target. It returns the bounds of c, with one
// of them moved just far enough to reach it, and reports whether moving one is enough.
func Widen(c Counts, goal Goal, target Bits) (Bounds, bool) {
	reaches := func(bounds Bounds) bool {
		wider := c
		wider.Bounds = bounds
		figure, err := Of(wider, goal)
		return err == nil && figure.Bits >= target
	}
	if c.MaxChars > 0 && reaches(Bounds{MinChars: c.MinChars}) {
		// Large limits may be too large to count, so the search starts with small ones.
		const farthest = 1 << 16
		raised := func(by int) Bounds { return Bounds{c.MinChars, c.MaxChars + by} }
		for extra := 1; extra <= farthest; extra *= 2 {
			if reaches(raised(extra)) {
				return raised(sort.Search(extra, func(by int) bool { return reaches(raised(by)) })), true
			}
		}
	}
	if c.MinChars > 0 && reaches(Bounds{MaxChars: c.MaxChars}) {
		lowered := func(by int) Bounds { return Bounds{c.MinChars - by, c.MaxChars} }
		return lowered(sort.Search(c.MinChars, func(by int) bool { return reaches(lowered(by)) })), true
	}
	return Bounds{}, false
}
