// Package random turns a stream of random bytes into bits, exact integers and
// floats. It is the only importer of crypto/rand.
package random

import (
	"crypto/rand"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"iter"
)

var (
	// ErrExhausted means that the source ended before the draw did.
	ErrExhausted = errors.New("the random source ran out of bytes")
	// ErrStuck means that the source did what a fair one does less than once in 2^128 runs.
	ErrStuck = errors.New("the random source is stuck: its bytes are not random")
)

// maxAttempts bounds every rejection loop. An attempt succeeds at least half
// of the time, so a fair source never gets this far.
const maxAttempts = 256

// A Source hands out the bits of a byte stream, most significant first.
//
// Its first failure sticks, and from then on it yields zeros: check Err before
// using anything drawn from it. It is not safe for concurrent use.
type Source struct {
	reader    io.Reader
	readAhead bool
	buffer    []byte
	unread    []byte
	word      uint64 // its lowest `held` bits come next
	held      uint
	loaded    uint64 // bits ever put into word
	err       error
}

// System returns the operating system's generator.
func System() *Source {
	return &Source{reader: rand.Reader, readAhead: true, buffer: make([]byte, 4096)}
}

// From returns a Source that takes no byte from r before it needs one of its bits.
func From(r io.Reader) *Source {
	return &Source{reader: r, buffer: make([]byte, 8)}
}

// Bits returns the next n bits as an integer, for n up to 64.
func (s *Source) Bits(n uint) uint64 {
	if n >= s.held {
		return s.bitsAcrossWords(n)
	}
	s.held -= n
	return s.word >> (s.held & 63) & (1<<(n&63) - 1)
}

func (s *Source) bitsAcrossWords(n uint) (value uint64) {
	for n > s.held {
		value = value<<s.held | s.word&(1<<s.held-1)
		n -= s.held
		s.refill(n)
		s.loaded += uint64(s.held)
	}
	s.held -= n
	return value<<n | s.word>>s.held&(1<<n-1)
}

func (s *Source) refill(wantBits uint) {
	if len(s.unread) == 0 {
		s.unread = s.buffer
		if !s.readAhead {
			s.unread = s.buffer[:(wantBits+7)/8]
		}
		s.read(s.unread)
	}
	if len(s.unread) >= 8 {
		s.word, s.held, s.unread = binary.BigEndian.Uint64(s.unread), 64, s.unread[8:]
	} else {
		s.word, s.held, s.unread = uint64(s.unread[0]), 8, s.unread[1:]
	}
}

func (s *Source) read(p []byte) {
	if s.err == nil {
		_, err := io.ReadFull(s.reader, p)
		switch {
		case err == nil:
			return
		case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
			s.err = ErrExhausted
		default:
			s.err = fmt.Errorf("cannot read the random source: %w", err)
		}
	}
	clear(p)
}

// Used returns the number of bits handed out so far.
func (s *Source) Used() uint64 { return s.loaded - uint64(s.held) }

// Err returns the first failure, if any.
func (s *Source) Err() error { return s.err }

// MarkStuck records ErrStuck, unless the source has already failed.
func (s *Source) MarkStuck() {
	if s.err == nil {
		s.err = ErrStuck
	}
}

// Attempts drives a loop that repeats until chance lets it out. If the loop
// runs to its end instead, the source has failed and Err says how.
func (s *Source) Attempts() iter.Seq[int] {
	return func(yield func(int) bool) {
		for attempt := 0; attempt < maxAttempts && s.err == nil; attempt++ {
			if !yield(attempt) {
				return
			}
		}
		s.MarkStuck()
	}
}
