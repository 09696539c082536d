package config

import "slices"

// A Preset is a name that stands for some settings.
type Preset struct {
	Name     string
	Purpose  string // of a built-in one
	Settings []Setting
}

type builtInPreset struct {
	name, purpose string
	arguments     []string
}

// builtInPresets returns the presets that need no config file.
// Each also repeats the defaults that it relies on, so that the config file cannot undo it.
func builtInPresets() []builtInPreset {
	return []builtInPreset{
		{"xkcd", "four words, as in the comic", []string{"--words=4"}},
		{"wifi", "a Wi-Fi key: 8 to 63 ASCII characters", []string{
			"--min-chars=8", "--max-chars=63", "--ascii", "--sep=-", "--symbols=0",
		}},
		{"site", "a site: capitals, a digit, a symbol; up to 20 characters", []string{
			"--max-chars=20", "--case=title", "--sep=", "--digits=1", "--symbols=1", "--ascii", "--min-len=2",
		}},
		{"url", "needs no quoting in a URL, shell or .env file", []string{
			"--sep=-", "--match=^[A-Za-z0-9]+$", "--symbols=0",
		}},
		{"tv", "short words, easy to enter with a remote control", []string{
			"--max-len=5", "--ascii", "--case=lower", "--sep=.", "--digits=0", "--symbols=0",
		}},
		{"handout", "a first password, to print or read out", []string{
			"--words=4", "--polite", "--case=title", "--sep=-", "--digits=1", "--symbols=0",
			"--exclude-chars=01", "--min-entropy=50",
		}},
		{"boot", "a disk: the same keys on QWERTY, QWERTZ and AZERTY", []string{
			"--exclude-chars=amqwyz", "--match=^[a-z]+$", "--case=lower", "--sep= ", "--digits=0", "--symbols=0",
			"--min-entropy=77",
		}},
	}
}

// IsBuiltInPreset reports whether name is that of a built-in preset.
func IsBuiltInPreset(name string) bool {
	return slices.ContainsFunc(builtInPresets(), func(p builtInPreset) bool { return p.name == name })
}

// Preset returns the file's preset of that name, or else the built-in one.
func (f *File) Preset(name string) (_ Preset, exists bool) {
	if at, exists := f.presetIndex[name]; exists {
		return f.Presets[at], true
	}
	for _, p := range builtInPresets() {
		if p.name == name {
			return Preset{name, p.purpose, SettingsOf(SplitArguments(p.arguments, f.flags))}, true
		}
	}
	return Preset{}, false
}

// PresetNames returns the names of the built-in presets that the file does not replace, and then of its own.
func (f *File) PresetNames() (names []string) {
	for _, p := range builtInPresets() {
		if _, replaced := f.presetIndex[p.name]; !replaced {
			names = append(names, p.name)
		}
	}
	for _, p := range f.Presets {
		names = append(names, p.Name)
	}
	return names
}
