package wordlist

import (
	"bytes"
	"cmp"
	"io"
	"iter"
	"slices"
	"sync"
)

// headSize is how much of the start of a list decides its format.
const headSize = 64 << 10

// The names of the formats. AutoFormat stands for whichever recognises the list.
const (
	AutoFormat     = "auto"
	LinesFormat    = "lines"
	TableFormat    = "table"
	HunspellFormat = "hunspell"
	JSONFormat     = "json"
	TextFormat     = "text"
	rawFormat      = "raw"
)

// FormatNames returns the values of Options.Format.
func FormatNames() []string {
	return []string{AutoFormat, LinesFormat, TableFormat, HunspellFormat, JSONFormat, TextFormat}
}

// A format is one way in which words are written down.
type format struct {
	name string
	// recognise returns the layout of a list, or nil if it is not in this format.
	// If forced, the user has named the format, and it returns a layout or an error.
	recognise func(h *head, forced bool) (*layout, error)
}

// formats returns the formats in the order in which they are tried.
func formats() []format {
	return []format{
		{JSONFormat, recogniseJSON},
		{HunspellFormat, recogniseHunspell},
		{LinesFormat, recogniseLines},
		{TableFormat, recogniseTable},
		{TextFormat, recogniseText},
	}
}

// A layout is how one list is read.
type layout struct {
	Reading
	// parseLine finds the entries of a line that is neither blank nor a comment.
	parseLine func(p *parser, line []byte)
	// rewrite, if not nil, turns the text into lines that can each be parsed alone.
	rewrite func(text io.Reader) io.Reader
	// numbersAreWords holds for a list that has no letters, in which numbers label nothing.
	numbersAreWords bool
	// skipped counts what was taken out before the parser saw it.
	skipped  Skips
	keepRows bool
	clean    bool // see NewClean
}

// A head is the start of a list.
type head struct {
	options *Options
	// text will be read as part of the list, so what is blanked there is skipped.
	text []byte
	// sample is text without PGP armour or a last line that is cut off. The two have the same offsets.
	sample []byte
	whole  bool // nothing follows text
	// lineShape counts the sample once, however many formats ask.
	lineShape func() lineShape

	jsonPrefix []byte // the part of text that wraps JSON, to be blanked if the list is read as that
	brokenJSON bool   // it began as JSON, but did not go on so
}

// findLayout decides how to read the list that starts with text.
func findLayout(text []byte, whole bool, options *Options) (*layout, error) {
	h := &head{options: options, text: text, sample: text, whole: whole}
	if end := bytes.LastIndexAny(text, "\n\r"); !whole && end > 0 {
		h.sample = text[:end]
	}
	if bytes.Contains(text, []byte(armourStart)) {
		h.sample = bytes.Clone(h.sample)
		_ = new(armour).blank(h.sample, false) // the chunker reports what is wrong with it
	}

	h.lineShape = sync.OnceValue(h.countLineShape)
	named := options.Format
	if named == AutoFormat {
		named = ""
	}
	for _, f := range formats() {
		// Only tables and JSON have columns, so naming one rules out the other formats.
		forced := f.name == named || named == "" && options.Column != "" && f.name == TableFormat
		if !forced && (named != "" || options.Column != "" && f.name != JSONFormat) {
			continue
		}
		found, err := f.recognise(h, forced)
		if err != nil {
			return nil, err
		}
		if found != nil {
			found.Format, found.numbersAreWords = cmp.Or(found.Format, f.name), !h.hasLetters()
			if h.brokenJSON {
				found.Guess = BrokenJSON
			}
			return found, nil
		}
	}
	panic("unknown format " + named) // the text format takes any list
}

// lines yields the lines of the sample that are neither blank nor comments, with their offsets.
func (h *head) lines() iter.Seq2[int, []byte] { return contentLines(h.sample) }

func contentLines(text []byte) iter.Seq2[int, []byte] {
	return func(yield func(int, []byte) bool) {
		hasCR := bytes.IndexByte(text, '\r') >= 0
		for next := 0; next < len(text); {
			offset, line := next, firstLine(text[next:], hasCR)
			next += len(line) + 1
			if visible := trimBlanks(line); len(visible) > 0 && !isComment(visible) && !yield(offset, line) {
				return
			}
		}
	}
}

func (h *head) hasLetters() bool {
	for _, line := range h.lines() {
		if hasLetter(line) {
			return true
		}
	}
	return false
}

// namesWords reports whether a column heading or a JSON key says that the words stand there.
func namesWords(name []byte) bool {
	return slices.Contains([]string{
		"word", "words", "lemma", "lemmas", "headword", "wordform", "word form", "word_form", "term", "token", "entry", "spelling",
		"wort", "wörter", "woord", "ord", "sana", "mot", "mots", "lemme", "palabra", "palavra", "parola", "słowo", "slovo", "szó",
		"kelime", "слово", "λέξη", "كلمة", "词", "词语", "单词", "単語", "단어",
	}, string(bytes.ToLower(bytes.Trim(trimBlanks(name), `"'*`))))
}

// A rewriter is a reader of the pieces that next makes.
type rewriter struct {
	next    func() ([]byte, error)
	pending []byte
	err     error
}

func (r *rewriter) Read(p []byte) (int, error) {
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
