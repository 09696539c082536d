package wordlist

import (
	"bytes"
	"unicode"
	"unicode/utf8"
)

// recogniseText takes any list that the other formats have left. One that is
// nearly all lines of one to three words may have been meant as one entry a line,
// and is read so if it is sorted and most lines have one word.
func recogniseText(h *head, forced bool) (*layout, error) {
	const fewestSorted, fewestUnsorted = 5, 10
	text := &layout{parseLine: (*parser).addText}
	if forced {
		return text, nil
	}
	shape := h.lineShape()
	if (shape.single+shape.phrases)*10 < shape.total*9 || shape.total < fewestSorted {
		return text, nil
	}
	switch sorted, mostlySingle := h.isSorted(), shape.single*2 > shape.total; {
	case sorted && mostlySingle:
		return &layout{Reading: Reading{Format: LinesFormat, Guess: PhrasesKeptWhole}, parseLine: (*parser).parseEntryLine}, nil
	case sorted, mostlySingle && shape.total >= fewestUnsorted:
		text.Guess = PhrasesSplit
	}
	return text, nil
}

// addText adds the words of a line of running text, or of a piece of one.
func (p *parser) addText(text []byte) {
	for len(text) > 0 {
		if start := p.placeOf(text); start >= 0 {
			text = text[p.addScannedWords(start, start+len(text), &p.endsToken)-start:]
		}
		var token []byte
		if token, text = cutToken(text); len(token) > 0 {
			p.addToken(token)
		}
	}
}

func (p *parser) addToken(token []byte) {
	if len(token) > maxEntryBytes {
		p.drop(Oversize)
		return
	}
	word := trimPunctuation(token)
	switch _, scanned := p.addIfScanned(word); {
	case scanned:
	case !p.layout.numbersAreWords && isNumber(word):
		p.drop(Number)
	case bytes.ContainsFunc(word, isBracketOrQuote):
		p.drop(Brackets)
	default:
		p.addWord(word)
	}
}

// cutToken splits text at the first thing that separates words. The token may be empty.
func cutToken(text []byte) (token, rest []byte) {
	for at := 0; at < len(text); {
		r, size := utf8.DecodeRune(text[at:])
		if r == '-' && at+1 < len(text) && text[at+1] == '-' {
			return text[:at], bytes.TrimLeft(text[at:], "-")
		}
		if splitsText(r) {
			return text[:at], text[at+size:]
		}
		at += size
	}
	return text, nil
}

// splitsText covers white space, dashes, slashes and the sentence punctuation of every script.
func splitsText(r rune) bool {
	if r < utf8.RuneSelf {
		return endsToken(byte(r))
	}
	return '‒' <= r && r <= '―' || r == '…' || unicode.IsSpace(r) || unicode.Is(unicode.Terminal_Punctuation, r)
}

// endsToken is splitsText for ASCII.
func endsToken(b byte) bool {
	switch b {
	case ' ', '\t', '\n', '\v', '\f', '\r', ',', '.', ';', ':', '!', '?', '/', '|', '=':
		return true
	}
	return false
}

func isBracketOrQuote(r rune) bool {
	return r == '"' || r == '<' || r == '>' || !isApostrophe(r) && unicode.In(r, unicode.Ps, unicode.Pe, unicode.Pi, unicode.Pf)
}
