package main

import (
	"strings"
	"testing"
	"time"

	"github.com/spf13/pflag"

	"xkpass/internal/cli"
)

func TestThePageCoversEveryCommandAndFlag(t *testing.T) {
	root := cli.Commands()
	text := strings.ReplaceAll(page(root), `\-`, "-")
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
	text := page(cli.Commands())
	if _, err := time.Parse(`.TH XKPASS 1 "2006-01-02"`, text[:25]); err != nil {
		t.Error(err)
	}
	for _, want := range []string{
		"\n.SH THE CONFIG FILE\n", "\n.SS Encodings\n", "\n.nf\nrequired: CLASS", "\n.IP 2. 3\n",
		`\fB\-\-no\-config\fR`,
	} {
		if !strings.Contains(text, want) {
			t.Errorf("it lacks %q", want)
		}
	}
	if strings.Contains(text, "`") {
		t.Error("it has a backtick, as from code that goes on over a line break")
	}
}
