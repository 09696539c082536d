package format

import (
	"bytes"
	"cmp"
	"strconv"
	"unicode"
	"unicode/utf8"

	"xkpass/internal/word"
)

// recogniseHunspell takes a list that has an affix file, or /FLAGS on a quarter of
// its lines, or a count on its first line and one entry on each of the others.
func recogniseHunspell(h *head, forced bool) (*Layout, error) {
	offset, first := h.firstLine()
	startsWithNumber := word.IsDigits(word.TrimBlanks(first))
	isKnown := forced || h.options.Affixes != nil
	if !isKnown && !hasManyFlags(h) && !isCountOfEntries(h, first) {
		return nil, nil
	}
	entries := &dictionary{affixes: cmp.Or(h.options.Affixes, new(Affixes)), onlySuggested: h.options.OnlySuggested}
	found := &Layout{decode: entries.decode}
	if startsWithNumber {
		h.skip(offset, first)
		found.skipped[Heading]++
	}
	return found, nil
}

func hasManyFlags(h *head) bool {
	if !h.has('/') {
		return false
	}
	flagged := 0
	for _, line := range h.sample {
		entry := firstField(line)
		if len(withoutLikelyFlags(entry)) < len(entry) {
			flagged++
		}
	}
	return flagged >= 2 && flagged*4 >= len(h.sample)
}

// isCountOfEntries reports whether the number on the first line can be that of the other lines.
// Counts are often out of date, but a sorted list may start with "007" or "2".
func isCountOfEntries(h *head, number []byte) bool {
	number = word.TrimBlanks(number)
	count, err := strconv.Atoi(string(number))
	if err != nil || number[0] < '1' || !h.hasLetters() {
		return false
	}
	entries := -1 // the count is none
	for range h.lines() {
		entries++
	}
	return count >= entries/2 && (h.has('/') || h.shape().isLines())
}

// A dictionary is a list in Hunspell's format.
type dictionary struct {
	affixes       *Affixes
	onlySuggested bool
}

// decode reads a line of the form "word/FLAGS fields".
func (dic *dictionary) decode(d *Decoder, line []byte) {
	if line[0] == '\t' || line[0] == '/' {
		d.Skipped[Comment]++
		return
	}
	stem, flags := cutLine(line)
	switch reason := dic.affixes.judge(stem, flags, dic.onlySuggested); {
	case reason != word.Kept:
		d.Sink.Drop(reason)
	case isPartOfWord(stem):
		d.Sink.Drop(word.NoWord)
	case len(stem) < len(line):
		d.Sink.Entry(unescaped(stem))
	case word.IsDigits(line): // the count of a second dictionary
		d.Skipped[Heading]++
	case entryWords(line) == 0:
		d.strayText(line)
	default:
		d.Sink.Entry(unescaped(line))
	}
}

// isPartOfWord holds for the Dutch "zonne-", which is no word without its hyphen.
func isPartOfWord(stem []byte) bool {
	return len(stem) > 1 && (stem[0] == '-' || stem[len(stem)-1] == '-')
}

// cutLine returns the stem of a line, with its escapes, and its flags. The stem ends at a slash that has
// no backslash in front, or at a tab, or at a field such as " po:noun".
func cutLine(line []byte) (stem, flags []byte) {
	const fieldName = len(" po")
	for at := 1; at < len(line); at++ {
		switch b := line[at]; {
		case b > ':': // as letters are
		case b == '\t':
			return line[:at], nil
		case b == ':' && at >= fieldName && line[at-fieldName] == ' ':
			return line[:at-fieldName], nil
		case b == '/' && line[at-1] == '\\':
		case b == '/':
			return line[:at], firstField(line[at+1:])
		}
	}
	return line, nil
}

func unescaped(stem []byte) []byte {
	if bytes.IndexByte(stem, '\\') < 0 {
		return stem
	}
	return bytes.ReplaceAll(stem, []byte(`\/`), []byte("/"))
}

func firstField(text []byte) []byte {
	for at, b := range text {
		if b == ' ' || b == '\t' {
			return text[:at]
		}
	}
	return text
}

// withoutLikelyFlags removes what can hardly be anything but Hunspell's flags:
// capitals or digits after a word that ends in a small letter. So "apple/SM" loses
// them even outside a Hunspell dictionary, while "up/down" and "AC/DC" stay whole.
func withoutLikelyFlags(entry []byte) []byte {
	stem, flags, _ := bytes.Cut(entry, []byte("/"))
	if len(flags) == 0 {
		return entry
	}
	last, _ := utf8.DecodeLastRune(stem)
	looksLikeFlags := !bytes.ContainsAny(flags, "/ .") && !bytes.ContainsFunc(flags, unicode.IsLower)
	if looksLikeFlags && unicode.IsLower(last) {
		return stem
	}
	return entry
}
