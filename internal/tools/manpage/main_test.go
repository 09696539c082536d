package main

import (
	"strings"
	"testing"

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
