package chars

import (
	"errors"
	"math/big"
	"slices"
	"unicode/utf8"

	"xkpass/internal/phrase"
	"xkpass/internal/random"
	"xkpass/internal/strength"
)

// A Generator makes any number of independent passwords. It is not safe for concurrent use.
type Generator struct {
	phrase.Strength

	checker *checker
	counter *counter
	counted *big.Int // the number of strings that counter can unrank

	attempt []character
}

// New counts the passwords that o allows, and fails if there are none.
func New(o Options) (*Generator, error) {
	g, err := newGenerator(o, o.Alphabet)
	_, noneFits := errors.AsType[*strength.NoFitError](err)
	if len(o.Reserve) > 0 && (noneFits || errors.Is(err, ErrImpossible) || errors.Is(err, ErrNoCharacters)) {
		return newGenerator(o, slices.Concat(o.Alphabet, o.Reserve))
	}
	return g, err
}

func newGenerator(o Options, alphabet []rune) (*Generator, error) {
	if len(alphabet) == 0 {
		return nil, ErrNoCharacters
	}
	checker, err := newChecker(alphabet, o.Required, o.Limits)
	if err != nil {
		return nil, err
	}
	if checker.hasManyRunStates(max(o.MinChars, UsualLength)) {
		if g, err := generatorWith(newCounterIgnoringRuns(checker), checker, o); !errors.Is(err, ErrTooMany) {
			return g, err
		}
	}
	return generatorWith(newCounter(checker), checker, o)
}

func generatorWith(counter *counter, checker *checker, o Options) (*Generator, error) {
	result, err := counter.measure(o)
	if err != nil {
		return nil, err
	}
	return &Generator{
		Strength: result,
		checker:  checker,
		counter:  counter,
		counted:  counter.count(counter.startOf(result.Length)),
		attempt:  make([]character, result.Length),
	}, nil
}

// DrawInto overwrites p with a new password. After an error, p must not be used.
//
// The first few attempts take each character from the whole alphabet, which is quick and nearly always enough.
// Where valid passwords are rare, later ones pick a string by its number, and at least half of those are valid.
// In every attempt all valid passwords are equally likely, so the same holds for the first that succeeds.
func (g *Generator) DrawInto(p *phrase.Phrase, source *random.Source) error {
	const quickAttempts = 8
	before := source.Used()
	alphabet := g.checker.alphabet
	for attempt := 0; source.CanRetry(attempt); attempt++ {
		if attempt < quickAttempts {
			for i := range g.attempt {
				g.attempt[i] = alphabet[source.IntN(len(alphabet))]
			}
		} else {
			g.counter.unrank(g.attempt, source.BigIntN(g.counted))
		}
		if g.checker.accepts(g.attempt) {
			break
		}
	}
	*p = phrase.Phrase{Text: p.Text[:0], RandomBits: source.Used() - before}
	for _, char := range g.attempt {
		p.Text = utf8.AppendRune(p.Text, char.rune)
	}
	clear(g.attempt)
	return source.Err()
}
