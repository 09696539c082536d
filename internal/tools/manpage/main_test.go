package main

import (
	"os"
	"strings"
	"testing"
	"time"

	"github.com/spf13/pflag"

	"xkpass/internal/cli"
)

func TestThePageCoversEveryCommandAndFlag(t *testing.T) {
	root := cli.Commands()
	text := strings.ReplaceAll(page(root, ""), `\-`, "-")
	for _, command := range append(root.Commands(), root) {
		if described := strings.Contains(text, command.Short[1:]); described == command.Hidden {
			t.Errorf("%s: described is %v", command.Name(), described)
		}
		command.Flags().VisitAll(func(flag *pflag.Flag) {
			if synopsis, _ := cli.DescribeFlag(flag); strings.Count(text, ".B "+synopsis+"\n") != 1 {
				t.Errorf("%s is not described exactly once", synopsis)
			}
		})
	}
}

func TestThePageHasADateAndTheTopics(t *testing.T) {
	text := page(cli.Commands(), "")
	if _, err := time.Parse(`.TH XKPASS 1 "2006-01-02"`, text[:25]); err != nil {
		t.Error(err)
	}
	for _, want := range []string{
		"\n.SH THE CONFIG FILE\n", "\n.SS Encodings\n", "\n.nf\nrequired: CLASS", "\n.IP 2. 3\n",
		`\fB\-\-no\-config\fR`, "\n.SH HOW MANY WORDS DO I NEED?\n", "\nA password manager or a disk  77 ",
	} {
		if !strings.Contains(text, want) {
			t.Errorf("it lacks %q", want)
		}
	}
	if strings.Contains(text, "`") {
		t.Error("it has a backtick, as from code that goes on over a line break")
	}
}

func TestThePageHasTheTasksAndThePresets(t *testing.T) {
	readme, err := os.ReadFile("../../../README.md")
	if err != nil {
		t.Fatal(err)
	}
	text := strings.ReplaceAll(page(cli.Commands(), string(readme)), `\-`, "-")
	for _, want := range []string{
		".B xkpass -n 7\nA master password (90.4 bits).\n",
		".B pw=$(xkpass --no-stdin --no-config)\nA script: ",
		".B -p xkcd\nfour words, as in the comic.\n.br\n--words 4\n",
	} {
		if !strings.Contains(text, want) {
			t.Errorf("it lacks %q", want)
		}
	}
	_, table, _ := strings.Cut(string(readme), "| Bits |\n")
	table, _, _ = strings.Cut(table, "\n\n")
	if got, want := strings.Count(text, " bits).\n"), strings.Count(table, "\n"); got != want {
		t.Errorf("it has %d tasks, want %d", got, want)
	}
}
