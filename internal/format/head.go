package format

import (
	"bytes"
	"io"
	"iter"
	"sync"
	"unicode"

	"xkpass/internal/charset"
	"xkpass/internal/word"
)

// headSize is how much of the start of a list decides its format.
const headSize = 64 << 10

// A head is the start of a list.
type head struct {
	options Options
	// text will be read as part of the list, so what is blanked there is skipped.
	text []byte
	// content is text without PGP armour or a short last line that is cut off. The two have the same offsets.
	content []byte
	atEOF   bool // nothing follows text
	// sample is the lines of content that formats are recognised by.
	sample [][]byte
	// shape counts the lines once, however many formats ask.
	shape func() lineShape
	// guess is set by a format that nearly took the list, for whichever does.
	guess Guess
}

func readHead(list io.Reader, options Options) (*head, error) {
	text := make([]byte, headSize)
	n, atEOF, err := charset.Fill(list, text)
	if err != nil {
		return nil, err
	}
	h := &head{options: options, text: text[:n], content: text[:n], atEOF: atEOF}
	// A last line that is cut off would mislead, unless it is the bulk of the head.
	if end := bytes.LastIndexAny(h.text, "\n\r"); !atEOF && end > headSize/2 {
		h.content = h.text[:end]
	}
	if bytes.Contains(h.text, []byte(armourStart)) {
		h.content = bytes.Clone(h.content)
		_ = new(armour).blank(h.content, hasContent) // what is wrong with it is reported when the list is read
	}
	h.sample = sampleOf(h.content)
	h.shape = sync.OnceValue(h.countShape)
	return h, nil
}

// sampleOf returns the lines of text that are neither blank nor comments. Of many it returns some
// hundreds, in short runs that are spread evenly: that shows a list's shape as well, and takes a tenth of the time.
func sampleOf(text []byte) [][]byte {
	const wanted, run = 512, 8
	lines := max(bytes.Count(text, []byte("\n")), bytes.Count(text, []byte("\r")))
	period := run * (lines/wanted + 1)
	sample := make([][]byte, 0, min(lines+1, wanted+run))
	place := 0 // in the period
	for _, line := range LinesOf(text).All() {
		if len(line) == 0 || place < run && !hasContent(line) {
			continue
		}
		if place < run {
			sample = append(sample, line)
		}
		place++
		if place == period {
			place = 0
		}
	}
	return sample
}

// hasRolls reports whether the list has what looks like the rolls of dice beside its words, in whatever form.
func (h *head) hasRolls() bool {
	const minCount = 20
	var pieces, numbers, rolls int
	isSeparator := func(r rune) bool { return r != '-' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	for piece := range bytes.FieldsFuncSeq(h.content, isSeparator) {
		pieces++
		if !word.IsNumber(piece) {
			continue
		}
		numbers++
		if isSixSided := len(bytes.Trim(piece, "123456")) == 0; isSixSided || bytes.IndexByte(piece[1:], '-') >= 0 {
			rolls++
		}
	}
	hasWords := pieces-numbers >= minCount
	areMany := rolls >= minCount && rolls*10 > pieces
	return hasWords && areMany && nearlyAll(rolls, numbers)
}

// lines yields the lines that are neither blank nor comments, with their offsets.
func (h *head) lines() iter.Seq2[int, []byte] { return LinesOf(h.content).withContent() }

func (h *head) firstLine() (offset int, line []byte) {
	for offset, line := range h.lines() {
		return offset, line
	}
	return 0, nil
}

func (h *head) has(b byte) bool { return bytes.IndexByte(h.content, b) >= 0 }

func (h *head) hasLetters() bool {
	for _, line := range h.lines() {
		if hasLetter(line) {
			return true
		}
	}
	return false
}

// skip takes a line of the head out of the list.
func (h *head) skip(offset int, line []byte) { blank(h.text[offset : offset+len(line)]) }

// blank overwrites text with spaces.
func blank(text []byte) {
	for i := range text {
		text[i] = ' '
	}
}

// A rewriter is a reader of the pieces that next makes.
type funcReader struct {
	next    func() ([]byte, error)
	pending []byte
	err     error
}

func (r *funcReader) Read(p []byte) (int, error) {
	for len(r.pending) == 0 {
		if r.err != nil {
			return 0, r.err
		}
		r.pending, r.err = r.next()
	}
	n := copy(p, r.pending)
	r.pending = r.pending[n:]
	return n, nil
}
