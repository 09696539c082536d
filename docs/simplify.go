package docs

import (
	"regexp"
	"strings"
	"text/tabwriter"
	"unicode/utf8"
)

const (
	width  = 80
	indent = "    "
)

// simplify rewrites Markdown in the form that the topics have.
func simplify(markdown string) string {
	var blocks []string
	// The text between two fences is code, so the parts take turns.
	for i, part := range regexp.MustCompile("(?m)^```.*\n").Split(markdown, -1) {
		if i%2 == 1 {
			blocks = append(blocks, codeBlock(part))
			continue
		}
		for paragraph := range strings.SplitSeq(strings.TrimSpace(withoutLinks(part)), "\n\n") {
			if strings.HasPrefix(paragraph, "|") {
				blocks = append(blocks, codeBlock(alignTable(paragraph)))
			} else if paragraph != "" {
				blocks = append(blocks, wrapProse(paragraph))
			}
		}
	}
	return strings.Join(blocks, "\n")
}

// withoutLinks keeps the text of each link. If that leads to another page, it adds where to find that.
func withoutLinks(text string) string {
	toTopic := regexp.MustCompile(`\[([^]]*)\]\((rules|config|lists)\.md[^)]*\)`)
	text = toTopic.ReplaceAllString(text, "$1 (xkpass help $2)")
	text = regexp.MustCompile(`\[([^]]*)\]\((\w+\.md)[^)]*\)`).ReplaceAllString(text, "$1 (docs/$2 in the source)")
	text = regexp.MustCompile(`\[([^]]*)\]\([^)]*\)`).ReplaceAllString(text, "$1")
	return strings.ReplaceAll(text, "**", "")
}

// codeBlock indents code. It wraps messages, but no command, which could then not be copied.
func codeBlock(code string) (block string) {
	for line := range strings.Lines(code) {
		switch {
		case strings.HasPrefix(line, "xkpass: "):
			block += wrap(line, indent, indent+"  ")
		case line == "\n":
			block += line
		default:
			block += indent + line
		}
	}
	return block
}

func alignTable(table string) string {
	var aligned strings.Builder
	columns := tabwriter.NewWriter(&aligned, 0, 0, 2, ' ', 0)
	for row := range strings.Lines(strings.ReplaceAll(table, "`", "")) {
		if !strings.HasPrefix(row, "|--") {
			_, _ = columns.Write([]byte(strings.ReplaceAll(strings.Trim(row, "| \n"), " | ", "\t") + "\n"))
		}
	}
	_ = columns.Flush() // a strings.Builder cannot fail
	return aligned.String()
}

// wrapProse wraps a heading, a paragraph, or each item of a list.
func wrapProse(paragraph string) (wrapped string) {
	marker := regexp.MustCompile(`^(-|\d\.) `)
	if !marker.MatchString(paragraph) {
		return wrap(paragraph, "", "")
	}
	for item := range strings.Lines(strings.ReplaceAll(paragraph, "\n ", " ")) {
		wrapped += wrap(item, "", strings.Repeat(" ", len(marker.FindString(item))))
	}
	return wrapped
}

// wrap fills lines with the words of text. It keeps `code` on one line, and starts each line with an indent.
func wrap(text, firstIndent, laterIndent string) (wrapped string) {
	words := regexp.MustCompile("(`[^`]*`|\\S)+").FindAllString(text, -1)
	line := firstIndent + words[0]
	for _, word := range words[1:] {
		if utf8.RuneCountInString(line+" "+word) > width {
			wrapped += line + "\n"
			line = laterIndent + word
		} else {
			line += " " + word
		}
	}
	return wrapped + line + "\n"
}
