package wordlist

import (
	"encoding/binary"
	"math/bits"
	"slices"
	"unicode"
	"unicode/utf8"
)

// Masks for treating a uint64 as eight bytes.
const (
	lowBits  = 0x0101010101010101
	highBits = 0x80 * lowBits
	caseBits = 0x20 * lowBits
)

// The marks in quickPath.letters that are not letters.
const (
	notYetSeen = iota
	notSimple
)

// A quickPath reads the lines that make up nearly all of a dictionary: letters
// of one or two bytes, and perhaps an apostrophe. It gives what parseLine would,
// and leaves every other line to it.
type quickPath struct {
	setCase, clearCase uint64
	// final says that a word of letters needs neither a capital nor a filter.
	final bool
	// letters maps a two-byte character to its two bytes once cleaned.
	letters [0x800]uint16
}

func newQuickPath(wordCase Case, unfiltered bool) quickPath {
	q := quickPath{final: unfiltered && wordCase != Title}
	if wordCase == Upper {
		q.clearCase = caseBits
	} else if wordCase != Keep {
		q.setCase = caseBits
	}
	return q
}

// parseQuickLines takes lines from text while it can, and returns the rest.
func (p *parser) parseQuickLines(text []byte) []byte {
	for {
		// Each word is built just behind the words so far, where it usually stays.
		start := len(p.words.text)
		p.words.text = slices.Grow(p.words.text, maxTokenBytes+16)
		word := p.words.text[start : start+maxTokenBytes+16]
		size, apostrophe := p.copyLetters(word, text)
		if size < 0 || text[size] != '\n' && text[size] != '\r' {
			return text
		}
		switch {
		case size == 0:
		case apostrophe && (word[0] == '\'' || word[size-1] == '\''):
			return text
		case apostrophe && !p.options.KeepApostrophes:
			p.dropped[Apostrophe]++
		case apostrophe || !p.quick.final:
			p.admit(word[:size])
		default:
			p.words.text = p.words.text[:start+size]
			p.words.spans = append(p.words.spans, span{uint32(start), uint32(start + size)})
		}
		text = text[size+1:]
	}
}

// copyLetters copies the simple letters and apostrophes that start text to word,
// in the right case. The size is -1 if they run too long, or too near text's end.
func (p *parser) copyLetters(word, text []byte) (size int, apostrophe bool) {
	q := &p.quick
	for size+18 <= len(text) && size <= maxTokenBytes {
		from, to := text[size:size+18], word[size:size+16]
		first, second := binary.LittleEndian.Uint64(from), binary.LittleEndian.Uint64(from[8:])
		binary.LittleEndian.PutUint64(to, first&^q.clearCase|q.setCase)
		binary.LittleEndian.PutUint64(to[8:], second&^q.clearCase|q.setCase)
		run := leadingLetters(first)
		run += leadingLetters(second) & -(run >> 3) // without a branch, which word lengths would defeat
		size += run

		switch stop := from[run]; {
		case size > maxTokenBytes:
		case stop == '\n':
			return size, apostrophe
		case stop == '\'':
			word[size], apostrophe = stop, true
			size++
		case stop&0xe0 == 0xc0 && from[run+1]&0xc0 == 0x80:
			r := rune(stop&0x1f)<<6 | rune(from[run+1]&0x3f)
			if q.letters[r] == notYetSeen {
				q.letters[r] = p.simpleLetter(r)
			}
			if q.letters[r] == notSimple {
				return size, apostrophe
			}
			binary.LittleEndian.PutUint16(word[size:], q.letters[r])
			size += 2
		case run < 16:
			return size, apostrophe
		}
	}
	return -1, false
}

// leadingLetters returns how many of eight bytes, from the lowest, are ASCII letters.
func leadingLetters(eight uint64) int {
	lower := (eight | caseBits) &^ highBits
	letters := (lower + (0x80-'a')*lowBits) &^ (lower + (0x7f-'z')*lowBits) &^ eight
	return bits.TrailingZeros64(^letters&highBits) >> 3
}

// simpleLetter asks the plain path what becomes of r. A letter is simple if that
// is one two-byte letter whatever its neighbours are, which rules out Σ.
func (p *parser) simpleLetter(r rune) uint16 {
	if r < utf8.RuneSelf || !unicode.IsLetter(r) || isApostrophe(r) || r == 'Σ' {
		return notSimple
	}
	cleaned, _ := p.cleaner.clean(utf8.AppendRune(nil, r))
	if result, size := utf8.DecodeRune(cleaned); len(cleaned) != 2 || size != 2 || !unicode.IsLetter(result) {
		return notSimple
	}
	return binary.LittleEndian.Uint16(cleaned)
}
