package sample

import (
	"math"

	"xkpass/internal/random"
)

// skipByMethodA is Vitter's Method A (1984).
// It searches for the first s at which P(skip > s) falls to a uniform V.
// Time: O(skip).
func skipByMethodA(_ *random.Source, e float64, k, unchosen uint64) uint64 {
	v := math.Exp(-e)
	survival := 1.0
	for skip := range unchosen {
		left := float64(unchosen - skip)
		survival *= left / (left + float64(k))
		if survival <= v {
			return skip
		}
	}
	return unchosen
}
