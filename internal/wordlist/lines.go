package wordlist

import (
	"bytes"
	"unicode"
	"unicode/utf8"
)

const (
	// maxEntryWords is the most words in an entry such as "ice cream". A line with more is text.
	maxEntryWords = 3
	// maxEntryLine is the longest line that is not text, however few its words.
	maxEntryLine = 1000
)

// recogniseLines takes a list in which nine lines in ten hold one word.
func recogniseLines(h *head, forced bool) (*layout, error) {
	if forced {
		return &layout{parseLine: func(p *parser, line []byte) { p.addEntry(withoutMarkdown(line)) }}, nil
	}
	if !h.lineShape().isLines() {
		return nil, nil
	}
	return &layout{parseLine: (*parser).parseEntryLine}, nil
}

// parseEntryLine reads a line as one entry if it can be one. Otherwise it may
// be part of another list that was joined to this one, so its words are kept.
func (p *parser) parseEntryLine(line []byte) {
	entry := withoutMarkdown(line)
	switch words := entryWords(entry); {
	case words == 0 || len(line) > maxEntryLine:
		p.addText(line)
	case words == 1:
		p.addEntry(withoutLikelyFlags(entry))
	default:
		p.counts.Phrases++
		p.addEntry(entry)
	}
}

// entryWords returns the number of words in an entry, or 0 if it cannot be one
// entry: it is too long, or a row of fields, or has a number beside a word.
func entryWords(entry []byte) (words int) {
	if !mayBeSeveral(entry) {
		return 1
	}
	entry = trimPunctuation(entry)
	if bytes.ContainsFunc(entry, separatesEntries) || isRecord(entry) {
		return 0
	}
	hasNumber := false
	for word := range bytes.FieldsSeq(entry) {
		if words++; words > maxEntryWords {
			return 0
		}
		hasNumber = hasNumber || isNumber(word)
	}
	if words > 1 && hasNumber {
		return 0
	}
	return max(words, 1)
}

// mayBeSeveral is a quick test: if it is false, entry has nothing that could separate words.
func mayBeSeveral(entry []byte) bool {
	for _, b := range entry {
		if b > 'z' || b < 'A' && b != '\'' && b != '-' && (b < '0' || b > '9') {
			return true
		}
	}
	return false
}

// separatesEntries is narrower than what splits text: "up/down", "e.g." and "Bose–Einstein" are entries.
func separatesEntries(r rune) bool {
	if r < utf8.RuneSelf {
		return r == '\t' || r == ',' || r == ';' || r == '|'
	}
	return r == '—' || r == '…' || unicode.Is(unicode.Terminal_Punctuation, r)
}

// isRecord tells "apple:12" and "a:b:c" from a word with a colon, such as the Swedish "EU:s".
func isRecord(entry []byte) bool {
	at := bytes.IndexAny(entry, ":=")
	return at >= 0 && (isNumber(entry[:at]) || isNumber(entry[at+1:]) || bytes.ContainsAny(entry[at+1:], ":="))
}

// withoutMarkdown removes a list item's bullet and check box, and leaves only the
// text of a link. Emphasis goes later, with other punctuation around the entry.
func withoutMarkdown(line []byte) []byte {
	line = trimBlanks(line)
	if len(line) == 0 || line[0] > ']' && line[0] < utf8.RuneSelf && line[0] != '_' { // it starts with a small letter
		return line
	}
	for _, marker := range []string{"> ", "- ", "* ", "+ ", "• ", "[ ] ", "[x] ", "[X] "} {
		if rest, found := bytes.CutPrefix(line, []byte(marker)); found {
			line = bytes.TrimSpace(rest)
		}
	}
	if link := bytes.Trim(line, "*_"); bytes.HasPrefix(link, []byte("[")) && bytes.HasSuffix(link, []byte(")")) {
		if text, _, found := bytes.Cut(link[1:], []byte("](")); found {
			return text
		}
	}
	return line
}

// A lineShape counts the lines at the start of a list by how many words they hold.
type lineShape struct {
	total   int
	single  int // with one word
	phrases int // with two or three, which may be one entry
}

func (s lineShape) isLines() bool { return s.single*10 >= s.total*9 }

func (h *head) countLineShape() (shape lineShape) {
	for _, line := range h.lines() {
		shape.total++
		words := 1
		if mayBeSeveral(line) {
			words = entryWords(withoutMarkdown(line))
		}
		if words == 1 {
			shape.single++
		} else if words > 1 {
			shape.phrases++
		}
	}
	return shape
}

// isSorted reports whether nine lines in ten start with a word that sorts no earlier than that of the line before.
func (h *head) isSorted() bool {
	var previous []byte
	pairs, ordered := -1, -1
	for _, line := range h.lines() {
		letters := bytes.Map(func(r rune) rune {
			if !unicode.IsLetter(r) {
				return -1
			}
			return unicode.ToLower(r)
		}, line)
		// Orders differ in how they treat spaces and accents, so only the first letters count.
		letters = letters[:min(len(letters), 3)]
		if pairs++; bytes.Compare(previous, letters) <= 0 {
			ordered++
		}
		previous = letters
	}
	return ordered*10 >= pairs*9
}
