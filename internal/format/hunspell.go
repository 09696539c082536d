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
	if !isKnown && !hasManyFlags(h) && !(startsWithNumber && isCountOfEntries(h, first)) {
		return nil, nil
	}
	affixes := cmp.Or(h.options.Affixes, new(Affixes))
	found := &Layout{decode: affixes.decode}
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
		entry, _, _ := bytes.Cut(withoutFields(line), []byte(" "))
		if len(withoutLikelyFlags(entry)) < len(entry) {
			flagged++
		}
	}
	return flagged >= 2 && flagged*4 >= len(h.sample)
}

// isCountOfEntries reports whether the number on the first line can be that of the other lines.
// Counts are often out of date, but a sorted list may start with "007" or "2".
func isCountOfEntries(h *head, number []byte) bool {
	count, err := strconv.Atoi(string(word.TrimBlanks(number)))
	if err != nil || number[0] == '0' || !h.hasLetters() {
		return false
	}
	entries := -1 // the count is none
	for range h.lines() {
		entries++
	}
	return count >= entries/2 && (h.has('/') || h.shape().isLines())
}

// decode reads a line of the form "word/FLAGS fields".
func (a *Affixes) decode(d *Decoder, line []byte) {
	if line[0] == '\t' || line[0] == '/' {
		d.Skipped[Comment]++
		return
	}
	stem, flags := cutFlags(withoutFields(line))
	switch reason := a.judge(stem, flags); {
	case reason != word.Kept:
		d.Sink.Drop(reason)
	case isPartOfWord(stem):
		d.Sink.Drop(word.NoWord)
	case len(stem) < len(line):
		d.Sink.Entry(stem)
	case word.IsDigits(line): // the count of a second dictionary
		d.Skipped[Heading]++
	case entryWords(line) == 0:
		d.strayText(line)
	default:
		d.Sink.Entry(line)
	}
}

// isPartOfWord holds for the Dutch "zonne-", which is no word without its hyphen.
func isPartOfWord(stem []byte) bool {
	return len(stem) > 1 && (stem[0] == '-' || stem[len(stem)-1] == '-')
}

// withoutFields cuts a line at a tab, or at a field such as " po:noun".
func withoutFields(line []byte) []byte {
	const name = len(" po")
	for at, b := range line {
		if b == '\t' {
			return line[:at]
		}
		if b == ':' && at >= name && line[at-name] == ' ' {
			return line[:at-name]
		}
	}
	return line
}

// cutFlags splits an entry at its first slash that has no backslash in front, and unescapes the others.
func cutFlags(entry []byte) (stem, flags []byte) {
	stem = entry
	hasEscapes := false
	for at := 1; at < len(entry); at++ {
		if entry[at] != '/' {
			continue
		}
		if entry[at-1] == '\\' {
			hasEscapes = true
			continue
		}
		stem = entry[:at]
		flags, _, _ = bytes.Cut(entry[at+1:], []byte(" "))
		break
	}
	if hasEscapes {
		stem = bytes.ReplaceAll(stem, []byte(`\/`), []byte("/"))
	}
	return stem, flags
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
