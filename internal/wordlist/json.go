package wordlist

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
)

// A jsonWords says which strings of a JSON list are its words.
type jsonWords struct {
	// With key set, they are the values of that key. Otherwise, with depth 0, they are the strings within arrays.
	key string
	// Otherwise they are the keys of the objects at depth, or their values if the keys are numbers.
	depth    int
	numbered bool
}

// recogniseJSON takes a list that opens like an array or object, has a string, and parses as far as the head goes.
func recogniseJSON(h *head, forced bool) (*layout, error) {
	start := jsonStart(h)
	if start < 0 {
		if forced {
			return nil, errJSONSyntax
		}
		return nil, nil
	}
	survey, err := surveyJSON(h.text[start:])
	switch {
	case errors.Is(err, errJSONTooDeep), forced && errors.Is(err, errJSONSyntax):
		return nil, err
	case !forced && (survey.strings == 0 || errors.Is(err, errJSONSyntax)):
		h.brokenJSON = survey.strings > 1
		return nil, nil
	}

	found := &layout{parseLine: parseJSONLine}
	words, err := survey.choose(h, found)
	found.rewrite = func(text io.Reader) io.Reader {
		source := bufio.NewReaderSize(text, 16<<10)
		return io.MultiReader(io.LimitReader(source, int64(start)), words.asLines(source, &found.skipped), source)
	}
	return found, err
}

// jsonStart returns the offset of the opening bracket, or -1. Packages often wrap
// their JSON in one JavaScript assignment, under lines of comment.
func jsonStart(h *head) int {
	first := -1
	for offset, line := range h.lines() {
		if first < 0 {
			first = offset
		}
		if bytes.HasPrefix(trimBlanks(line), []byte("//")) {
			continue
		}
		bracket := bytes.IndexAny(line, "[{")
		if bracket < 0 {
			break
		}
		before := trimBlanks(line[:bracket])
		if len(before) == 0 || regexp.MustCompile(`^(export default|(export )?((const|let|var) )?[\w.$]+ ?=)$`).Match(before) {
			h.jsonPrefix = h.text[first : offset+bracket]
			return offset + bracket
		}
		break
	}
	return -1
}

// A jsonSurvey is what the head of a JSON list holds.
type jsonSurvey struct {
	strings   int
	inArrays  int
	valuesOf  map[string]int // how many strings stand under each key
	fields    map[string]int // the same, within arrays
	mostKeys  int            // in one object
	depth     int            // of that object
	keysAt    map[int]int    // by depth
	numbersAt map[int]int    // those of them that are numbers
}

func surveyJSON(text []byte) (*jsonSurvey, error) {
	survey := &jsonSurvey{valuesOf: map[string]int{}, fields: map[string]int{}, keysAt: map[int]int{}, numbersAt: map[int]int{}}
	for lexer := (&jsonLexer{source: bufio.NewReader(bytes.NewReader(text))}); ; survey.strings++ {
		s, err := lexer.nextString()
		switch {
		case err != nil:
			return survey, err
		case s.isKey:
			if survey.keysAt[s.depth]++; isNumber(s.text) {
				survey.numbersAt[s.depth]++
			}
			if s.keys > survey.mostKeys {
				survey.mostKeys, survey.depth = s.keys, s.depth
			}
			continue
		case s.inArray:
			if survey.inArrays++; s.key != nil {
				survey.fields[string(s.key)]++
			}
		}
		if s.key != nil {
			survey.valuesOf[string(s.key)]++
		}
	}
}

// choose decides which strings are the words, and records in found what it assumed.
func (s *jsonSurvey) choose(h *head, found *layout) (jsonWords, error) {
	const fewKeys = 10
	blank(h.jsonPrefix)
	best := ""
	for key, count := range s.valuesOf {
		// A key "word" that occurs once is more likely an entry of a dictionary than a field of records.
		named := strings.EqualFold(key, h.options.Column) && key != "" || h.options.Column == "" && count > 1 && namesWords([]byte(key))
		if named && (best == "" || count > s.valuesOf[best] || count == s.valuesOf[best] && key < best) {
			best = key
		}
	}
	switch {
	case best != "":
		return jsonWords{key: best}, nil
	case h.options.Column != "":
		return jsonWords{}, fmt.Errorf("%w: no key is called %.40q", ErrNoColumn, h.options.Column)
	case s.inArrays > 0 || !h.whole && s.mostKeys < fewKeys: // then the array must be still to come
		if len(s.fields) > 1 {
			found.Guess = SeveralKeys
		}
		return jsonWords{}, nil
	}
	return jsonWords{depth: s.depth, numbered: s.numbersAt[s.depth]*2 > s.keysAt[s.depth]}, nil
}

func (w jsonWords) includes(s jsonString) bool {
	switch {
	case s.depth == 1 && s.inArray: // a plain array, even behind JSON of another shape
		return true
	case w.key != "":
		return string(s.key) == w.key
	case w.depth == 0:
		return s.inArray && !s.isKey
	case w.numbered:
		return s.depth == w.depth && isNumber(s.key)
	}
	return s.depth == w.depth && s.isKey
}

// jsonMark starts the lines that were JSON strings, so that none is taken for a comment.
const jsonMark = "\x02"

// asLines returns the words of the JSON at the start of source, each on a line
// of its own: jsonMark, its number if it has one, a tab, and the word.
func (w jsonWords) asLines(source *bufio.Reader, skipped *Skips) io.Reader {
	const pieceSize = 8 << 10
	lexer := &jsonLexer{source: source}
	var lines []byte
	return &rewriter{next: func() ([]byte, error) {
		for lines = append(lines[:0], '\n'); len(lines) < pieceSize; {
			s, err := lexer.nextString()
			switch {
			case errors.Is(err, io.EOF):
				return lines, io.EOF
			case err != nil:
				return nil, err
			case !w.includes(s):
				if !s.isKey {
					skipped[OtherString]++
				}
				continue
			case w.numbered && isNumber(s.key):
				lines = appendOnOneLine(append(lines, jsonMark...), s.key)
			default:
				lines = append(lines, jsonMark...)
			}
			lines = append(appendOnOneLine(append(lines, '\t'), s.text), '\n')
		}
		return lines, nil
	}}
}

// appendOnOneLine appends text without the bytes that would end a line or a field, or mark the list as binary.
func appendOnOneLine(line, text []byte) []byte {
	const otherControl = 1 // makes the word unprintable, as the NUL would
	start := len(line)
	line = append(line, text...)
	for i := start; i < len(line); i++ {
		if line[i] == 0 {
			line[i] = otherControl
		} else if line[i] == '\t' || endsLine(line[i]) {
			line[i] = ' '
		}
	}
	return line
}

// parseJSONLine reads a line from asLines, or one of a list that follows the JSON.
func parseJSONLine(p *parser, line []byte) {
	marked, wasJSON := bytes.CutPrefix(line, []byte(jsonMark))
	switch number, entry, _ := bytes.Cut(marked, []byte("\t")); {
	case !wasJSON:
		p.parseEntryLine(line)
	case len(number) > 0:
		p.addRow(number, entry)
	case entryWords(entry) > 0:
		p.addEntry(entry)
	default:
		p.addText(entry)
	}
}
