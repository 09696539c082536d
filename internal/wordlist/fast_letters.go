package wordlist

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"unicode/utf8"

	"xkpass/internal/word"
	"xkpass/internal/wordset"
)

// copyMargin is how much longer than a chunk its copy has to be, since that is written eight bytes at a time.
const copyMargin = 8

// A letterMap goes over a whole chunk once, copies it with its simple letters in
// the wanted case, and marks all other bytes as stops. After that, a word that is only
// simple letters is found by looking up the next stop, and is clean where it stands in the copy.
//
// The map learns which letters are simple by asking the plain path about each
// character when it first meets it, so the two cannot disagree.
type letterMap struct {
	maker   *word.Maker
	options *word.Options

	text      []byte
	stops     []byte // one bit for each byte of text; all beyond its end are set
	leads     []byte // the same for the bytes that start a character beyond ASCII
	afterMark int    // the place behind the last simple mark, or the start

	short [0x800]character         // the characters of two bytes
	long  [0x100]*[0x100]character // those of three, in pages that are made on first use
}

// A character is what the map knows of one beyond ASCII.
type character struct {
	simplicity word.Simplicity // zero until it has been met
	bytes      [3]byte         // of a letter or mark, once cleaned
}

// fill copies text to out, and finds its stops.
func (m *letterMap) fill(out, text []byte) {
	size := len(text)/8 + 16 // so that eight bytes can be loaded from any place in use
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
	m.mapBeyondASCII(out)
}

// mapASCII recases the ASCII letters of text, and marks every other byte as a stop.
//
// It treats eight bytes as one integer, and has no branch that depends on them: a
// loop over single bytes takes half as long again on a large dictionary. With the
// top bit of each byte cleared, adding 0x80-'a' to a byte sets that bit again just
// if the byte is 'a' or above, and cannot carry into the next byte. Likewise for 'z'.
func (m *letterMap) mapASCII(out, text, stops, leads []byte) {
	const caseBits = 0x20 * lowBits // the one bit in which 'A' and 'a' differ
	var fold, set, unset uint64
	if !m.options.NoNames { // otherwise capitals are stops, which leaves their words to the plain path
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

// gather packs the top bits of eight bytes into one byte; no other bit may be set.
// The product is a sum of shifted copies, which bring one of those bits to each place of the highest byte.
func gather(topBits uint64) byte { return byte(topBits * 0x0002040810204081 >> 56) }

// mapBeyondASCII recases the other simple letters, and takes their bytes off the stops.
func (m *letterMap) mapBeyondASCII(out []byte) {
	text := m.text
	m.afterMark = 0
	var spill uint64 // the bytes of a letter that began in the 64 before
	for base := 0; base < len(text); base += 64 {
		letters := spill
		spill = 0
		for leads := binary.LittleEndian.Uint64(m.leads[base/8:]); leads != 0; leads &= leads - 1 {
			place := uint(bits.TrailingZeros64(leads)) % 64
			at := base + int(place)
			covered := uint64(0b11) // one bit for each byte of the character, if it is simple
			if c := m.shortCharacter(text[at:]); c != nil && c.simplicity == word.SimpleLetter {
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

// mapCharacter recases any character beyond ASCII, and returns its size if it is
// simple, or else 0. Letters has those found so far among the current 64 bytes.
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
	if c.simplicity == 0 {
		form, simplicity := m.maker.Simplify(m.text[at : at+int(size)])
		c.simplicity = simplicity
		copy(c.bytes[:], form)
	}
	switch c.simplicity {
	case word.NotSimple:
		return 0
	case word.SimpleMark:
		if at == m.afterMark || !m.followsLetter(at, letters) {
			return 0
		}
		m.afterMark = at + int(size)
	}
	*(*[2]byte)(out[at:]) = [2]byte(c.bytes[:2])
	if size == 3 {
		out[at+2] = c.bytes[2]
	}
	return size
}

// followsLetter reports whether the byte before at is known to be no stop. Letters is as for mapCharacter.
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

// appendWords appends the runs of simple letters from at on, for as long as each
// stop between them is in enders and before limit. It returns where the first other run starts.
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

// nextStop returns the place of the first stop from at on. If none comes within
// 56 bytes it returns at, as for no word at all: so long a word is left to the plain path.
func (m *letterMap) nextStop(at int) int {
	return at + bits.TrailingZeros64(binary.LittleEndian.Uint64(m.stops[at>>3:])>>(at&7))&63
}

// A joint is what stands between the letters of a word.
type connector byte

const (
	hyphen connector = 1 << iota
	apostrophe
)

// wordEnd returns where the word at start ends, or start if there is none. A
// word is simple letters, with single hyphens or apostrophes between them.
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
