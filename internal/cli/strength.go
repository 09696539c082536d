package cli

import (
	"fmt"
	"math"

	"xkpass/internal/phrase"
)

// tellStrength writes what --entropy asks for, and warns of a weak passphrase.
func (o *outputOptions) tellStrength(c *console, s phrase.Strength) {
	lowerBound := s.CountCutShort || s.Ambiguous
	if o.entropy {
		c.say(fmt.Sprintf("%s%v bits: %s from %s%s", atLeast(lowerBound), s.Bits,
			plural(uint64(s.Length), "word"), atLeast(s.CountCutShort), plural(s.ListSize, "distinct word")))
		c.say("time to guess: " + timeToGuess(s.Bits) + " on average, at 10^12 guesses a second")
		if s.Ambiguous {
			c.say("note: different words may join into the same text, so this is a lower bound")
		}
		if s.Vouched {
			c.say("note: with --raw this holds only if no line repeats; xkpass check --raw tells")
		}
		if s.Capped {
			c.say(fmt.Sprintf("note: computer randomness is never credited with more than %v bits", s.Bits))
		}
	}
	if s.Bits < phrase.Weak {
		only := "only"
		if lowerBound {
			only = "perhaps only"
		}
		c.say(fmt.Sprintf("warning: weak passphrase: %s %v bits, under 40; use more words or a longer list", only, s.Bits))
	}
}

func atLeast(lowerBound bool) string {
	if lowerBound {
		return "at least "
	}
	return ""
}

// timeToGuess returns the time to try half of all passphrases, rounded down.
func timeToGuess(bits phrase.Bits) string {
	const guessesPerSecond, day, year = 1e12, 24 * 60 * 60, 365.25 * 24 * 60 * 60
	logSeconds := (float64(bits)/float64(phrase.Bit)-1)*math.Log10(2) - math.Log10(guessesPerSecond)
	if logYears := logSeconds - math.Log10(year); logYears >= 6 {
		return fmt.Sprintf("over 10^%d years", int(logYears))
	}
	for _, unit := range []struct {
		name    string
		seconds float64
	}{{"year", year}, {"day", day}, {"hour", 60 * 60}, {"minute", 60}, {"second", 1}} {
		if count := math.Pow(10, logSeconds) / unit.seconds; count >= 1 {
			return plural(uint64(count), unit.name)
		}
	}
	return "under a second"
}
