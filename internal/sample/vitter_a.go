package sample

import (
	"math"

	"xkpass/internal/random"
)

// skipByMethodA is Vitter's Method A (1984): it searches for the first s at
// which P(skip > s) falls to a uniform V. Time: O(skip).
func skipByMethodA(_ *random.Source, e float64, k, spare uint64) uint64 {
	v := math.Exp(-e)
	beyond := 1.0
	for skip := range spare {
		left := float64(spare - skip)
		beyond *= left / (left + float64(k))
		if beyond <= v {
			return skip
		}
	}
	return spare
}
