package cli

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"xkpass/internal/config"
	"xkpass/internal/console"
	"xkpass/internal/flag"
	"xkpass/internal/message"
	"xkpass/internal/phrase"
	"xkpass/internal/plan"
)

// printPresets shows each preset with the strength that it gives on top of the config file's defaults.
func (a *app) printPresets([]string) error {
	file, err := a.readConfig()
	if err != nil {
		return err
	}
	const row = "%-10s %5v  %s\n"
	text := fmt.Sprintf(row, "NAME", "BITS", "PURPOSE AND FLAGS")
	for _, name := range file.PresetNames() {
		bits := "-"
		if loaded, err := a.loadPreset(file, name); err == nil {
			bits = loaded.Bits.String()
		} else {
			a.console.Say(message.BrokenPreset(name, err))
		}
		preset, _ := file.Preset(name)
		var flags []string
		for _, s := range preset.Settings {
			flags = append(flags, console.Escape(message.FormatFlag(s.Setting)))
		}
		text += fmt.Sprintf(row, name, bits, cmp.Or(preset.Purpose, "from the config file"))
		text += wrap(strings.Repeat(" ", 17), flags)
	}
	_, err = a.console.Out.WriteString(text)
	return err
}

// loadPreset goes as far as xkpass -p name would before it draws.
func (a *app) loadPreset(file *config.File, name string) (*phrase.LoadedList, error) {
	*a.options = defaultOptions()
	a.options.Phrase.Measure = true
	a.typed = nil
	if err := a.flags.Set(string(flag.Preset), name); err != nil {
		return nil, err
	}
	err := file.Apply(config.Invocation{
		Typed:            a.typed,
		Uses:             func(f flag.Name) bool { return takes(a.root, f) },
		StdoutIsCaptured: a.console.StdoutIsCaptured,
	}, &a.options.Request)
	if err != nil {
		return nil, err
	}
	p, err := plan.New(a.options.Request)
	if err != nil {
		return nil, err
	}
	if p.Path == plan.Stdin {
		return nil, errors.New("its strength depends on stdin")
	}
	list, err := a.open(p)
	if err != nil {
		return nil, err
	}
	loaded, err := phrase.Load(list.List, p.Phrase)
	return loaded, list.finish(err)
}
