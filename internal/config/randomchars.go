package config

import (
	"slices"

	"xkpass/internal/flag"
	"xkpass/internal/plan"
)

// isAboutWords reports whether s has no meaning for random characters. A switch that is off asks for nothing.
func isAboutWords(s Setting) bool {
	randomChars := Setting{Setting: plan.Setting{Flag: flag.RandomChars}}
	return relates(randomChars, leavesNoUseFor, s) && (!s.IsSwitch || !s.IsOff)
}

// chooseWordsOrChars decides between words and --random-chars, and drops from layers the settings of the other.
// The first layer is the command line.
func chooseWordsOrChars(layers []layer, canDrawChars bool) error {
	randomChars, found := slices.Concat(layers...).find(flag.RandomChars)
	if !found || randomChars.IsOff {
		return nil
	}
	typedAt := slices.IndexFunc(layers[0], isAboutWords)
	isDropped := isAboutWords
	switch {
	case canDrawChars && typedAt < 0:
	case randomChars.Level == plan.ConfigFile:
		isDropped = func(s Setting) bool { return s.Flag == flag.RandomChars }
	case !canDrawChars:
		return &plan.SettingError{Err: plan.ErrNeedsWords, Setting: randomChars.Setting}
	default:
		typed := layers[0][typedAt]
		return &plan.SettingError{Err: plan.ErrAboutWords, Setting: typed.Setting, Other: randomChars.Setting}
	}
	for i := range layers {
		layers[i] = slices.DeleteFunc(layers[i], isDropped)
	}
	return nil
}
