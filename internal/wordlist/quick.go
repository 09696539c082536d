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
	caseBits = 0x20 * lowBits
)

// The marks in quickPath.letters that are not letters.
const (
	notYetSeen = iota
	notSimple
)

// blockSize is how many bytes the quick path takes at once: one for each bit of a mask.
const blockSize = 64

// A block has one byte more, for a letter that starts in its last.
type block [blockSize + 1]byte

// A quickPath reads the lines that make up nearly all of a dictionary: letters
// of one or two bytes, and perhaps an apostrophe. It gives what parseLine would,
// and leaves every other line to it.
type quickPath struct {
	setCase, clearCase uint64
	// final says that a line without an apostrophe needs neither a capital nor a
	// filter, and that one with is dropped.
	final   bool
	scratch block
	// letters maps a two-byte character to its two bytes once cleaned.
	letters [0x800]uint16
}

func (q *quickPath) prepare(wordCase Case, final bool) {
	q.final = final
	if wordCase == Upper {
		q.clearCase = caseBits
	} else if wordCase != Keep {
		q.setCase = caseBits
	}
}

// parseQuickLines takes lines from text while it can, and returns the rest.
func (p *parser) parseQuickLines(text []byte) []byte {
	for len(text) > blockSize {
		recased := &p.quick.scratch
		if p.quick.final { // then it can be built where it will stay
			p.words.text = slices.Grow(p.words.text, len(block{}))
			recased = (*block)(p.words.text[len(p.words.text):cap(p.words.text)])
		}
		ends, apostrophes := p.proveBlock(recased, (*block)(text))
		switch {
		case ends == 0:
			return text
		case p.quick.final:
			p.addBlock(ends, apostrophes)
		default:
			p.admitBlock(recased, ends, apostrophes)
		}
		text = text[bits.Len64(ends):]
	}
	return text
}

// proveBlock copies text to recased, and returns masks of its bytes: the ends of
// the lines up to the first that is not simple, and the apostrophes.
func (p *parser) proveBlock(recased, text *block) (ends, apostrophes uint64) {
	q := &p.quick
	ends, others := q.copyBlock(recased, text)
	for others &^= ends; others != 0; others &= others - 1 {
		at := bits.TrailingZeros64(others) % blockSize
		switch b, bit := text[at], others&-others; {
		case b&0xe0 == 0xc0 && text[at+1]&0xc0 == 0x80:
			r := rune(b&0x1f)<<6 | rune(text[at+1]&0x3f)
			if q.letters[r] == notYetSeen {
				q.letters[r] = p.simpleLetter(r)
			}
			if q.letters[r] == notSimple {
				ends, others = ends&(bit-1), 0
			}
			binary.LittleEndian.PutUint16(recased[at:], q.letters[r])
			others &= others - 1
		case b == '\'':
			recased[at], apostrophes = b, apostrophes|bit
		case b == '\r':
			ends |= bit
		default:
			ends, others = ends&(bit-1), 0
		}
	}
	// At either end of a word an apostrophe is a quote, to be trimmed.
	if quotes := apostrophes & (1 | ends<<1 | ends>>1); quotes != 0 {
		ends &= quotes&-quotes - 1
	}
	return ends, apostrophes
}

// copyBlock copies text as if it were all ASCII letters, and returns masks of
// the LFs and of all bytes that are no such letters.
func (q *quickPath) copyBlock(recased, text *block) (lineFeeds, others uint64) {
	setCase, keep := q.setCase, ^q.clearCase
	for at := 0; at <= blockSize-16; at += 16 {
		first, second := binary.LittleEndian.Uint64(text[at:at+8]), binary.LittleEndian.Uint64(text[at+8:at+16])
		binary.LittleEndian.PutUint64(recased[at:at+8], first&keep|setCase)
		binary.LittleEndian.PutUint64(recased[at+8:at+16], second&keep|setCase)
		lineFeeds = lineFeeds>>16 | gather(lineFeedsIn(first))<<48 | gather(lineFeedsIn(second))<<56
		others = others>>16 | gather(othersIn(first))<<48 | gather(othersIn(second))<<56
	}
	return lineFeeds, others
}

// gather returns the high bits of eight bytes, side by side.
func gather(eight uint64) uint64 { return (eight & highBits) * 0x0002040810204081 >> 56 }

// lineFeedsIn and othersIn answer in the high bit of each byte. With that bit
// cleared first, a sum sets it if the byte reaches a bound.
func lineFeedsIn(eight uint64) uint64 {
	return ^((eight&^highBits ^ '\n'*lowBits) + 0x7f*lowBits | eight)
}

func othersIn(eight uint64) uint64 {
	lower := eight&^highBits | caseBits
	return ^(lower + (0x80-'a')*lowBits) | (lower + (0x7f-'z')*lowBits) | eight
}

// addBlock adds the lines of a block that stands behind the words so far, bar those with an apostrophe.
func (p *parser) addBlock(ends, apostrophes uint64) {
	base, spans := uint32(len(p.words.text)), p.words.spans
	p.words.text = p.words.text[:len(p.words.text)+bits.Len64(ends)]
	for start := base; ends != 0; ends &= ends - 1 {
		end, line := base+uint32(bits.TrailingZeros64(ends)), ends^(ends-1)
		if apostrophes&line != 0 {
			p.dropped[Apostrophe]++
		} else if end > start {
			spans = append(spans, Span{start, end})
		}
		start, apostrophes = end+1, apostrophes&^line
	}
	p.words.spans = spans
}

// admitBlock takes the block's lines through the filters.
func (p *parser) admitBlock(recased *block, ends, apostrophes uint64) {
	for start := 0; ends != 0; ends &= ends - 1 {
		end, line := bits.TrailingZeros64(ends), ends^(ends-1)
		if end > start {
			p.admit(recased[start:end], apostrophes&line != 0)
		}
		start, apostrophes = end+1, apostrophes&^line
	}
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
