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

	counter   *counter
	passwords *big.Int // how many there are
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
	g := &Generator{counter: newCounter(checker)}
	if g.Strength, err = g.counter.measure(o); err != nil {
		return nil, err
	}
	g.passwords = g.counter.memo[checker.startOf(g.Length)]
	return g, nil
}

// DrawInto overwrites p with a new password. After an error, p must not be used.
//
// It first guesses a few times, which is quick and nearly always enough.
// Where valid passwords are rare, it then picks one by its number.
// Either way each valid password is equally likely, so the same holds for the two together.
func (g *Generator) DrawInto(p *phrase.Phrase, source *random.Source) error {
	const guesses = 8
	before := source.Used()
	text := p.Text
	isValid := false
	for i := 0; i < guesses && !isValid; i++ {
		text, isValid = g.guess(text[:0], source)
	}
	if !isValid {
		text = g.counter.unrank(text[:0], g.Length, source.BigIntN(g.passwords))
	}
	*p = phrase.Phrase{Text: text, RandomBits: source.Used() - before}
	return source.Err()
}

// guess appends uniform characters to text, and reports whether they are a valid password.
// It stops at the first that rules this out. The caller then has to discard them all.
func (g *Generator) guess(text []byte, source *random.Source) (_ []byte, isValid bool) {
	c := g.counter
	for s := c.startOf(g.Length); s.left > 0; {
		char := c.alphabet[source.IntN(len(c.alphabet))]
		if s, isValid = c.after(s, char); !isValid {
			return text, false
		}
		text = utf8.AppendRune(text, char.rune)
	}
	return text, true
}
