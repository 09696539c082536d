package config

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/spf13/pflag"
)

// A Setting is one line of the config file.
type Setting struct{ Name, Value string }

// Spell returns the setting as it would be typed into a shell.
func (s Setting) Spell(flags *pflag.FlagSet) string {
	switch {
	case TakesValue(flags.Lookup(s.Name)):
		return "--" + s.Name + " " + Quote(s.Value)
	case isOn(s.Value):
		return "--" + s.Name
	}
	return "--" + s.Name + "=" + s.Value
}

// parseSetting reads a line, and tries its value on flags.
func parseSetting(line string, flags *pflag.FlagSet) (Setting, error) {
	word := line
	rest := ""
	if end := strings.IndexFunc(line, unicode.IsSpace); end >= 0 {
		word = line[:end]
		rest = line[end:]
	}
	found := flagsIn(word, flags)
	flag := found[0].Flag
	switch {
	case !utf8.ValidString(line):
		return Setting{}, errors.New("not UTF-8")
	case flag == nil:
		return Setting{}, fmt.Errorf("unknown flag %.40q", word)
	case len(found) > 1:
		return Setting{}, errors.New("more than one flag")
	case slices.Contains([]string{"random-source", "shuffle", "no-config", "help", "version"}, flag.Name):
		return Setting{}, fmt.Errorf("--%s is not allowed in the config file", flag.Name)
	}

	_, text, attached := strings.Cut(found[0].Text, "=")
	switch {
	case attached:
		text += rest
	case !TakesValue(flag):
		text = "true" + rest
	case rest == "":
		return Setting{}, fmt.Errorf("--%s needs a value", flag.Name)
	default:
		text = strings.TrimSpace(rest)
	}
	text, err := unquote(text)
	if err == nil && TakesFile(flag) {
		text, err = expandHome(text)
	}
	if err == nil {
		err = flag.Value.Set(text)
	}
	if err != nil && !TakesValue(flag) {
		err = errors.New("it takes no value, other than =true or =false")
	}
	if err != nil {
		return Setting{}, fmt.Errorf("--%s: %w", flag.Name, err)
	}
	return Setting{flag.Name, text}, nil
}

// unquote returns the value that text starts with, less its quotes and any comment after it.
func unquote(text string) (string, error) {
	if text != "" && (text[0] == '"' || text[0] == '\'') {
		quoted, rest, closed := strings.Cut(text[1:], text[:1])
		if !closed || !isBlankOrComment(rest) {
			return "", errors.New("the quotes do not enclose the value")
		}
		return quoted, nil
	}
	for i := 1; i < len(text); i++ {
		if text[i-1] != ' ' && text[i-1] != '\t' {
			continue
		}
		if text[i] == '#' {
			return strings.TrimSpace(text[:i]), nil
		}
		if text[i] == '-' {
			return "", errors.New("another flag seems to follow; if it is part of the value, add quotes")
		}
	}
	return text, nil
}

func isBlankOrComment(text string) bool {
	text = strings.TrimSpace(text)
	return text == "" || text[0] == '#'
}

// isOn reports whether the value of a switch turns it on.
func isOn(value string) bool {
	on, _ := strconv.ParseBool(value)
	return on
}

func expandHome(path string) (string, error) {
	if path != "~" && !strings.HasPrefix(path, "~/") && !strings.HasPrefix(path, "~"+string(filepath.Separator)) {
		return path, nil
	}
	home, err := os.UserHomeDir()
	return home + path[1:], err
}
