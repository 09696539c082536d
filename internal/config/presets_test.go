package config_test

import (
	"strings"
	"testing"

	"xkpass/internal/cli"
	"xkpass/internal/config"
)

// Nothing reports a mistake in a built-in preset at run time: the argument is just left out.
func TestEveryArgumentOfABuiltInPresetIsASetting(t *testing.T) {
	file := config.Empty(cli.Commands().Flags())
	for name, arguments := range config.BuiltInArguments() {
		if preset, _ := file.Preset(name); len(preset.Settings) != len(arguments) {
			t.Errorf("%s: only %d of %q are settings", name, len(preset.Settings), arguments)
		}
	}
}

func TestTheHelpNamesEveryBuiltInPreset(t *testing.T) {
	help := cli.Commands().Flags().Lookup("preset").Usage
	for name := range config.BuiltInArguments() {
		if !strings.Contains(help, " "+name) {
			t.Errorf("%s is missing from %q", name, help)
		}
	}
}
