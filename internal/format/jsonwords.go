package format

import (
	"bufio"
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"

	"xkpass/internal/word"
)

// A jsonWords says which strings of a JSON list are its words.
type jsonWords struct {
	place jsonPlace
	key   string
	depth int
}

type jsonPlace int

const (
	inArrays     jsonPlace = iota // all the values within arrays
	underKey                      // the values of key
	asKeys                        // the keys of the objects at depth
	underNumbers                  // the values of the objects at depth, whose keys are numbers
)

func (w jsonWords) includes(s jsonString) bool {
	if s.depth == 1 && !s.isObject { // a plain array, even behind JSON of another shape
		return true
	}
	switch w.place {
	case underKey:
		return s.key == w.key
	case asKeys:
		return s.depth == w.depth && s.isKey
	case underNumbers:
		return s.depth == w.depth && word.IsNumber([]byte(s.key))
	}
	return s.inArray && !s.isKey
}

// A jsonSurvey is what the head of a JSON list holds.
type jsonSurvey struct {
	strings  int
	inArrays int
	valuesOf map[string]int      // how many strings stand under each key
	fields   map[string]struct{} // the keys that have strings within arrays

	mostKeys  int // in one object
	depth     int // of that object
	keysAt    [maxJSONDepth + 1]int
	numbersAt [maxJSONDepth + 1]int // the keys at each depth that are numbers
}

// surveyJSON goes as far as it can. The error says why it has stopped.
func surveyJSON(text []byte) (*jsonSurvey, error) {
	survey := &jsonSurvey{valuesOf: map[string]int{}, fields: map[string]struct{}{}}
	strings := newJSONStrings(bufio.NewReader(bytes.NewReader(text)))
	for {
		s, err := strings.next()
		if err != nil {
			return survey, err
		}
		survey.strings++
		if s.isKey {
			survey.addKey(s)
		} else {
			survey.addValue(s)
		}
	}
}

func (v *jsonSurvey) addKey(s jsonString) {
	v.keysAt[s.depth]++
	if word.IsNumber([]byte(s.text)) {
		v.numbersAt[s.depth]++
	}
	if s.keys() > v.mostKeys {
		v.mostKeys = s.keys()
		v.depth = s.depth
	}
}

func (v *jsonSurvey) addValue(s jsonString) {
	if s.isObject {
		v.valuesOf[s.key]++
	}
	if s.inArray {
		v.inArrays++
	}
	if s.inArray && s.isObject {
		v.fields[s.key] = struct{}{}
	}
}

// choose decides which strings are the words, and says what it assumed.
func (v *jsonSurvey) choose(h *head) (jsonWords, Guess, error) {
	const fewKeys = 10
	column := h.options.Column
	if key, found := v.keyOfWords(column); found {
		return jsonWords{place: underKey, key: key}, NoGuess, nil
	}
	arrayIsToCome := !h.whole && v.mostKeys < fewKeys
	switch {
	case column != "":
		return jsonWords{}, NoGuess, fmt.Errorf("%w: no key is called %.40q", ErrNoColumn, column)
	case len(v.fields) > 1:
		return jsonWords{place: inArrays}, SeveralKeys, nil
	case v.inArrays > 0 || arrayIsToCome:
		return jsonWords{place: inArrays}, NoGuess, nil
	case overHalf(v.numbersAt[v.depth], v.keysAt[v.depth]):
		return jsonWords{place: underNumbers, depth: v.depth}, NoGuess, nil
	}
	return jsonWords{place: asKeys, depth: v.depth}, NoGuess, nil
}

// keyOfWords returns the commonest key that is called column or, if that is empty, something like "word".
func (v *jsonSurvey) keyOfWords(column string) (best string, found bool) {
	for _, key := range slices.Sorted(maps.Keys(v.valuesOf)) {
		count := v.valuesOf[key]
		isMeant := strings.EqualFold(key, column)
		if column == "" {
			// A key "word" that occurs once is more likely an entry of a dictionary than a field of records.
			isMeant = count > 1 && namesWords([]byte(key))
		}
		if isMeant && (!found || count > v.valuesOf[best]) {
			best = key
			found = true
		}
	}
	return best, found
}
