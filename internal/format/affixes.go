package format

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"strconv"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"

	"xkpass/internal/charset"
)

// maxAffixFile is several times the size of the largest that is known.
const maxAffixFile = 64 << 20

// Affixes is what a Hunspell dictionary's .aff file says about reading it. The zero value says nothing.
type Affixes struct {
	// Encoding is that of the dictionary, if it is known.
	Encoding encoding.Encoding

	flagType string // "long", "num", "UTF-8", or empty for one character
	// isConverted says that the flags have become UTF-8 along with the words, so that each of their bytes is now a character.
	isConverted bool
	noWord      map[string]bool // the flags of entries that are not words by themselves
	// aliases has the flags of each AF line. If there are any, an entry gives the number of one in place of flags.
	aliases [][]byte
}

// ReadAffixes reads a .aff file. Named, if not nil, is the encoding whatever the file says.
func ReadAffixes(r io.Reader, named encoding.Encoding) (*Affixes, error) {
	text, err := io.ReadAll(io.LimitReader(r, maxAffixFile))
	if err != nil {
		return nil, err
	}
	if len(text) == maxAffixFile {
		return nil, errors.New("it is too large for an affix file")
	}
	text = bytes.TrimPrefix(text, []byte("\ufeff"))
	a := &Affixes{Encoding: named, noWord: map[string]bool{}}
	if named == nil {
		if a.Encoding, err = declaredEncoding(text); err != nil {
			return nil, err
		}
	}
	if a.Encoding != nil && a.Encoding != unicode.UTF8 {
		a.isConverted = true
		if text, err = a.Encoding.NewDecoder().Bytes(text); err != nil {
			return nil, err
		}
	}
	a.readDirectives(text)
	return a, nil
}

// directives yields the fields of each line that has a name and a value.
func directives(text []byte) iter.Seq[[][]byte] {
	return func(yield func([][]byte) bool) {
		var s splitter
		for _, line := range LinesOf(text).All() {
			// Only ASCII separates: flags are bytes that may look like other white space.
			if fields := s.split(line, anySpace); len(fields) > 1 && !yield(fields) {
				return
			}
		}
	}
}

// declaredEncoding returns the encoding that the SET line names, or nil.
func declaredEncoding(text []byte) (encoding.Encoding, error) {
	for fields := range directives(text) {
		if string(fields[0]) != "SET" {
			continue
		}
		named, err := charset.Named(string(fields[1]))
		if err != nil {
			return nil, charset.EncodingError(fmt.Sprintf("it names %.40q", fields[1]))
		}
		return named, nil
	}
	return nil, nil
}

func (a *Affixes) readDirectives(text []byte) {
	var noWord [][]byte
	for fields := range directives(text) {
		switch value := fields[1]; string(fields[0]) {
		case "FLAG":
			a.flagType = string(value)
		case "FORBIDDENWORD", "NEEDAFFIX", "PSEUDOROOT", "ONLYINCOMPOUND":
			noWord = append(noWord, value)
		case "AF":
			a.aliases = append(a.aliases, value) // the first is their number, so they count from 1
		}
	}
	for _, written := range noWord {
		flag, _ := a.cutFlag(written)
		a.noWord[string(flag)] = true
	}
}

// isNoWord reports whether the flags of an entry mark it as no word.
func (a *Affixes) isNoWord(flags []byte) bool {
	if len(a.noWord) == 0 {
		return false
	}
	for flags = a.resolve(flags); len(flags) > 0; {
		var flag []byte
		flag, flags = a.cutFlag(flags)
		if a.noWord[string(flag)] {
			return true
		}
	}
	return false
}

// resolve returns the flags that an alias stands for, in a dictionary that has aliases.
func (a *Affixes) resolve(flags []byte) []byte {
	if len(a.aliases) < 2 {
		return flags
	}
	alias, err := strconv.Atoi(string(flags))
	if err != nil || alias < 1 || alias >= len(a.aliases) {
		return nil
	}
	return a.aliases[alias]
}

// cutFlag returns the first of flags, and the rest.
func (a *Affixes) cutFlag(flags []byte) (flag, rest []byte) {
	if a.flagType == "num" {
		flag, rest, _ = bytes.Cut(flags, []byte(","))
		return bytes.TrimLeft(flag, "0"), rest
	}
	end := a.characterSize(flags)
	if a.flagType == "long" && end < len(flags) {
		end += a.characterSize(flags[end:])
	}
	return flags[:end], flags[end:]
}

func (a *Affixes) characterSize(flags []byte) int {
	if flags[0] < utf8.RuneSelf || !a.isConverted && a.flagType != "UTF-8" {
		return 1
	}
	_, size := utf8.DecodeRune(flags)
	return size
}
