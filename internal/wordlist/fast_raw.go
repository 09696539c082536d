package wordlist

import (
	"bytes"
	"encoding/binary"
)

// notSpace is the bits that are zero in every byte of ASCII white space. They are
// all zero in some punctuation and control characters too, but in no letter or digit.
const notSpace = 0xd0

// onlyFullLines reports whether text is certain to be lines that are not blank,
// each ended by an LF. Then it has as many words as LFs, and need not be split.
//
// A blank line is white space and its LF, after the LF of the line before. So it
// shows as two bytes of white space in a row, or as one at the very start. A false
// alarm, as from punctuation before an LF, only means that the text is split.
func onlyFullLines(text []byte) bool {
	if !bytes.HasSuffix(text, []byte("\n")) || text[0]&notSpace == 0 || bytes.IndexByte(text, '\r') >= 0 {
		return false
	}
	var found uint64
	for ; len(text) > 32; text = text[32:] {
		block := (*[33]byte)(text)
		found |= spacePairs(block[0:9]) | spacePairs(block[8:17]) | spacePairs(block[16:25]) | spacePairs(block[24:33])
	}
	for i := 1; i < len(text); i++ {
		if (text[i-1]|text[i])&notSpace == 0 {
			return false
		}
	}
	return found&highBits == 0
}

// A uint64 can be treated as eight bytes. These have the lowest and the highest bit of each.
const (
	lowBits  = 0x0101010101010101
	highBits = 0x80 * lowBits
)

// spacePairs returns a number with one of highBits set if two of nine bytes in a
// row may be white space. It ORs each of eight bytes with its neighbour and masks
// them, so that such a pair leaves a zero byte. Subtracting 1 from every byte sets
// the highest bit of a zero one, which was clear before; without a zero byte, no highest bit goes from clear to set.
func spacePairs(nine []byte) uint64 {
	pairs := (binary.LittleEndian.Uint64(nine) | binary.LittleEndian.Uint64(nine[1:])) & (notSpace * lowBits)
	return (pairs - lowBits) &^ pairs
}
