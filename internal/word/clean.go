package word

import (
	"bytes"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"
	"golang.org/x/text/transform"
	"golang.org/x/text/unicode/norm"
)

// A cleaner puts trimmed tokens into their printed form. Its results alias the
// token or its own buffers, and last until its next call.
type cleaner struct {
	wordCase Case
	language Language
	caser    transform.Transformer // made on first use

	visible, composed, recased, titled []byte
}

// clean returns word in NFC and in upper, lower or its own case, without
// invisible characters or ligatures. The capital of Title is left to capitalise.
func (c *cleaner) clean(word []byte) (cleaned []byte, printable bool) {
	if isASCII(word) && !c.leavesASCII(word) {
		return c.recaseASCII(word), !bytes.ContainsFunc(word, unicode.IsControl)
	}
	c.visible = c.visible[:0]
	for len(word) > 0 {
		r, size := utf8.DecodeRune(word)
		switch {
		case r == nonJoiner && breaksJoining(c.visible, word[size:]):
			c.visible = append(c.visible, word[:size]...)
		case isInvisible(r):
		case isUnprintable(r):
			return nil, false
		case len(c.visible) == 0 && joinsBackwards(r, word):
			return nil, false
		case isLigature(r):
			c.visible = norm.NFKC.Append(c.visible, word[:size]...)
		default:
			c.visible = append(c.visible, word[:size]...)
		}
		word = word[size:]
	}
	composed := c.compose(c.visible)
	if c.wordCase == Keep {
		return composed, true
	}
	return c.compose(c.recase(composed)), true
}

// letterLeavingASCII returns the ASCII letter that recasing turns into a letter beyond ASCII, if there is one.
func (c *cleaner) letterLeavingASCII() (letter byte, exists bool) {
	switch {
	case !c.language.hasDottedI() || c.wordCase == Keep:
		return 0, false
	case c.wordCase == Upper:
		return 'i', true
	}
	return 'I', true
}

func (c *cleaner) leavesASCII(word []byte) bool {
	letter, exists := c.letterLeavingASCII()
	return exists && bytes.IndexByte(word, letter) >= 0
}

func (c *cleaner) dropsAccents() bool { return c.language == greek && c.wordCase == Upper }

// isLigature reports whether r is one character for letters that people see and type one by one.
// The Dutch dictionary has ligatures, and so does text from a PDF.
// Letters in their own right, such as æ and œ, do not count.
func isLigature(r rune) bool {
	return strings.ContainsRune("ĲĳǄǅǆǇǈǉǊǋǌǱǲǳﬀﬁﬂﬃﬄﬅﬆ", r)
}

// nonJoiner keeps two letters from being joined. In Persian that is part of the spelling.
const nonJoiner = '\u200c'

// breaksJoining reports whether a nonJoiner between before and after stands between letters of the Arabic script.
func breaksJoining(before, after []byte) bool {
	previous, _ := utf8.DecodeLastRune(bytes.TrimRightFunc(before, unicode.IsMark))
	next, _ := utf8.DecodeRune(after)
	isArabicLetter := func(r rune) bool { return unicode.IsLetter(r) && unicode.Is(unicode.Arabic, r) }
	return isArabicLetter(previous) && isArabicLetter(next)
}

// joinsBackwards reports whether r, which starts text, would merge into a
// separator or word printed before it.
func joinsBackwards(r rune, text []byte) bool {
	return unicode.IsMark(r) || !norm.NFC.Properties(text).BoundaryBefore()
}

func (c *cleaner) compose(word []byte) []byte {
	if norm.NFC.QuickSpan(word) == len(word) {
		return word
	}
	c.composed = norm.NFC.Append(c.composed[:0], word...)
	return c.composed
}

func (c *cleaner) recaseASCII(word []byte) []byte {
	if c.wordCase == Keep {
		return word
	}
	c.recased = c.recased[:0]
	for _, b := range word {
		if c.wordCase == Upper {
			c.recased = append(c.recased, byte(unicode.ToUpper(rune(b))))
		} else {
			c.recased = append(c.recased, byte(unicode.ToLower(rune(b))))
		}
	}
	return c.recased
}

// recase applies Unicode's full mappings, such as ß to SS and Σ to a final ς.
func (c *cleaner) recase(word []byte) []byte {
	if c.caser == nil {
		c.caser = c.newCaser()
	}
	if c.dropsAccents() {
		word = withoutGreekAccents(word)
	}
	// A caser that runs out of room forgets the letters before a Σ, so give it all it can need.
	c.recased = slices.Grow(c.recased[:0], 3*len(word))
	c.recased, _, _ = transform.Append(c.caser, c.recased, word) // fails only on a partial input
	// The small form of the Turkish İ would be i with a second dot, which nobody can type.
	if dotted := []byte("i\u0307"); bytes.Contains(c.recased, dotted) {
		return bytes.ReplaceAll(c.recased, dotted, []byte("i"))
	}
	return c.recased
}

func (c *cleaner) newCaser() cases.Caser {
	tag := language.Und // not Greek, whose caser would drop the diaeresis too
	if c.language.hasDottedI() {
		tag = language.Turkish
	}
	if c.wordCase == Upper {
		return cases.Upper(tag)
	}
	return cases.Lower(tag)
}

// capitalise gives a cleaned word its capital, if the case is Title.
func (c *cleaner) capitalise(word []byte) []byte {
	if c.wordCase != Title {
		return word
	}
	c.titled = c.language.appendCapitalised(c.titled[:0], word)
	return c.compose(c.titled)
}
