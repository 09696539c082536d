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

// A jsonSelector says which strings of a JSON list are its words.
type jsonSelector struct {
	location jsonLocation
	key      string
	depth    int
	// isNumbered says that the keys at depth are numbers, and that only the values beside such keys count.
	isNumbered bool
	areRecords bool // see newJSONScanner
}

type jsonLocation int

const (
	inArrays jsonLocation = iota // all the values within arrays
	underKey                     // the values of key
	asKeys                       // the keys of the objects at depth
	asValues                     // the values of the objects at depth
)

func (w jsonSelector) includes(s jsonString) bool {
	if s.depth == 1 && !s.isObject { // a plain array counts even after JSON of another shape
		return true
	}
	switch w.location {
	case underKey:
		return s.key == w.key
	case asKeys:
		return s.depth == w.depth && s.isKey
	case asValues:
		isValue := s.depth == w.depth && !s.isKey
		return isValue && (!w.isNumbered || word.IsNumber([]byte(s.key)))
	}
	return s.inArray && !s.isKey
}

// A jsonStats holds statistics on the head of a JSON list.
type jsonStats struct {
	strings     int
	inArrays    int
	values      int
	singleWords map[string]bool // the values that are one word
	valuesOf    map[string]int  // how many strings stand under each key
	fields      map[string]bool // the keys that have strings within arrays

	mostKeys  int  // in one object
	depth     int  // of that object
	isRecord  bool // that object lies in an array
	keysAt    [maxJSONDepth + 1]int
	numbersAt [maxJSONDepth + 1]int // the keys at each depth that are numbers
}

// collectJSONStats reads text up to its end or the first error, and returns the statistics so far and that error.
func collectJSONStats(text []byte, areRecords bool) (*jsonStats, error) {
	stats := &jsonStats{valuesOf: map[string]int{}, fields: map[string]bool{}, singleWords: map[string]bool{}}
	strings := newJSONScanner(bufio.NewReader(bytes.NewReader(text)), areRecords)
	for {
		s, err := strings.next()
		if err != nil {
			return stats, err
		}
		stats.strings++
		if s.isKey {
			stats.addKey(s)
		} else {
			stats.addValue(s)
		}
	}
}

func (v *jsonStats) addKey(s jsonString) {
	v.keysAt[s.depth]++
	if word.IsNumber([]byte(s.text)) {
		v.numbersAt[s.depth]++
	}
	if s.keys() > v.mostKeys {
		v.mostKeys = s.keys()
		v.depth = s.depth
		v.isRecord = s.inArray
	}
}

func (v *jsonStats) addValue(s jsonString) {
	v.values++
	if isSingleWord([]byte(s.text)) {
		v.singleWords[s.text] = true
	}
	if s.isObject {
		v.valuesOf[s.key]++
	}
	if s.inArray {
		v.inArrays++
	}
	if s.inArray && s.isObject {
		v.fields[s.key] = true
	}
}

// fewKeys separates an object that wraps an array, which has fewer keys, from one whose keys are a list of words.
const fewKeys = 10

// choose decides which strings are the words, and says what it assumed.
func (v *jsonStats) choose(h *head) (jsonSelector, Guess, error) {
	column := h.options.Column
	if key, found := v.keyOfWords(column); found {
		return jsonSelector{location: underKey, key: key}, NoGuess, nil
	}
	keys := jsonSelector{location: asKeys, depth: v.depth}
	values := jsonSelector{location: asValues, depth: v.depth, isNumbered: v.keysAreNumbers()}
	arrayMayFollow := !h.atEOF && v.mostKeys < fewKeys
	hasArrays := v.inArrays > 0 || arrayMayFollow
	if hasArrays {
		values = jsonSelector{location: inArrays}
	}

	switch {
	case column == "1" && v.mostKeys > 0: // an object is a table of two columns
		return keys, NoGuess, nil
	case column == "2" && v.mostKeys > 0:
		return values, NoGuess, nil
	case column != "":
		return jsonSelector{}, NoGuess, fmt.Errorf("%w: no key is called %.40q", ErrNoColumn, column)
	case v.keysMayBeWords() && !v.valuesMayBeWords():
		return keys, NoGuess, nil
	case v.keysMayBeWords() && hasArrays:
		return values, ValuesTaken, nil
	case v.keysMayBeWords():
		return keys, KeysTaken, nil
	case len(v.fields) > 1:
		return values, SeveralKeys, nil
	case hasArrays || values.isNumbered:
		return values, NoGuess, nil
	}
	return keys, NoGuess, nil
}

// keysMayBeWords reports whether one object has many keys that are not numbers, and no long arrays under them.
func (v *jsonStats) keysMayBeWords() bool {
	const longestArray = 20 // on average, of labels or of meanings
	areMany := v.mostKeys >= fewKeys && v.inArrays < longestArray*v.mostKeys
	return areMany && !v.isRecord && !v.keysAreNumbers()
}

func (v *jsonStats) keysAreNumbers() bool { return overHalf(v.numbersAt[v.depth], v.keysAt[v.depth]) }

// valuesMayBeWords reports whether many values are distinct words, and not sentences or a few labels such as "noun".
func (v *jsonStats) valuesMayBeWords() bool { return len(v.singleWords)*4 > v.values }

// keyOfWords returns the commonest key that is called column or, if that is empty, something like "word".
func (v *jsonStats) keyOfWords(column string) (best string, found bool) {
	for _, key := range slices.Sorted(maps.Keys(v.valuesOf)) {
		count := v.valuesOf[key]
		matches := strings.EqualFold(key, column)
		if column == "" {
			// A key "word" that occurs once is more likely an entry of a dictionary than a field of records.
			matches = count > 1 && isWordHeading([]byte(key))
		}
		if matches && (!found || count > v.valuesOf[best]) {
			best = key
			found = true
		}
	}
	return best, found
}
