package cli

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"xkpass/internal/config"
	"xkpass/internal/console"
	"xkpass/internal/strength"
)

// printPresets shows each preset with the strength that it gives on top of the config file's defaults.
func printPresets(c *console.Console, noConfig bool) error {
	file, err := readConfig(c, noConfig)
	if err != nil {
		return err
	}
	const row = "%-10s %5v  %s\n"
	text := fmt.Sprintf(row, "NAME", "BITS", "PURPOSE AND FLAGS")
	flags := scratchFlags()
	for _, preset := range file.AllPresets() {
		bits := "-"
		if figure, err := presetStrength(c, file, preset.Name); err == nil {
			bits = figure.String()
		} else {
			c.Note(fmt.Sprintf("preset %s: %v", preset.Name, err))
		}
		var spelled []string
		for _, setting := range preset.Settings {
			spelled = append(spelled, console.Escape(setting.Spell(flags)))
		}
		text += fmt.Sprintf(row, preset.Name, bits, cmp.Or(preset.Purpose, "from the config file")) + wrap(strings.Repeat(" ", 17), spelled)
	}
	_, err = c.Out.WriteString(text)
	return err
}

func presetStrength(c *console.Console, file *config.File, name string) (strength.Bits, error) {
	a := newApp(c)
	flags := a.root.Flags()
	if err := flags.Set("preset", name); err != nil {
		return 0, err
	}
	if err := a.settle(flags, file, config.Situation{StdoutIsCaptured: c.StdoutIsCaptured}); err != nil {
		return 0, err
	}
	r, err := newRecipe(a.options)
	if err != nil {
		return 0, err
	}
	if r.list.path == stdinPath {
		return 0, errors.New("its strength depends on stdin")
	}
	r.phrase.Measure = true
	held, err := r.hold(c)
	if err != nil {
		return 0, err
	}
	return held.Bits, nil
}
