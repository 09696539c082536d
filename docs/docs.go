// Package docs embeds the pages that are also topics of xkpass help, and parts of the manual page.
//
// So that they read well in a terminal, these pages keep to 80 columns, and to
// headings, paragraphs, lists and indented blocks. They have no links.
package docs

import (
	_ "embed"
	"strings"
)

var (
	//go:embed rules.md
	rules string
	//go:embed config.md
	config string
	//go:embed lists.md
	lists string
)

// A Topic is one such page.
type Topic struct {
	Name     string
	Markdown string
}

// Topics returns them all.
func Topics() []Topic { return []Topic{{"rules", rules}, {"config", config}, {"lists", lists}} }

// Plain returns the topic for a terminal: with its headings in capitals, and no backticks.
func (t Topic) Plain() string {
	var text strings.Builder
	for line := range strings.Lines(strings.ReplaceAll(t.Markdown, "`", "")) {
		if strings.HasPrefix(line, "#") {
			line = strings.ToUpper(strings.TrimLeft(line, "# "))
		}
		text.WriteString(line)
	}
	return text.String()
}
