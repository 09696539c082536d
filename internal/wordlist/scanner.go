package wordlist

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A scanner is the fast way from text to words, in every format. It goes over a
// whole chunk once, copies it with its simple letters in the wanted case, and
// marks all other bytes as stops. After that, a word that is only simple letters
// is found by looking up the next stop, and is clean where it stands in the copy.
//
// A letter is simple if cleaning makes it one letter of the same size in bytes,
// whatever its neighbours are. The scanner learns which are by asking the cleaner
// about each character when it first meets it, so the two cannot disagree.
type scanner struct {
	cleaner *cleaner
	// refusesCapitals makes capitals stops, which leaves their words to the plain path.
	refusesCapitals bool

	text      []byte
	stops     []byte // one bit for each byte of text; all beyond its end are set
	leads     []byte // the same for the bytes that start a character beyond ASCII
	afterMark int    // the place behind the last simple mark, or the start

	short [0x800]character         // the characters of two bytes
	long  [0x100]*[0x100]character // those of three, in pages that are made on first use
}

// A character is what the scanner knows of one beyond ASCII.
type character struct {
	kind  characterKind
	bytes [3]byte // of a letter or mark, once cleaned
}

type characterKind byte

const (
	notYetSeen characterKind = iota
	simpleLetter
	// A simpleMark is a combining mark that never merges with the letter before it.
	// After another mark it may have to be reordered, so there it is not simple.
	simpleMark
	notSimple
)

// scan copies text to out, which has room for eight bytes more, and finds its stops.
func (s *scanner) scan(out, text []byte) {
	size := len(text)/8 + 16 // so that eight bytes can be loaded from any place in use
	s.text, s.stops, s.leads = text, reserve(s.stops, size)[:size], reserve(s.leads, size)[:size]
	whole := len(text) &^ 7
	var tail [8]byte
	copy(tail[:], text[whole:])
	s.scanASCII(out, text[:whole], s.stops, s.leads)
	s.scanASCII(out[whole:], tail[:], s.stops[whole/8:], s.leads[whole/8:])
	for i := whole/8 + 1; i < size; i++ {
		s.stops[i], s.leads[i] = 0xff, 0
	}
	s.scanBeyondASCII(out)
}

// scanASCII recases the ASCII letters of text, and marks every other byte as a stop.
//
// It treats eight bytes as one integer, and has no branch that depends on them: a
// loop over single bytes takes half as long again on a large dictionary. With the
// top bit of each byte cleared, adding 0x80-'a' to a byte sets that bit again just
// if the byte is 'a' or above, and cannot carry into the next byte. Likewise for 'z'.
func (s *scanner) scanASCII(out, text, stops, leads []byte) {
	const caseBits = 0x20 * lowBits // the one bit in which 'A' and 'a' differ
	var fold, set, unset uint64
	if !s.refusesCapitals {
		fold = caseBits
	}
	if s.cleaner.recaseByte('A') == 'a' {
		set = caseBits
	}
	if s.cleaner.recaseByte('a') == 'A' {
		unset = caseBits
	}
	stops, leads = stops[:len(text)/8], leads[:len(text)/8]
	for i := range stops {
		eight := binary.LittleEndian.Uint64(text[8*i : 8*i+8])
		small := eight&^highBits | fold
		letters := (small + (0x80-'a')*lowBits) &^ (small + (0x7f-'z')*lowBits) &^ eight & highBits
		binary.LittleEndian.PutUint64(out[8*i:8*i+8], eight&^(letters>>2&unset)|letters>>2&set)
		stops[i], leads[i] = ^gather(letters), gather(eight&(eight<<1)&highBits) // a lead byte starts with the bits 11
	}
}

// gather packs the top bits of eight bytes into one byte; no other bit may be set.
// The product is a sum of shifted copies, which bring one of those bits to each place of the highest byte.
func gather(topBits uint64) byte { return byte(topBits * 0x0002040810204081 >> 56) }

// scanBeyondASCII recases the other simple letters, and takes their bytes off the stops.
func (s *scanner) scanBeyondASCII(out []byte) {
	text := s.text
	s.afterMark = 0
	var spill uint64 // the bytes of a letter that began in the 64 before
	for base := 0; base < len(text); base += 64 {
		letters := spill
		spill = 0
		for leads := binary.LittleEndian.Uint64(s.leads[base/8:]); leads != 0; leads &= leads - 1 {
			place := uint(bits.TrailingZeros64(leads)) % 64
			at, covered := base+int(place), uint64(0b11)
			if c := s.shortCharacter(text[at:]); c != nil && c.kind == simpleLetter {
				*(*[2]byte)(out[at:]) = [2]byte(c.bytes[:2])
			} else {
				covered = 1<<s.scanCharacter(out, at, letters) - 1
			}
			letters, spill = letters|covered<<place, covered>>1>>(63-place)
		}
		binary.LittleEndian.PutUint64(s.stops[base/8:], binary.LittleEndian.Uint64(s.stops[base/8:])&^letters)
	}
}

// scanCharacter recases any character beyond ASCII, and returns its size if it is
// simple, or else 0. Letters has those found so far among the current 64 bytes.
func (s *scanner) scanCharacter(out []byte, at int, letters uint64) (size uint) {
	c := s.shortCharacter(s.text[at:])
	if size = 2; c == nil {
		c, size = s.longCharacter(s.text[at:]), 3
	}
	if c == nil {
		return 0
	}
	if c.kind == notYetSeen {
		*c = s.learn(s.text[at : at+int(size)])
	}
	switch c.kind {
	case notSimple:
		return 0
	case simpleMark:
		if at == s.afterMark || s.stops[(at-1)/8]>>((at-1)%8)&1 != 0 && (at%64 == 0 || letters>>((at-1)%64)&1 == 0) {
			return 0 // no letter stands before it
		}
		s.afterMark = at + int(size)
	}
	if out[at], out[at+1] = c.bytes[0], c.bytes[1]; size == 3 {
		out[at+2] = c.bytes[2]
	}
	return size
}

// shortCharacter returns the entry for the character of two bytes that text starts with, or nil.
// In UTF-8, a lead byte 110xxxxx has one byte 10xxxxxx after it, and 1110xxxx has two.
func (s *scanner) shortCharacter(text []byte) *character {
	if len(text) < 2 || text[0]&0xe0 != 0xc0 || text[1]&0xc0 != 0x80 {
		return nil
	}
	return &s.short[int(text[0]&0x1f)<<6|int(text[1]&0x3f)]
}

// longCharacter returns the entry for the character of three bytes that text starts with, or nil.
func (s *scanner) longCharacter(text []byte) *character {
	if len(text) < 3 || text[0]&0xf0 != 0xe0 || text[1]&0xc0 != 0x80 || text[2]&0xc0 != 0x80 {
		return nil
	}
	page := &s.long[text[0]<<4|text[1]&0x3f>>2]
	if *page == nil {
		*page = new([0x100]character)
	}
	return &(*page)[text[1]<<6|text[2]&0x3f]
}

// appendWords appends the runs of simple letters from at on, for as long as each
// stop between them is in enders and before limit. It returns where the first other run starts.
func (s *scanner) appendWords(spans []Span, at, limit int, enders *byteSet) ([]Span, int) {
	text := s.text[:limit]
	base := at &^ 63
	for stops := binary.LittleEndian.Uint64(s.stops[base/8:]) >> (at & 63) << (at & 63); ; {
		for ; stops != 0; stops &= stops - 1 { // each round clears the lowest bit that is set
			end := base + bits.TrailingZeros64(stops)
			if end >= len(text) || !enders[text[end]] || end-at > maxEntryBytes {
				return spans, at
			}
			if end > at {
				spans = append(spans, Span{uint32(at), uint32(end)})
			}
			at = end + 1
		}
		base += 64
		stops = binary.LittleEndian.Uint64(s.stops[base/8:])
	}
}

// nextStop returns the place of the first stop from at on. If none comes within
// 56 bytes it returns at, as for no word at all: so long a word is left to the plain path.
func (s *scanner) nextStop(at int) int {
	return at + bits.TrailingZeros64(binary.LittleEndian.Uint64(s.stops[at>>3:])>>(at&7))&63
}

// A joint is what stands between the letters of a scanned word.
type joint byte

const (
	hyphen joint = 1 << iota
	apostrophe
)

// wordEnd returns where the word at start ends, or start if there is none. A
// word is simple letters, with single hyphens or apostrophes between them.
func (s *scanner) wordEnd(start int) (end int, joints joint) {
	for end = s.nextStop(start); end > start && end+1 < len(s.text); {
		between, next := hyphen, end+1
		switch b := s.text[end]; {
		case b == '-':
		case b == '\'':
			between = apostrophe
		case b == "’"[0] && bytes.HasPrefix(s.text[end:], []byte("’")):
			between, next = apostrophe, end+len("’")
		default:
			return end, joints
		}
		stop := s.nextStop(next)
		if stop == next {
			break
		}
		end, joints = stop, joints|between
	}
	return end, joints
}

// learn asks the cleaner what becomes of a character.
func (s *scanner) learn(encoded []byte) character {
	r, size := utf8.DecodeRune(encoded)
	// The lower case of Σ depends on its place in the word.
	if size != len(encoded) || r == 'Σ' || isApostrophe(r) || s.refusesCapitals && isCapital(r) || !neverMerges(encoded) {
		return character{kind: notSimple}
	}
	cleaned, _ := s.cleaner.clean(append([]byte("0"), encoded...)) // a mark cannot start a word
	if len(cleaned) != 1+size || utf8.RuneCount(cleaned) != 2 || !neverMerges(cleaned[1:]) {
		return character{kind: notSimple}
	}
	c := character{kind: notSimple}
	copy(c.bytes[:], cleaned[1:])
	switch {
	case unicode.IsLetter(r) && !joinsBackwards(r, encoded):
		c.kind = simpleLetter
	case unicode.IsMark(r):
		c.kind = simpleMark
	}
	return c
}

// neverMerges reports whether NFC leaves a character as it is, whatever letter stands before it.
func neverMerges(encoded []byte) bool { return norm.NFC.QuickSpan(encoded) == len(encoded) }
