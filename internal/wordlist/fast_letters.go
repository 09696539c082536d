package wordlist

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"unicode/utf8"

	"xkpass/internal/word"
	"xkpass/internal/wordset"
)

// copyMargin is the extra room that the copy of a chunk needs, because it is written eight bytes at a time.
const copyMargin = 8

// A letterMap is a bitmap of the simple letters in a chunk: those that need no cleaning but a change of case.
// One pass copies the chunk with these letters recased, and marks every other byte as a stop.
// A word of simple letters then ends at the next stop, and can be used where it stands in the copy.
//
// Whether a character is simple is decided by word.Maker, when it first occurs.
// So the fast and the slow path cannot disagree.
type letterMap struct {
	maker   *word.Maker
	options *word.Options

	text      []byte
	stops     []byte // one bit for each byte of text; all beyond its end are set
	leads     []byte // the same for the bytes that start a character beyond ASCII
	afterMark int    // the offset after the last simple combining mark, or 0

	short [0x800]character         // the characters that take two bytes in UTF-8
	long  [0x100]*[0x100]character // those of three, in pages that are made on first use
}

// A character caches what word.Maker says about one non-ASCII character.
type character struct {
	class word.CharClass // zero until the character occurs
	bytes [3]byte        // of a letter or mark, once cleaned
}

// fill copies text to out, and finds its stops.
func (m *letterMap) fill(out, text []byte) {
	size := len(text)/8 + 16 // padded, so that eight bytes can be loaded from any offset in use
	m.text = text
	m.stops = reserve(m.stops, size)[:size]
	m.leads = reserve(m.leads, size)[:size]

	whole := len(text) &^ 7
	var tail [8]byte
	copy(tail[:], text[whole:])
	m.mapASCII(out, text[:whole], m.stops, m.leads)
	m.mapASCII(out[whole:], tail[:], m.stops[whole/8:], m.leads[whole/8:])
	for i := whole/8 + 1; i < size; i++ {
		m.stops[i] = 0xff
		m.leads[i] = 0
	}
	if letter, exists := m.maker.NotSimpleASCII(); exists {
		m.stopAtEach(letter)
	}
	m.mapBeyondASCII(out)
}

// stopAtEach makes a stop of an ASCII letter wherever it stands, which leaves its words to the slow path.
func (m *letterMap) stopAtEach(letter byte) {
	for at := 0; ; at++ {
		distance := bytes.IndexByte(m.text[at:], letter)
		if distance < 0 {
			return
		}
		at += distance
		m.stops[at/8] |= 1 << (at % 8)
	}
}

// mapASCII recases the ASCII letters of text, and marks every other byte as a stop.
//
// It treats eight bytes as one integer, with no branch that depends on them.
// A loop over single bytes takes 50% longer on a large dictionary.
// With the top bit of each byte cleared, adding 0x80-'a' sets that bit exactly if the byte is at least 'a'.
// The sum cannot carry into the next byte. The test for 'z' works the same way.
func (m *letterMap) mapASCII(out, text, stops, leads []byte) {
	const caseBits = 0x20 * lowBits // the one bit in which 'A' and 'a' differ
	var fold, set, unset uint64
	if !m.options.NoNames { // otherwise capitals are stops, which leaves their words to the slow path
		fold = caseBits
	}
	switch m.options.Case {
	case word.Keep:
	case word.Upper:
		unset = caseBits
	default:
		set = caseBits
	}
	stops = stops[:len(text)/8]
	leads = leads[:len(text)/8]
	for i := range stops {
		eight := binary.LittleEndian.Uint64(text[8*i : 8*i+8])
		small := eight&^highBits | fold
		fromA := small + (0x80-'a')*lowBits
		pastZ := small + (0x7f-'z')*lowBits
		letters := fromA &^ pastZ &^ eight & highBits
		theirCaseBits := letters >> 2
		binary.LittleEndian.PutUint64(out[8*i:8*i+8], eight&^(theirCaseBits&unset)|theirCaseBits&set)
		stops[i] = ^gather(letters)
		leads[i] = gather(eight & (eight << 1) & highBits) // a lead byte starts with the bits 11
	}
}

// gather packs the top bits of eight bytes into one byte. No other bit may be set.
// The product is a sum of shifted copies, each of which moves one of those bits into the highest byte.
func gather(topBits uint64) byte { return byte(topBits * 0x0002040810204081 >> 56) }

// mapBeyondASCII recases the simple non-ASCII letters, and clears the stops at their bytes.
func (m *letterMap) mapBeyondASCII(out []byte) {
	text := m.text
	m.afterMark = 0
	var spill uint64 // the bits of a letter that began in the previous 64 bytes
	for base := 0; base < len(text); base += 64 {
		letters := spill
		spill = 0
		for leads := binary.LittleEndian.Uint64(m.leads[base/8:]); leads != 0; leads &= leads - 1 {
			place := uint(bits.TrailingZeros64(leads)) % 64
			at := base + int(place)
			covered := uint64(0b11) // one bit for each byte of the character, if it is simple
			if c := m.shortCharacter(text[at:]); c != nil && c.class == word.SimpleLetter {
				*(*[2]byte)(out[at:]) = [2]byte(c.bytes[:2])
			} else {
				covered = 1<<m.mapCharacter(out, at, letters) - 1
			}
			letters |= covered << place
			spill = covered >> 1 >> (63 - place)
		}
		stops := m.stops[base/8:]
		binary.LittleEndian.PutUint64(stops, binary.LittleEndian.Uint64(stops)&^letters)
	}
}

// mapCharacter recases the non-ASCII character at the given offset. It returns its size if it is simple, or else 0.
// The bits of letters mark the simple characters found so far in the current 64 bytes.
func (m *letterMap) mapCharacter(out []byte, at int, letters uint64) (size uint) {
	c := m.shortCharacter(m.text[at:])
	size = 2
	if c == nil {
		c = m.longCharacter(m.text[at:])
		size = 3
	}
	if c == nil {
		return 0
	}
	if c.class == 0 {
		form, class := m.maker.Classify(m.text[at : at+int(size)])
		c.class = class
		copy(c.bytes[:], form)
	}
	switch c.class {
	case word.NotSimple:
		return 0
	case word.SimpleMark:
		if at == m.afterMark || !m.followsLetter(at, letters) {
			return 0
		}
		m.afterMark = at + int(size)
	case word.SimpleAccented:
		if word.TakesDiaeresis(m.text[at+int(size):]) {
			return 0
		}
	}
	*(*[2]byte)(out[at:]) = [2]byte(c.bytes[:2])
	if size == 3 {
		out[at+2] = c.bytes[2]
	}
	return size
}

// followsLetter reports whether the byte before at is part of a simple character. See mapCharacter for letters.
func (m *letterMap) followsLetter(at int, letters uint64) bool {
	before := at - 1
	if m.stops[before/8]>>(before%8)&1 == 0 {
		return true
	}
	return at%64 > 0 && letters>>(before%64)&1 != 0
}

// shortCharacter returns the entry for the character of two bytes that text starts with, or nil.
// In UTF-8, a lead byte 110xxxxx has one byte 10xxxxxx after it, and 1110xxxx has two.
func (m *letterMap) shortCharacter(text []byte) *character {
	if len(text) < 2 || text[0]&0xe0 != 0xc0 || utf8.RuneStart(text[1]) {
		return nil
	}
	return &m.short[int(text[0]&0x1f)<<6|int(text[1]&0x3f)]
}

// longCharacter returns the entry for the character of three bytes that text starts with, or nil.
func (m *letterMap) longCharacter(text []byte) *character {
	if len(text) < 3 || text[0]&0xf0 != 0xe0 || utf8.RuneStart(text[1]) || utf8.RuneStart(text[2]) {
		return nil
	}
	page := &m.long[text[0]<<4|text[1]&0x3f>>2]
	if *page == nil {
		*page = new([0x100]character)
	}
	return &(*page)[text[1]<<6|text[2]&0x3f]
}

// appendWords appends the runs of simple letters from at on, while each ends in a terminator before limit.
// It returns where the first other run starts.
func (m *letterMap) appendWords(spans []wordset.Span, at, limit int, terminators *byteSet) ([]wordset.Span, int) {
	text := m.text[:limit]
	base := at &^ 63
	stops := binary.LittleEndian.Uint64(m.stops[base/8:]) >> (at & 63) << (at & 63)
	for {
		for ; stops != 0; stops &= stops - 1 { // each round clears the lowest bit that is set
			end := base + bits.TrailingZeros64(stops)
			if end >= len(text) || !terminators[text[end]] || end-at > word.MaxBytes {
				return spans, at
			}
			if end > at {
				spans = append(spans, wordset.Span{Start: uint32(at), End: uint32(end)})
			}
			at = end + 1
		}
		base += 64
		stops = binary.LittleEndian.Uint64(m.stops[base/8:])
	}
}

// nextStop returns the offset of the first stop from at on.
// It may see only 57 bytes. If those have no stop it returns at, which leaves the long word to the slow path.
func (m *letterMap) nextStop(at int) int {
	return at + bits.TrailingZeros64(binary.LittleEndian.Uint64(m.stops[at>>3:])>>(at&7))&63
}

// A connector is a set of the characters that join the parts of a word.
type connector byte

const (
	hyphen connector = 1 << iota
	apostrophe
)

// wordEnd returns where the simple word at start ends, or start if there is none.
// A simple word is simple letters, with single hyphens or apostrophes between them.
func (m *letterMap) wordEnd(start int) (end int, connectors connector) {
	const curly = "’"
	end = m.nextStop(start)
	for end > start && end+1 < len(m.text) {
		between := hyphen
		next := end + 1
		switch b := m.text[end]; {
		case b == '-':
		case b == '\'':
			between = apostrophe
		case b == curly[0] && bytes.HasPrefix(m.text[end:], []byte(curly)):
			between = apostrophe
			next = end + len(curly)
		default:
			return end, connectors
		}
		stop := m.nextStop(next)
		if stop == next {
			break
		}
		end = stop
		connectors |= between
	}
	return end, connectors
}
