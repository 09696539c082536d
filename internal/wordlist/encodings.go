package wordlist

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
)

// EncodingNamed looks up an encoding by any common spelling of its name. The
// indexes of x/text would do that too, but build their maps at every start-up.
func EncodingNamed(name string) (encoding.Encoding, error) {
	switch name = plainName(name); name {
	case "utf8", "ascii", "usascii":
		return unicode.UTF8, nil
	case "utf16", "utf16le":
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), nil
	case "utf16be":
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), nil
	}
	for _, e := range slices.Concat(charmap.All, japanese.All, korean.All, simplifiedchinese.All, traditionalchinese.All) {
		if plainName(fmt.Sprint(e)) == name {
			return e, nil
		}
	}
	return nil, errors.New("unknown encoding; try a name like utf-8, utf-16le, iso-8859-2 or windows-1251")
}

func plainName(name string) string {
	name = strings.NewReplacer(" ", "", "-", "", "_", "").Replace(strings.ToLower(name))
	return strings.NewReplacer(
		"windowscodepage", "cp", "ibmcodepage", "cp", "windows", "cp", "ibm", "cp", "macroman", "macintosh",
		"latin1", "iso88591", "latin2", "iso88592", "latin5", "iso88599", "latin9", "iso885915",
		"sjis", "shiftjis", "gb2312", "gbk",
	).Replace(name)
}
