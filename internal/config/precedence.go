package config

import (
	"fmt"
	"slices"

	"xkpass/internal/console"

	"github.com/spf13/pflag"
)

// conflicts returns the pairs of flags that cannot be used together.
func conflicts() [][2]string {
	return [][2]string{
		{"raw", "min-len"}, {"raw", "max-len"}, {"raw", "ascii"}, {"raw", "match"}, {"raw", "exclude"},
		{"raw", "keep-apostrophes"}, {"raw", "case"}, {"raw", "format"}, {"raw", "column"},
		{"clip", "json"}, {"clip", "count"}, {"coins", "sides"},
	}
}

// rivals adds the pairs that may meet, but settle the same thing.
func rivals() [][2]string {
	return append(conflicts(), [2]string{"dict", "list"}, [2]string{"words", "acrostic"}, [2]string{"format", "column"})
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
	return flag.Value.String() != idle
}

// Apply sets those of a command's flags that the command line leaves open.
func Apply(flags *pflag.FlagSet, settings []Setting) error {
	settings = slices.DeleteFunc(settings, func(s Setting) bool {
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

// CheckConflicts fails if two flags are in effect that cannot be used together.
func CheckConflicts(flags *pflag.FlagSet) error {
	for _, pair := range conflicts() {
		if inEffect(flags, pair[0]) && inEffect(flags, pair[1]) {
			return console.WrongCall(fmt.Sprintf("--%s cannot be used with --%s", pair[0], pair[1]), "")
		}
	}
	return nil
}
