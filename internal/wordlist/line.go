package wordlist

import (
	"bytes"
	"unicode"
	"unicode/utf8"
)

const maxTokenBytes = 256

func hasLineBreak(text []byte) bool {
	return bytes.IndexByte(text, '\n') >= 0 || bytes.IndexByte(text, '\r') >= 0
}

// cutLine splits text at its first LF or CR. CRLF leaves an empty line between.
func cutLine(text []byte) (line, rest []byte) {
	for i, b := range text {
		if b == '\n' || b == '\r' {
			return text[:i], text[i+1:]
		}
	}
	return text, nil
}

func splitsTokens(r rune) bool { return r == ',' || r == ';' || unicode.IsSpace(r) }

// A lineState is what the part of a line read so far has shown.
type lineState struct {
	begun     bool // it has more than white space
	comment   bool
	hasWord   bool
	hasNumber bool // before its first word
	inToken   bool // the part ended inside an oversize token
}

// after returns the state once piece, the next part of the line, is read too.
func (s lineState) after(piece []byte, hunspell bool) lineState {
	if !s.begun {
		visible := bytes.TrimLeftFunc(piece, func(r rune) bool { return unicode.IsSpace(r) || isInvisible(r) })
		s.begun = len(visible) > 0
		s.comment = s.begun && (isComment(visible) || hunspell && piece[0] == '\t')
	}
	if s.comment || s.hasWord {
		return s
	}
	for token, rest := s.firstToken(piece); len(token) > 0; token, rest = cutToken(rest) {
		switch word := trimToken(token); {
		case len(token) > maxTokenBytes || len(word) == 0:
		case isNumber(word):
			s.hasNumber = true
		default:
			s.hasWord = true
			return s
		}
	}
	return s
}

// isComment also covers the lines that only mark a format: Markdown's code fence and Excel's "sep=;".
func isComment(line []byte) bool {
	return line[0] == '#' || bytes.HasPrefix(line, []byte("```")) || len(line) == 5 && bytes.HasPrefix(line, []byte("sep="))
}

// firstToken is cutToken for the first token that starts in piece.
func (s lineState) firstToken(piece []byte) (token, rest []byte) {
	if s.inToken {
		piece = piece[tokenLength(piece):]
	}
	return cutToken(piece)
}

// cutToken returns the first token of text, which is empty if there is none.
func cutToken(text []byte) (token, rest []byte) {
	text = bytes.TrimLeftFunc(text, splitsTokens)
	end := tokenLength(text)
	return text[:end], text[end:]
}

func tokenLength(text []byte) (length int) {
	for length < len(text) {
		if ';' < text[length] && text[length] < utf8.RuneSelf {
			length++
			continue
		}
		r, size := utf8.DecodeRune(text[length:])
		if splitsTokens(r) {
			break
		}
		length += size
	}
	return length
}

// cutLabel removes the number from a line of the form "11111 entry". The entry may
// itself be a number or only punctuation, as in Diceware lists.
func cutLabel(line []byte) (entry []byte, found bool) {
	line = bytes.TrimSpace(line)
	end := bytes.IndexFunc(line, unicode.IsSpace)
	if end < 0 {
		return nil, false
	}
	label, entry := line[:end], bytes.TrimSpace(line[end:])
	return entry, isNumber(label) && !bytes.ContainsAny(label, ",;") && !bytes.ContainsFunc(entry, unicode.IsSpace)
}
