package config

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"xkpass/dict"
	"xkpass/internal/console"
)

// A rank says where a flag got its value. A greater one wins.
type rank int

const (
	byDefault rank = iota
	inConfigFile
	inPreset
	typed
)

// A layer is the settings from one source, in their order, each flag once. A switch that is off has an empty value.
type layer struct {
	rank     rank
	name     string // completes "from ..."
	settings []Setting
	// chosen says that the user asked for this layer in this call: it is the command line, or a preset that is named there.
	chosen bool
}

// layers returns what the command line, the preset and the file say of the given flags, the strongest first.
func (f *File) layers(flags *pflag.FlagSet) ([]layer, error) {
	var onCommandLine []Setting
	flags.Visit(func(flag *pflag.Flag) { onCommandLine = append(onCommandLine, Setting{flag.Name, flag.Value.String()}) })
	commandLine := layer{rank: typed, name: "the command line", settings: lastOfEach(onCommandLine, flags), chosen: true}
	defaults := layer{rank: inConfigFile, name: "the config file", settings: lastOfEach(f.Defaults, flags)}

	name := valueIn([]layer{commandLine, defaults}, "preset")
	if name == "" {
		return []layer{commandLine, defaults}, nil
	}
	found, exists := f.preset(name)
	if !exists {
		return nil, console.WrongCall(fmt.Sprintf("no preset is called %q", name),
			"there are "+strings.Join(f.PresetNames(), ", ")+"; see xkpass presets")
	}
	preset := layer{rank: inPreset, name: "the preset " + name, settings: lastOfEach(found.Settings, flags), chosen: flags.Changed("preset")}
	return []layer{commandLine, preset, defaults}, nil
}

// lastOfEach returns the last setting of each flag that the command takes.
func lastOfEach(settings []Setting, flags *pflag.FlagSet) (last []Setting) {
	for _, s := range settings {
		flag := flags.Lookup(s.Name)
		if flag == nil {
			continue
		}
		if !TakesValue(flag) && !isOn(s.Value) {
			s.Value = ""
		}
		last = slices.DeleteFunc(last, func(earlier Setting) bool { return earlier.Name == s.Name })
		last = append(last, s)
	}
	return last
}

// valueIn returns the value of a flag in the first of layers that has it.
func valueIn(layers []layer, flag string) string {
	for _, l := range layers {
		for _, s := range l.settings {
			if s.Name == flag {
				return s.Value
			}
		}
	}
	return ""
}

// list returns the setting with which the layer names a list, if it does.
func (l layer) list() (_ Setting, named bool) {
	for _, s := range slices.Backward(l.settings) {
		if (s.Name == "dict" || s.Name == "list") && s.inEffect() {
			return s, true
		}
	}
	return Setting{}, false
}

// A ListChoice says how the list to read was decided on.
type ListChoice int

// The ways, the strongest first.
const (
	NamedList      ListChoice = iota // by the command line, or a preset that is named there
	UnnamedStdin                     // stdin offers one
	ConfiguredList                   // by the config file, or else it is the default
)

// chooseList returns the list that will be read, and why.
func chooseList(layers []layer, stdinOffersList bool) (Setting, ListChoice) {
	list := Setting{"list", dict.Default}
	for _, l := range layers {
		own, named := l.list()
		if named && l.chosen {
			return own, NamedList
		}
		if named {
			list = own
			break
		}
	}
	if stdinOffersList && valueIn(layers, "no-stdin") == "" {
		return Setting{"dict", "-"}, UnnamedStdin
	}
	return list, ConfiguredList
}

// isSameList reports whether two settings of --dict or --list mean one list, however they spell it.
func isSameList(a, b Setting) bool {
	switch {
	case a == b:
		return true
	case a.Name != b.Name:
		return false
	case a.Name == "list":
		return dict.Canonical(a.Value) == dict.Canonical(b.Value)
	}
	first, err := os.Stat(a.Value)
	if err != nil {
		return false
	}
	second, err := os.Stat(b.Value)
	return err == nil && os.SameFile(first, second)
}
