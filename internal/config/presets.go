package config

import (
	"slices"
	"strings"
)

// A Preset is a name that stands for some settings.
type Preset struct {
	Name     string
	Purpose  string // of a built-in one
	Settings []Setting
}

// BuiltInPresets returns the presets that need no config file. Each also names the
// settings that it cannot do without, so that a default in the config file does not undo it.
func BuiltInPresets() []Preset {
	return []Preset{
		{"xkcd", "four words", []Setting{{"words", "4"}}},
		{"wifi", "8 to 63 ASCII characters", []Setting{{"min-chars", "8"}, {"max-chars", "63"}, {"ascii", "true"}, {"sep", "-"}, {"symbols", "0"}}},
		{"site", "all four kinds of character, at most 20", []Setting{
			{"max-chars", "20"}, {"case", "title"}, {"sep", ""}, {"digits", "1"}, {"symbols", "1"}, {"ascii", "true"}, {"min-len", "2"},
		}},
		{"url", "needs no quoting in a URL, shell or .env file", []Setting{{"sep", "-"}, {"match", "^[A-Za-z0-9]+$"}, {"symbols", "0"}}},
		{"tv", "short words, easy on a remote", []Setting{
			{"max-len", "5"}, {"ascii", "true"}, {"case", "lower"}, {"sep", "."}, {"digits", "0"}, {"symbols", "0"},
		}},
		{"handout", "a first password, to print or read out", []Setting{
			{"words", "4"}, {"polite", "true"}, {"case", "title"}, {"sep", "-"}, {"digits", "1"}, {"symbols", "0"},
			{"exclude-chars", "01"}, {"min-entropy", "50"},
		}},
		{"boot", "the same keys on QWERTY, QWERTZ and AZERTY", []Setting{
			{"exclude-chars", "amqwyz"}, {"match", "^[a-z]+$"}, {"case", "lower"}, {"sep", " "}, {"digits", "0"}, {"symbols", "0"},
			{"min-entropy", "77"},
		}},
	}
}

// AllPresets returns the built-in presets and then those of the file, which replace any of the same name.
func (f *File) AllPresets() []Preset {
	kept := slices.DeleteFunc(BuiltInPresets(), func(p Preset) bool {
		_, replaced := f.places[p.Name]
		return replaced
	})
	return append(kept, f.Presets...)
}

func (f *File) preset(name string) (_ Preset, exists bool) {
	if at, exists := f.places[name]; exists {
		return f.Presets[at], true
	}
	return builtInPreset(name)
}

// PresetNames returns the names of AllPresets.
func (f *File) PresetNames() (names []string) {
	for _, preset := range f.AllPresets() {
		names = append(names, preset.Name)
	}
	return names
}

// IsBuiltInPreset reports whether name is that of a built-in preset.
func IsBuiltInPreset(name string) bool {
	_, exists := builtInPreset(name)
	return exists
}

func builtInPreset(name string) (_ Preset, exists bool) {
	for _, preset := range BuiltInPresets() {
		if preset.Name == name {
			return preset, true
		}
	}
	return Preset{}, false
}

// Quote returns value as a shell needs it.
func Quote(value string) string {
	const harmless = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_./:,+@%"
	if value != "" && strings.Trim(value, harmless) == "" {
		return value
	}
	return "'" + strings.ReplaceAll(value, "'", `'\''`) + "'"
}
