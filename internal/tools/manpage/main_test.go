package main

import (
	"strings"
	"testing"
	"time"

	"github.com/spf13/pflag"

	"xkpass/internal/cli"
	"xkpass/internal/config"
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

func TestThePageHasADateAndAValidConfigFile(t *testing.T) {
	root := cli.Commands()
	if _, err := time.Parse(`.TH XKPASS 1 "2006-01-02"`, page(root)[:25]); err != nil {
		t.Error(err)
	}
	if file, err := config.Parse("sample", strings.ReplaceAll(sampleConfig, `\-`, "-"), root.Flags()); err != nil || len(file.Presets) != 1 {
		t.Errorf("got %+v, %v", file, err)
	}
}
