package wordlist

import (
	"bytes"
	"cmp"
	"strconv"
	"unicode"
)

// recogniseHunspell takes a list that has an affix file, or /FLAGS on a quarter of
// its lines, or a count on its first line and one entry on each of the others.
func recogniseHunspell(h *head, forced bool) (*layout, error) {
	var count []byte
	countAt, lines, flagged, hasSlash := 0, 0, 0, bytes.IndexByte(h.sample, '/') >= 0
	for offset, line := range h.lines() {
		if lines++; lines == 1 && isDigits(trimBlanks(line)) {
			count, countAt = line, offset
		}
		if count == nil && !hasSlash {
			break
		}
		if entry, _, _ := bytes.Cut(withoutFields(line), []byte(" ")); len(withoutLikelyFlags(entry)) < len(entry) {
			flagged++
		}
	}
	hasFlags := flagged >= 2 && flagged*4 >= lines
	if !forced && h.options.Affixes == nil && !hasFlags && !h.startsWithCount(count, lines-1) {
		return nil, nil
	}
	affixes := cmp.Or(h.options.Affixes, new(Affixes))
	found := &layout{parseLine: affixes.parseLine}
	if count != nil {
		blank(h.text[countAt : countAt+len(count)])
		found.skipped[Heading]++
	}
	return found, nil
}

// startsWithCount reports whether the number on the first line can be the count of the entries, of
// which the head has so many. Counts are often out of date, but a sorted list may start with "007" or "2".
func (h *head) startsWithCount(number []byte, entries int) bool {
	count, err := strconv.Atoi(string(trimBlanks(number)))
	if err != nil || number[0] == '0' || count < entries/2 || !h.hasLetters() {
		return false
	}
	return h.lineShape().isLines() || bytes.IndexByte(h.sample, '/') >= 0
}

// parseLine reads a line of the form "word/FLAGS fields".
func (a *Affixes) parseLine(p *parser, line []byte) {
	if line[0] == '\t' || line[0] == '/' {
		p.counts.Skipped[Comment]++
		return
	}
	entry := withoutFields(line)
	word, flags := cutFlags(entry)
	switch {
	case a.isNoWord(flags, p.converted):
		p.drop(NoWord)
	case len(word) < len(line):
		p.addEntry(word)
	case isDigits(line): // the count of a second dictionary
		p.counts.Skipped[Heading]++
	case entryWords(line) == 0:
		p.addText(line)
	default:
		p.addEntry(line)
	}
}

// withoutFields cuts a line at a tab, or at a field such as " po:noun".
func withoutFields(line []byte) []byte {
	line, _, _ = bytes.Cut(line, []byte("\t"))
	for at := 3; at < len(line); at++ {
		if line[at] == ':' && line[at-3] == ' ' {
			return line[:at-3]
		}
	}
	return line
}

// cutFlags splits an entry at its first slash that has no backslash in front, and unescapes the others.
func cutFlags(entry []byte) (word, flags []byte) {
	word = entry
	for at := 1; at < len(entry); at++ {
		if entry[at] == '/' && entry[at-1] != '\\' {
			word = entry[:at]
			flags, _, _ = bytes.Cut(entry[at+1:], []byte(" "))
			break
		}
	}
	if bytes.IndexByte(word, '\\') >= 0 {
		word = bytes.ReplaceAll(word, []byte(`\/`), []byte("/"))
	}
	return word, flags
}

// withoutLikelyFlags removes what can hardly be anything but Hunspell's flags:
// capitals or digits after a word that ends in a small letter. So "apple/SM" loses
// them even outside a Hunspell dictionary, while "up/down" and "AC/DC" stay whole.
func withoutLikelyFlags(entry []byte) []byte {
	word, flags, _ := bytes.Cut(entry, []byte("/"))
	if len(flags) == 0 || bytes.ContainsAny(flags, "/ .") || bytes.ContainsFunc(flags, unicode.IsLower) ||
		len(bytes.TrimRightFunc(word, unicode.IsLower)) == len(word) {
		return entry
	}
	return word
}
