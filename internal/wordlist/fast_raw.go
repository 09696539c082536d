package wordlist

import (
	"bytes"
	"encoding/binary"
)

// notSpace masks the bits that are zero in all ASCII white space.
// They are also zero in some punctuation and control characters, but never in a letter or digit.
const notSpace = 0xd0

// onlyFullLines reports whether text certainly consists of lines that end in LF and are not blank.
// Then it has as many words as LFs, and need not be split.
//
// A blank line shows as two bytes of white space in a row, counting the LFs, or as one at the very start.
// Punctuation before an LF can look the same, but that only means that the text is split after all.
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

// spacePairs returns a number with one of highBits set if two adjacent bytes of nine may be white space.
// It ORs each byte with the next and applies notSpace, so that such a pair leaves a zero byte.
// Subtracting 1 from every byte then turns the top bit of a zero byte from clear to set.
// Without a zero byte, no top bit changes that way.
func spacePairs(nine []byte) uint64 {
	pairs := (binary.LittleEndian.Uint64(nine) | binary.LittleEndian.Uint64(nine[1:])) & (notSpace * lowBits)
	return (pairs - lowBits) &^ pairs
}
