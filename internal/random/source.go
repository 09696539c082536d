// Package random turns a stream of random bytes into bits, exact integers and
// floats. It is the only importer of crypto/rand.
package random

import (
	"crypto/rand"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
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
	readAhead uint   // the least number of bytes to read at once
	buffer    []byte // with room to load a window at any bit in it
	next, end uint   // of the unread bits in buffer
	used      uint64
	err       error
}

// window is how many bytes 64 bits can touch.
const window = 9

// System returns the operating system's generator.
func System() *Source { return newSource(rand.Reader, 4096) }

// From returns a Source that takes no byte from r before it needs one of its bits.
func From(r io.Reader) *Source { return newSource(r, 0) }

func newSource(r io.Reader, readAhead uint) *Source {
	return &Source{reader: r, readAhead: readAhead, buffer: make([]byte, readAhead+3*window)}
}

// Bits returns the next n bits as an integer, for n up to 64.
func (s *Source) Bits(n uint) uint64 {
	if s.next+n > s.end {
		s.refill(n)
	}
	// The wanted bits start after the spent ones of the window's first byte. Shift
	// those out, fill up from the ninth byte, and keep the top n of the 64.
	bytes := (*[window]byte)(s.buffer[s.next/8:])
	spent := s.next % 8
	s.next += n
	s.used += uint64(n)
	return (binary.BigEndian.Uint64(bytes[:])<<spent | uint64(bytes[8])<<spent>>8) >> (64 - n)
}

// refill moves the unread bytes to the front of the buffer, and reads enough behind them for wantBits.
func (s *Source) refill(wantBits uint) {
	kept := uint(copy(s.buffer, s.buffer[s.next/8:s.end/8]))
	s.next %= 8
	fresh := s.buffer[kept:max((s.next+wantBits+7)/8, kept+s.readAhead)]
	s.end = 8 * (kept + uint(len(fresh)))
	if s.err == nil {
		_, err := io.ReadFull(s.reader, fresh)
		switch {
		case err == nil:
			return
		case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
			s.err = ErrExhausted
		default:
			s.err = fmt.Errorf("cannot read the random source: %w", err)
		}
	}
	clear(fresh)
}

// Used returns the number of bits handed out so far.
func (s *Source) Used() uint64 { return s.used }

// Err returns the first failure, if any.
func (s *Source) Err() error { return s.err }

// MarkStuck records ErrStuck, unless the source has already failed.
func (s *Source) MarkStuck() {
	if s.err == nil {
		s.err = ErrStuck
	}
}

// Allows bounds a loop that repeats until chance lets it out; attempts count
// from 0. Once it says no, the source has failed and Err says how.
func (s *Source) Allows(attempt int) bool {
	if attempt >= maxAttempts {
		s.MarkStuck()
	}
	return s.err == nil
}
