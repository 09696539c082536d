// Package config reads the config file, and settles which of several settings
// wins. The file holds flags, so it also knows how a flag may be spelled.
package config

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode"
	"unicode/utf8"

	"xkpass/internal/console"
	"xkpass/internal/rules"

	"github.com/spf13/pflag"
	byteorder "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const maxConfigSize = 1 << 20

// A File is the contents of a config file. The zero value is an empty one.
type File struct {
	Defaults []Setting // those above the first section
	Presets  []Preset  // one for each [name]

	places map[string]int // of each of Presets, by its name
}

// Read returns the config file, with each setting tried on flags from newFlags.
// A default file that is out of reach is skipped, as the XDG specification asks.
func Read(c *console.Console, newFlags func() *pflag.FlagSet) (*File, error) {
	path, named := Path()
	if _, err := os.Stat(path); err != nil && !named {
		return new(File), nil
	}
	text, err := readSmallText(path)
	switch {
	case err == nil && text == "":
		return new(File), nil
	case err == nil:
		return Parse(path, text, newFlags())
	case !named && errors.Is(err, fs.ErrPermission):
		c.Note("skipped " + path + ": permission denied")
		return new(File), nil
	}
	return nil, console.WithHint(fmt.Errorf("%s: %w", path, console.WithoutPath(err)), "--no-config ignores the config file")
}

func readSmallText(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	text, err := io.ReadAll(io.LimitReader(file, maxConfigSize))
	switch {
	case len(text) == maxConfigSize:
		err = errors.New("too large for a config file")
	case err == nil && len(text) > 0 && text[0] >= utf8.RuneSelf: // as every byte-order mark starts
		text, _, err = transform.Bytes(byteorder.BOMOverride(transform.Nop), text)
	}
	return string(text), err
}

// Path returns where the config file is, and whether the user named it.
func Path() (path string, named bool) {
	if path := os.Getenv("XKPASS_CONFIG"); path != "" {
		return path, true
	}
	if folder := os.Getenv("XDG_CONFIG_HOME"); filepath.IsAbs(folder) {
		return filepath.Join(folder, "xkpass", "config"), false
	}
	if home, err := os.UserHomeDir(); err == nil {
		return filepath.Join(home, ".config", "xkpass", "config"), false
	}
	return "", false
}

// Parse reads the text of a config file. It tries each value on scratch, so that a fault is reported with its line.
func Parse(path, text string, scratch *pflag.FlagSet) (*File, error) {
	file := &File{places: map[string]int{}}
	section := &file.Defaults
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	for i, line := range strings.Split(text, "\n") {
		line = strings.TrimSpace(line)
		var err error
		switch {
		case line == "" || line[0] == '#':
		case line[0] == '[':
			section, err = file.openSection(line)
		default:
			err = file.addSetting(section, line, scratch)
		}
		if err != nil {
			return nil, console.WrongCall(fmt.Sprintf("%s:%d: %v", path, i+1, err), adviseOnLine(err))
		}
	}
	return file, nil
}

func adviseOnLine(err error) string {
	if fault, ok := errors.AsType[*rules.ParseError](err); ok && fault.Advice != "" {
		return fault.Advice
	}
	return "the config file holds one flag a line, such as --words 5; --no-config ignores it"
}

func (f *File) addSetting(section *[]Setting, line string, scratch *pflag.FlagSet) error {
	s, err := parseSetting(line, scratch)
	if err != nil {
		return err
	}
	if s.Name == "preset" && section != &f.Defaults {
		return errors.New("a preset cannot name another")
	}
	*section = append(*section, s)
	return nil
}

// openSection reads a line of the form [name], and returns the settings of that preset.
func (f *File) openSection(line string) (*[]Setting, error) {
	name, rest, closed := strings.Cut(line[1:], "]")
	name = strings.TrimSpace(name)
	if !closed || !isBlankOrComment(rest) || !isPresetName(name) {
		return nil, errors.New("want [name], with only letters, digits, dots, hyphens and underscores in the name")
	}
	if _, exists := f.places[name]; !exists {
		f.places[name] = len(f.Presets)
		f.Presets = append(f.Presets, Preset{Name: name})
	}
	return &f.Presets[f.places[name]].Settings, nil
}

func isPresetName(name string) bool {
	isOdd := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("-_.", r)
	}
	return name != "" && !strings.ContainsFunc(name, isOdd)
}
