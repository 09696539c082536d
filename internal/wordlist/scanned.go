package wordlist

import "unicode/utf8"

// This file takes words from the scanner. It adds nothing to the rules: with
// parser.plain set it is not used, and the words are the same.

// A byteSet says of each byte whether it is in the set.
type byteSet [256]bool

func newByteSet(contains func(byte) bool) (set byteSet) {
	for b := range utf8.RuneSelf {
		set[b] = contains(byte(b))
	}
	return set
}

// addScannedWords takes the words between two places in the chunk, for as long
// as nothing but bytes of enders stands between them. It returns where it has stopped.
func (p *parser) addScannedWords(at, limit int, enders *byteSet) int {
	text, needNothing := p.scanner.text[:limit], !p.filtersLetters && p.options.Case != Title
	for at < limit {
		if needNothing {
			p.words.spans, at = p.scanner.appendWords(p.words.spans, at, limit, enders)
		}
		end, joints := p.scanner.wordEnd(at)
		if end > limit || end < limit && !enders[text[end]] {
			return at
		}
		if end > at {
			p.addScanned(at, end, joints)
		}
		at = end + 1
	}
	return limit
}

// addIfScanned adds entry if the scanner has found all of it to be one word.
func (p *parser) addIfScanned(entry []byte) (_ Reason, scanned bool) {
	if start := p.placeOf(entry); start >= 0 {
		if end, joints := p.scanner.wordEnd(start); end == start+len(entry) {
			return p.addScanned(start, end, joints), true
		}
	}
	return Kept, false
}

// placeOf returns where part starts in the chunk, or -1 if it is no slice of the
// chunk. Slices of one array end their capacity together, which gives the distance between their starts.
func (p *parser) placeOf(part []byte) int {
	text := p.scanner.text
	if at := cap(text) - cap(part); !p.plain && len(part) > 0 && 0 <= at && at < len(text) && &text[at] == &part[0] {
		return at
	}
	return -1
}

// addScanned does for a word from the scanner what addWord does for any other.
func (p *parser) addScanned(start, end int, joints joint) Reason {
	word := p.words.text[start:end]
	switch {
	case len(word) > maxEntryBytes:
		return p.drop(Oversize)
	case joints&apostrophe != 0 && !p.options.KeepApostrophes:
		return p.drop(Apostrophe)
	case p.options.Case == Title && !capitaliseInPlace(word):
		return p.admit(word, false)
	}
	if joints != 0 || p.filtersLetters {
		if reason := p.filter.judge(word); reason != Kept {
			return p.drop(reason)
		}
	}
	p.words.spans = append(p.words.spans, Span{uint32(start), uint32(end)})
	return Kept
}
