package rules

import (
	"fmt"
	"html"
	"regexp"
	"slices"
	"unicode/utf8"
)

// Notes for common mistakes in rules.

// decodeEntities undoes the HTML escaping in rules that were copied from a page's source.
// Without this, [&amp;] would allow a semicolon.
// It decodes twice, because some pages escape twice.
func decodeEntities(text string) string {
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

// noteRanges adds a note if the text between brackets looks like a range in a regular expression.
func (p *parser) noteRanges(inside string) {
	classes := []struct {
		name string
		set  charSet
	}{{"digit", digits}, {"lower", lower}, {"upper", upper}}
	for i := 0; i+2 < len(inside); i++ {
		first := rune(inside[i])
		last := rune(inside[i+2])
		if inside[i+1] != '-' || first >= last {
			continue
		}
		for _, class := range classes {
			if class.set.contains(first) && class.set.contains(last) {
				const note = "brackets hold no ranges, so [%[1]c-%[2]c] means %[1]c or %[2]c; " +
					"for %[3]c to %[4]c, write %[5]s without brackets"
				p.note(fmt.Sprintf(note, first, last, class.set[0], class.set[len(class.set)-1], class.name))
			}
		}
	}
}

func (p *parser) note(text string) {
	if !slices.Contains(p.rules.Notes, text) {
		p.rules.Notes = append(p.rules.Notes, text)
	}
}
