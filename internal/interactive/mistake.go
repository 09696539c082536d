package interactive

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"xkpass/internal/console"
	"xkpass/internal/phrase"
)

// The escape codes for reverse video. A marker of printed characters could be taken for a part of the passphrase.
const markOn, markOff = "\x1b[7m", "\x1b[27m"

// describeMistake shows p with the first wrong word marked, or the first wrong character if that is in no word.
func describeMistake(p *phrase.Phrase, typed []byte) string {
	at := 0
	for at < len(p.Text) {
		_, size := utf8.DecodeRune(p.Text[at:])
		if !bytes.HasPrefix(typed[at:], p.Text[at:at+size]) {
			break
		}
		at += size
	}
	mark := func(start, end int, where string) string {
		return visible(p.Text[:start]) + markOn + visible(p.Text[start:end]) + markOff + visible(p.Text[end:]) +
			"\n\nNot quite. The first mistake is " + where + "."
	}

	next, _ := utf8.DecodeRune(typed[at:])
	spans := p.Spans()
	for i, span := range spans {
		start, end := int(span.Start), int(span.End)
		touchesNext := i+1 < len(spans) && spans[i+1].Start == span.End
		isLengthened := at == end && unicode.IsLetter(next) && !touchesNext // as in "horses" for "horse"
		if at < end || isLengthened {
			return mark(min(start, at), end, fmt.Sprint("in word ", i+1))
		}
	}
	if at == len(p.Text) {
		return mark(at, at, "that you typed more after its end")
	}
	_, size := utf8.DecodeRune(p.Text[at:])
	return mark(at, at+size, fmt.Sprint("at character ", utf8.RuneCount(p.Text[:at])+1))
}

// visible spells out the control characters that a separator may have, since they would upset the screen.
func visible(text []byte) string {
	var shown strings.Builder
	for _, r := range string(text) {
		if unicode.IsControl(r) {
			shown.WriteString(console.Escape(string(r)))
		} else {
			shown.WriteRune(r)
		}
	}
	return shown.String()
}
