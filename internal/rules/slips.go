package rules

import (
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// This file deals with rules that do not say what the person who brought them means.

// decodeEntities undoes the escaping of rules that were copied from a page's source.
// Taken as it stands, [&amp;] would allow a semicolon. Some pages escape twice.
func decodeEntities(text string) string {
	if !strings.Contains(text, "&") {
		return text
	}
	entity := regexp.MustCompile(`&#?[A-Za-z0-9]+;`)
	decode := func(written string) string {
		if meant := html.UnescapeString(written); utf8.RuneCountInString(meant) == 1 {
			return meant
		}
		return written
	}
	once := entity.ReplaceAllStringFunc(text, decode)
	return entity.ReplaceAllStringFunc(once, decode)
}

// noteRanges speaks up if what stands between brackets looks like the range of a regular expression.
func (p *parser) noteRanges(inside string) {
	classes := []struct {
		name string
		set  charSet
	}{{"digit", digits}, {"lower", lower}, {"upper", upper}}
	for at := 0; at+2 < len(inside); at++ {
		first := rune(inside[at])
		last := rune(inside[at+2])
		if inside[at+1] != '-' || first >= last {
			continue
		}
		for _, class := range classes {
			if class.set.has(first) && class.set.has(last) {
				p.note(fmt.Sprintf("brackets hold no ranges, so [%[1]c-%[2]c] means %[1]c or %[2]c; for %[3]c to %[4]c, write %[5]s without brackets",
					first, last, class.set[0], class.set[len(class.set)-1], class.name))
			}
		}
	}
}

func (p *parser) note(text string) {
	if !slices.Contains(p.rules.Notes, text) {
		p.rules.Notes = append(p.rules.Notes, text)
	}
}
