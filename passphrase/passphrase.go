// Package passphrase makes passphrases of random words, such as "correct horse battery staple".
//
//	generator, err := passphrase.New(passphrase.Options{List: "de-short", MinEntropy: 77})
//	text, err := generator.Generate()
//	bits := generator.Bits()
//
// Every choice of words that the options allow is equally likely, and the reported strength is never above the truth.
// The xkpass command is built on the same code, and its manual argues both claims.
//
// The package reads no file and no environment variable, and prints nothing.
package passphrase

import (
	"io"
	"iter"
	"sync"

	"xkpass/internal/chars"
	"xkpass/internal/phrase"
	"xkpass/internal/random"
	"xkpass/internal/sample"
)

// A Generator makes independent passphrases. Get one from [New].
// It is safe for concurrent use, even if its Rand is not.
type Generator struct {
	bits float64
	rand io.Reader

	mutex    sync.Mutex // guards the fields below, and rand
	drawInto func(*phrase.Phrase, *random.Source) error
	source   *random.Source
	buffer   phrase.Phrase
}

// New checks the options, and reads the words into memory.
// It fails if no passphrase can meet the options. The error names the field that is at fault.
func New(options Options) (*Generator, error) {
	g := &Generator{rand: options.Rand, source: newSource(options.Rand)}
	list := "List"
	if options.WordList != nil {
		list = "WordList"
	}
	prepare := g.prepareWords
	if options.RandomChars {
		prepare = g.prepareChars
	}
	if err := prepare(options); err != nil {
		return nil, options.explain(err, list)
	}
	return g, nil
}

func (g *Generator) prepareWords(options Options) error {
	list, resolved, err := options.resolveWords(options.ownWords())
	if err != nil {
		return err
	}
	loaded, err := phrase.Load(list, resolved)
	if err != nil {
		return err
	}
	g.bits = loaded.Bits.Bits()
	g.drawInto = loaded.DrawInto
	return nil
}

func (g *Generator) prepareChars(options Options) error {
	resolved, err := options.resolveChars()
	if err != nil {
		return err
	}
	characters, err := chars.New(resolved)
	if err != nil {
		return err
	}
	g.bits = characters.Bits.Bits()
	g.drawInto = characters.DrawInto
	return nil
}

// Generate returns a new passphrase. It fails only if Rand does, and then returns an empty string.
func (g *Generator) Generate() (string, error) {
	if g == nil || g.drawInto == nil {
		return "", errNotFromNew
	}
	g.mutex.Lock()
	defer g.mutex.Unlock()
	defer func() { clear(g.buffer.Text) }()
	if err := g.drawInto(&g.buffer, g.source); err != nil {
		g.source = newSource(g.rand) // a Source keeps its first error, but the reader may recover
		return "", randError(err)
	}
	return string(g.buffer.Text), nil
}

// Bits returns the strength of each passphrase: an attacker who knows the options
// has a chance of at most 2^-Bits with each guess. It is rounded down to a hundredth, and is at most 256.
func (g *Generator) Bits() float64 {
	if g == nil {
		return 0
	}
	return g.bits
}

// GenerateFrom makes one passphrase from a stream of words of any length, and returns it with its strength.
// The stream takes the place of List and WordList, and is cleaned as WordList is.
// Those two and RandomChars must be zero.
// If the stream yields an error, GenerateFrom returns that, and no passphrase.
//
// It reads the stream once, through a reservoir, and its memory is bounded whatever the length of the stream.
// For that it stops counting at about a million distinct words; any further words are drawn, but add no bits.
// Unless the separator is one character, it also keeps up to 128 MiB of words, to see how they can run together.
// Only a limit on length, also one in Rules, and the case Random make it hold every distinct word in memory.
func GenerateFrom(words iter.Seq2[string, error], options Options) (text string, bits float64, err error) {
	if words == nil || options.List != "" || options.WordList != nil || options.RandomChars {
		return "", 0, errNotOneStream
	}
	list, resolved, err := options.resolveWords(words)
	if err != nil {
		return "", 0, options.explain(err, "the stream")
	}
	resolved.CountLimit = 1 << 20
	source := newSource(options.Rand)
	drawn, strength, err := phrase.Draw(list, resolved, sample.Selectors()[0], source)
	switch {
	case source.Err() != nil:
		return "", 0, randError(source.Err())
	case err != nil:
		return "", 0, options.explain(err, "the stream")
	}
	return string(drawn.Text), strength.Bits.Bits(), nil
}

func newSource(r io.Reader) *random.Source {
	if r == nil {
		return random.SystemUnbuffered()
	}
	return random.From(r)
}
