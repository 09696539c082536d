package wordlist

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"

	"xkpass/internal/charset"
)

// Affixes is what a Hunspell dictionary's .aff file says about reading it. The zero value says nothing.
type Affixes struct {
	// EncodingName is the file's SET line, if it has one.
	EncodingName string

	flagType string   // "long", "num", "UTF-8", or empty for one character
	noWord   []string // the flags of entries that are not words by themselves
	// aliasIsNoWord has an element for each AF line. If there are any, an entry gives the number of one in place of flags.
	aliasIsNoWord []bool
}

// ReadAffixes reads a .aff file.
func ReadAffixes(r io.Reader) (*Affixes, error) {
	const longestLine = 1 << 20
	a := new(Affixes)
	var aliases []string // the first is their number
	lines := bufio.NewScanner(r)
	lines.Buffer(nil, longestLine)
	for lines.Scan() {
		// Only ASCII separates: flags are bytes that may look like other white space.
		const blanks = " \t\r"
		line := bytes.TrimLeft(bytes.TrimPrefix(lines.Bytes(), []byte("\ufeff")), blanks)
		end := bytes.IndexAny(line, blanks)
		if end < 0 {
			continue
		}
		value := bytes.TrimLeft(line[end:], blanks)
		if end := bytes.IndexAny(value, blanks); end >= 0 {
			value = value[:end]
		}
		switch string(line[:end]) {
		case "SET":
			a.EncodingName = string(value)
		case "FLAG":
			a.flagType = string(value)
		case "FORBIDDENWORD", "NEEDAFFIX", "PSEUDOROOT", "ONLYINCOMPOUND":
			a.noWord = append(a.noWord, string(value))
		case "AF":
			aliases = append(aliases, string(value))
		}
	}
	if err := lines.Err(); err != nil {
		return nil, err
	}

	for i := 1; i < len(aliases); i++ {
		a.aliasIsNoWord = append(a.aliasIsNoWord, a.hasNoWordFlag([]byte(aliases[i]), false))
	}
	// The flags in the dictionary will have been converted along with its words.
	if named, err := a.encoding(); err == nil && named != nil && named != unicode.UTF8 {
		for i, flag := range a.noWord {
			if a.noWord[i], err = named.NewDecoder().String(flag); err != nil {
				return nil, err
			}
		}
	}
	return a, nil
}

// encoding returns the encoding that the file names, or nil.
func (a *Affixes) encoding() (encoding.Encoding, error) {
	if a == nil || a.EncodingName == "" {
		return nil, nil
	}
	named, err := charset.Named(a.EncodingName)
	if err != nil {
		return nil, charset.EncodingError(fmt.Sprintf("its .aff file names %.40q", a.EncodingName))
	}
	return named, nil
}

// isNoWord reports whether the flags of an entry mark it as no word.
// Converted says that each of their bytes has become a character of UTF-8.
func (a *Affixes) isNoWord(flags []byte, converted bool) bool {
	if a.aliasIsNoWord == nil {
		return a.hasNoWordFlag(flags, converted)
	}
	alias, err := strconv.Atoi(string(flags))
	return err == nil && 1 <= alias && alias <= len(a.aliasIsNoWord) && a.aliasIsNoWord[alias-1]
}

func (a *Affixes) hasNoWordFlag(flags []byte, converted bool) bool {
	for len(flags) > 0 && a.noWord != nil {
		var flag []byte
		flag, flags = a.cutFlag(flags, converted)
		if slices.ContainsFunc(a.noWord, func(marked string) bool {
			if a.flagType == "num" {
				return strings.TrimLeft(marked, "0") == string(bytes.TrimLeft(flag, "0"))
			}
			return marked == string(flag)
		}) {
			return true
		}
	}
	return false
}

// cutFlag returns the first of flags, and the rest.
func (a *Affixes) cutFlag(flags []byte, converted bool) (flag, rest []byte) {
	if a.flagType == "num" {
		flag, rest, _ = bytes.Cut(flags, []byte(","))
		return flag, rest
	}
	end, characters := 0, 1
	if a.flagType == "long" {
		characters = 2
	}
	for ; characters > 0 && end < len(flags); characters-- {
		size := 1
		if converted || a.flagType == "UTF-8" {
			_, size = utf8.DecodeRune(flags[end:])
		}
		end += size
	}
	return flags[:end], flags[end:]
}
