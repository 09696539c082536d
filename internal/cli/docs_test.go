//go:build unix

package cli

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"xkpass/internal/config"

	"github.com/spf13/pflag"
)

func readPage(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("..", "..", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestTheUsagePageNamesEveryFlag(t *testing.T) {
	page := readPage(t, "docs/usage.md")
	flags := newFlags(new(options))
	flags.VisitAll(func(flag *pflag.Flag) {
		if !regexp.MustCompile("`--" + flag.Name + "[` ]").MatchString(page) {
			t.Errorf("--%s is missing", flag.Name)
		}
	})
}

func TestTheSampleConfigFileIsValid(t *testing.T) {
	example := regexp.MustCompile(`(?m)^    # One flag.*\n(?:(?:    .*)?\n)+`).FindString(readPage(t, "docs/config.md"))
	file, err := config.Parse("example", example, newFlags(new(options)))
	if err != nil || len(file.Defaults) != 4 || file.Defaults[1].Text != " - " || len(file.Presets) != 1 {
		t.Errorf("got %v, %v", file, err)
	}
}

// replayTranscript runs the commands of a transcript, and returns the lines of a new one.
func replayTranscript(t *testing.T, transcript []string) []string {
	t.Helper()
	script := "set -e; xkpass words >novel.txt\n"
	for _, line := range transcript {
		if typed, found := strings.CutPrefix(line, "$ "); found {
			script += fmt.Sprintf("cat <<'END'\n%s\nEND\n%s\n", line, strings.ReplaceAll(typed, "/usr/share/dict/words", "novel.txt"))
		}
	}
	shell := exec.Command("sh", "-c", script)
	shell.Dir, shell.Env = t.TempDir(), append(os.Environ(), "XKPASS_CONFIG="+os.DevNull)
	output, err := shell.CombinedOutput()
	lines := strings.Split(string(output), "\n")
	if err != nil || len(lines) != len(transcript) {
		t.Fatalf("%v; got\n%s\nfor\n%s", err, output, strings.Join(transcript, "\n"))
	}
	return lines
}

// A line that two runs agree on has to match the page; a random one, its shape.
func TestTheExamplesInTheDocsRun(t *testing.T) {
	word := regexp.MustCompile(`[\pL\d!#$%&*?@-]+`)
	for _, name := range []string{"README.md", "docs/usage.md"} {
		blocks := regexp.MustCompile("(?s)```console\n(.*?)```").FindAllStringSubmatch(readPage(t, name), -1)
		if len(blocks) == 0 {
			t.Errorf("%s has no examples", name)
		}
		for _, block := range blocks {
			page := strings.Split(block[1], "\n")
			first, second := replayTranscript(t, page), replayTranscript(t, page)
			for i, want := range page {
				got := first[i]
				if got != second[i] {
					got, want = word.ReplaceAllString(got, "w"), word.ReplaceAllString(want, "w")
				}
				if got != want {
					t.Errorf("%s: got %q, but the page has %q", name, first[i], page[i])
				}
			}
		}
	}
}
