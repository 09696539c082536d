package strength

import (
	"iter"
	"math"
	"slices"
	"sort"
)

// A lengthRange is the lengths from lo to hi, inclusive.
type lengthRange struct{ lo, hi int }

func (r lengthRange) contains(other lengthRange) bool { return r.lo <= other.lo && other.hi <= r.hi }

func (r lengthRange) overlaps(other lengthRange) bool { return r.lo <= other.hi && other.lo <= r.hi }

// minus returns the range that remains after some characters are used.
func (r lengthRange) minus(used int) lengthRange { return lengthRange{r.lo - used, r.hi - used} }

// allowed returns the lengths that the bounds leave to the words alone.
func (c Counts) allowed() lengthRange {
	whole := lengthRange{c.MinChars, c.MaxChars}
	if c.MaxChars == 0 {
		whole.hi = math.MaxInt32
	}
	return whole.minus(c.fixedLength())
}

// fixedLength returns the length of the separators and the ending.
func (c Counts) fixedLength() int { return c.gaps()*c.SeparatorLength + len(c.Ending) }

// possible returns the range from the shortest choice of words to the longest.
func (c Counts) possible() (lengths lengthRange) {
	for _, pool := range c.Pools {
		lengths.lo += lengthOfFirst(pool.Draws, slices.All(pool.Groups))
		lengths.hi += lengthOfFirst(pool.Draws, slices.Backward(pool.Groups))
	}
	return lengths
}

// lengthOfFirst returns the total length of the given number of words, taken from groups in order.
func lengthOfFirst(words int, groups iter.Seq2[int, Group]) (length int) {
	for _, g := range groups {
		taken := int(min(g.Size, uint64(words)))
		length += taken * g.Length
		words -= taken
	}
	return length
}

// A NoFitError means that no passphrase has a length within the bounds.
// Words and Length describe the passphrase that comes nearest. Words is 0 for random characters.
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

// nearer returns the error whose length is nearer to the bounds.
// earlier may be nil, and wins a tie.
func nearer(earlier, later *NoFitError) *NoFitError {
	if earlier != nil && earlier.distance() <= later.distance() {
		return earlier
	}
	return later
}

// nearestMiss returns the error for a number of words that cannot fit.
// It names their shortest length above the bounds or, if all are too short, their longest.
func (c *Counter) nearestMiss() *NoFitError {
	possible := c.possible()
	allowed := c.allowed()
	var length int
	switch {
	case possible.hi < allowed.lo:
		length = possible.hi
	case possible.lo > allowed.hi:
		length = possible.lo
	default: // the bounds fall into a gap between the lengths
		length = allowed.hi + 1
		for c.countWithin(0, c.Pools[0].Draws, lengthRange{length, length}).Sign() == 0 {
			length++
		}
	}
	return &NoFitError{Bounds: c.Bounds, Words: c.words(), Length: length + c.fixedLength()}
}

// Widen returns the bounds of c, with one of them moved just far enough for the strength to reach target.
// It reports false if moving one bound is not enough.
func Widen(c Counts, goal Goal, target Centibits) (Bounds, bool) {
	reaches := func(bounds Bounds) bool {
		wider := c
		wider.Bounds = bounds
		result, err := Of(wider, goal)
		return err == nil && result.Bits >= target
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
