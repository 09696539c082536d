package sample

import (
	"math"
	"math/bits"

	"xkpass/internal/random"
)

const (
	// At N <= methodARatio*k, skips are so short that Method A is quicker.
	methodARatio = 13
	// A float64 decides a skip to about 2^-floatBits of the mean skip, and the lower bits are drawn as an integer.
	// A larger value would add rounding error, and a smaller one would flatten the distribution.
	floatBits = 26
)

// skipByMethodD is Vitter's Method D (1984, 1987), a form of rejection sampling.
// It proposes a skip from a continuous curve that lies above the true distribution, and rejects the excess.
// Time: O(1) on average.
func skipByMethodD(source *random.Source, e float64, k, unchosen uint64) uint64 {
	if (unchosen-1)/(methodARatio-1) < k { // N <= methodARatio*k, without overflow
		return skipByMethodA(source, e, k, unchosen)
	}
	for attempt := 0; source.CanRetry(attempt); attempt++ {
		var p proposal
		if p.draw(source, e, k, unchosen) && p.accepted(source) {
			return p.skip
		}
		e = source.Exponential()
	}
	return 0
}

// A proposal is a skip drawn as floor(X), where X = N(1 - V^(1/k)) and V = exp(-e).
type proposal struct {
	skip         uint64
	lowBits      uint // how many low bits of skip are drawn as an integer
	n, k         float64
	limit        float64 // N-k+1, the first impossible skip
	logRemaining float64 // ln(1 - X/N)
}

// draw fills in p, and reports whether enough items remain for its skip.
func (p *proposal) draw(source *random.Source, e float64, k, unchosen uint64) (possible bool) {
	p.n = float64(unchosen) + float64(k)
	p.k = float64(k)
	p.limit = float64(unchosen) + 1
	p.logRemaining = -e / p.k
	x := -p.n * expm1(p.logRemaining)
	if x >= p.limit {
		return false
	}
	p.lowBits = uint(max(bits.Len64(unchosen)-bits.Len64(k)-floatBits, 0))
	p.skip = uint64(x)>>p.lowBits<<p.lowBits | source.Bits(p.lowBits)
	return p.skip <= unchosen
}

// expm1 is math.Expm1 for y <= 0.
// Close to zero, the series y + y²/2 + y³/6 is quicker and as exact.
// The next term is under 2^-58 of the sum, and a float64 has 53 bits.
func expm1(y float64) float64 {
	if y > -0x1p-18 {
		return y + y*y*(1.0/2+y*(1.0/6))
	}
	return math.Expm1(y)
}

// accepted reports whether a uniform U is below the chance of acceptance.
//
// That chance is costly to compute, and nearly always close to 1.
// So only the top eight bits of U are drawn at first, and compared with cheap lower bounds on the chance.
// The rest of U and the exact chance are needed only if that decides nothing.
func (p *proposal) accepted(source *random.Source) bool {
	top := source.Bits(8)
	if top < 255 && p.nearlyCertain() {
		return true
	}
	squeeze := p.squeeze()
	if float64(top+1) <= 256*squeeze {
		return true
	}
	u := (float64(top) + math.Exp(-source.Exponential())) / 256
	return u <= squeeze || math.Log(u) <= p.logChance()
}

// nearlyCertain is a sufficient test, with no division, that the squeeze is above 255/256.
// For e < k the squeeze is above 1 - (1 + 2e)k/N.
// Source.Exponential keeps e below 1500, so with k/N below 2^-20 that is above 1 - 1/256.
func (p *proposal) nearlyCertain() bool { return p.logRemaining > -1 && p.n > 0x1p20*p.k }

// squeeze returns a lower bound on the chance of acceptance.
// It is Vitter's bound, loosened by Bernoulli's inequality so that it needs no powers.
func (p *proposal) squeeze() float64 {
	s := float64(p.skip)
	others := p.k - 1
	return 1 - others*(p.n-s+s*others)/(p.limit*(p.n-s))
}

// logChance returns the logarithm of the chance of acceptance.
// That chance is P(skip) divided by the curve, which is the density of X times N/(N-k+1).
// Time: O(min(skip, k)).
func (p *proposal) logChance() float64 {
	s := float64(p.skip)
	others := p.k - 1
	logRemaining := p.logRemaining
	if p.lowBits > 0 { // X only chose the neighbourhood, so take the curve at the skip itself
		logRemaining = math.Log1p(-s / p.n)
	}
	sum := math.Log(p.limit/p.n) - others*logRemaining
	for i := range uint64(min(s, others)) {
		sum += math.Log1p(-max(s, others) / (p.n - 1 - float64(i)))
	}
	return sum
}
