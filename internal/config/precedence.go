package config

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"xkpass/internal/console"

	"github.com/spf13/pflag"
)

// conflicts returns the pairs of flags that cannot be used together.
func conflicts() [][2]string {
	return [][2]string{
		{"raw", "min-len"}, {"raw", "max-len"}, {"raw", "ascii"}, {"raw", "match"}, {"raw", "exclude"},
		{"raw", "keep-apostrophes"}, {"raw", "case"}, {"raw", "format"}, {"raw", "column"}, {"raw", "no-names"}, {"raw", "rules"},
		{"clip", "json"}, {"clip", "count"}, {"coins", "sides"},
	}
}

// rivals adds the pairs that may meet, but settle the same thing.
func rivals() [][2]string {
	return append(conflicts(), [2]string{"dict", "list"}, [2]string{"words", "acrostic"}, [2]string{"sep", "sep-set"})
}

// inEffect reports whether a flag was set, and to a value that does something.
func inEffect(flags *pflag.FlagSet, name string) bool {
	flag := flags.Lookup(name)
	if flag == nil || !flag.Changed {
		return false
	}
	idle := map[string]string{"case": "keep", "count": "1", "format": "auto", "min-len": "0"}[name]
	if !TakesValue(flag) {
		idle = "false"
	}
	return name == "sep" || flag.Value.String() != idle
}

// A Source is where a flag got its value. A greater one wins.
type Source int

// The sources.
const (
	Default Source = iota
	ConfigFile
	FromPreset
	CommandLine
)

func (s Source) String() string {
	return [...]string{"the defaults", "the config file", "the preset", "the command line"}[s]
}

// Sources gives the Source of each flag, by its long name.
type Sources map[string]Source

// Apply completes the flags of a command: first from the preset that they or the file name, and then from the file's defaults.
func (f *File) Apply(flags *pflag.FlagSet) (Sources, error) {
	sources := Sources{}
	record := func(source Source) {
		flags.Visit(func(flag *pflag.Flag) { sources[flag.Name] = max(sources[flag.Name], source) })
	}
	record(CommandLine)

	name := ""
	for _, s := range f.Defaults {
		if s.Name == "preset" {
			name = s.Value
		}
	}
	if flags.Changed("preset") {
		name = flags.Lookup("preset").Value.String()
	}
	if name != "" {
		presets := f.AllPresets()
		at := indexOf(presets, name)
		if at < 0 {
			return nil, console.WrongCall(fmt.Sprintf("no preset is called %q", name), "there are "+strings.Join(f.PresetNames(), ", ")+"; see xkpass presets")
		}
		if err := fillIn(flags, presets[at].Settings); err != nil {
			return nil, err
		}
		record(FromPreset)
	}

	err := fillIn(flags, f.Defaults)
	record(ConfigFile)
	return sources, cmp.Or(err, checkConflicts(flags))
}

// fillIn sets those flags that are still open: neither they nor their rivals have been set.
func fillIn(flags *pflag.FlagSet, settings []Setting) error {
	settings = slices.DeleteFunc(slices.Clone(settings), func(s Setting) bool {
		return flags.Lookup(s.Name) == nil || flags.Changed(s.Name) ||
			slices.ContainsFunc(rivals(), func(pair [2]string) bool {
				at := slices.Index(pair[:], s.Name)
				return at >= 0 && inEffect(flags, pair[1-at])
			})
	})
	for _, s := range settings {
		if err := flags.Set(s.Name, s.Value); err != nil {
			return err
		}
	}
	return nil
}

// checkConflicts fails if two flags are in effect that cannot be used together.
func checkConflicts(flags *pflag.FlagSet) error {
	for _, pair := range conflicts() {
		if inEffect(flags, pair[0]) && inEffect(flags, pair[1]) {
			return console.WrongCall(fmt.Sprintf("--%s cannot be used with --%s", pair[0], pair[1]), "")
		}
	}
	return nil
}
