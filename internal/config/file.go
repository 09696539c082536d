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

	"xkpass/internal/console"

	"github.com/spf13/pflag"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const maxConfigSize = 1 << 20

// Read returns the settings of the config file, each tried on flags from newFlags.
// A default file that is out of reach is skipped, as the XDG specification asks.
func Read(c *console.Console, newFlags func() *pflag.FlagSet) ([]Setting, error) {
	path, named := configPath()
	if _, err := os.Stat(path); err != nil && !named {
		return nil, nil
	}
	text, err := readSmallText(path)
	switch {
	case err == nil:
		return Parse(path, text, newFlags())
	case !named && errors.Is(err, fs.ErrPermission):
		c.Say("note: skipped " + path + ": permission denied")
		return nil, nil
	}
	return nil, console.WithHint(fmt.Errorf("%s: %w", path, console.WithoutPath(err)), "--no-config ignores the config file")
}

func readSmallText(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	text, err := io.ReadAll(io.LimitReader(transform.NewReader(file, unicode.BOMOverride(transform.Nop)), maxConfigSize))
	if len(text) == maxConfigSize {
		err = errors.New("too large for a config file")
	}
	return string(text), err
}

// configPath returns where the config file is, and whether the user named it.
func configPath() (path string, named bool) {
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
func Parse(path, text string, scratch *pflag.FlagSet) ([]Setting, error) {
	var settings []Setting
	for i, line := range strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\n") {
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		s, err := parseSetting(line, scratch)
		if err != nil {
			return nil, console.WrongCall(fmt.Sprintf("%s:%d: %v", path, i+1, err),
				"the config file holds one flag a line, such as --words 5; --no-config ignores it")
		}
		settings = append(settings, s)
	}
	return settings, nil
}
