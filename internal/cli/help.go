package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"xkpass/internal/config"
	"xkpass/internal/console"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

const (
	helpWidth  = 80
	helpColumn = 28 // where the text about a flag starts
)

// A FlagGroup is the flags of a command that serve one purpose.
type FlagGroup struct {
	Title string
	Flags []*pflag.Flag
}

// FlagGroups returns a command's flags by purpose. Those that most people want come first, in a group of their own.
func FlagGroups(command *cobra.Command) (groups []FlagGroup) {
	var everyday []*pflag.Flag
	if command.Flags().Lookup("words") != nil {
		for _, name := range []string{"words", "sep", "case", "list", "dict", "preset", "max-chars", "rules", "count", "entropy", "clip"} {
			if flag := command.Flags().Lookup(name); flag != nil {
				everyday = append(everyday, flag)
			}
		}
		groups = []FlagGroup{{Title: "Everyday flags", Flags: everyday}}
	}
	command.Flags().VisitAll(func(flag *pflag.Flag) {
		if slices.Contains(everyday, flag) {
			return
		}
		if len(groups) == 0 || groups[len(groups)-1].Title != groupOf(flag) {
			groups = append(groups, FlagGroup{Title: groupOf(flag)})
		}
		last := &groups[len(groups)-1]
		last.Flags = append(last.Flags, flag)
	})
	return groups
}

// DescribeFlag returns how a flag is written, as in "-n, --words N", and what it does.
func DescribeFlag(flag *pflag.Flag) (synopsis, text string) {
	placeholder, text := pflag.UnquoteUsage(flag)
	if flag.Shorthand != "" {
		synopsis = "-" + flag.Shorthand + ", "
	}
	return strings.TrimSpace(synopsis + "--" + flag.Name + " " + placeholder), text
}

// Describe returns what a command does, in full sentences.
func Describe(command *cobra.Command) string {
	return strings.ToUpper(command.Short[:1]) + command.Short[1:] + ".\n" + command.Long
}

func usageLine(command *cobra.Command) string {
	return strings.TrimSuffix(command.UseLine(), " [flags]") + " [flags]"
}

func help(command *cobra.Command) string {
	text := fmt.Sprintf("Examples:\n  %s\n\nUsage: %s\n\n%s\n",
		strings.ReplaceAll(command.Example, "\n", "\n  "), usageLine(command), Describe(command))
	for i, group := range FlagGroups(command) {
		text += "\n" + group.Title + ":\n"
		for _, flag := range group.Flags {
			text += flagHelp(flag)
		}
		if i == 0 && command.HasSubCommands() {
			text += commandsHelp(command)
		}
	}
	if path, _ := config.Path(); path != "" && command.Flags().Lookup("dict") != nil {
		if home, err := os.UserHomeDir(); err == nil && len(home) > 1 && strings.HasPrefix(path, home+string(filepath.Separator)) {
			path = "~" + path[len(home):]
		}
		text += "\nYour config file: " + console.Escape(path) + "\n"
	}
	return text
}

func commandsHelp(root *cobra.Command) string {
	text := "\nCommands:\n"
	for _, command := range root.Commands() {
		if !command.Hidden {
			text += fmt.Sprintf("  %-18s%s\n", command.Use, command.Short)
		}
	}
	return text
}

func flagHelp(flag *pflag.Flag) string {
	synopsis, description := DescribeFlag(flag)
	if flag.Shorthand == "" {
		synopsis = "    " + synopsis
	}
	return wrap(fmt.Sprintf("  %-*s", helpColumn-3, synopsis), strings.Fields(description))
}

// wrap puts words behind start, and goes on below in the same column when a line is full.
func wrap(start string, words []string) (text string) {
	line := start
	for _, word := range words {
		if len(line)+1+len(word) > helpWidth && len(line) > len(start) {
			text = text + line + "\n"
			line = strings.Repeat(" ", len(start))
		}
		line += " " + word
	}
	return text + line + "\n"
}

func (a *app) printHelp(args []string) error {
	command := a.root
	if len(args) > 0 {
		command = a.subcommand(args[0])
		if command == nil || command.Hidden {
			return console.WrongCall(fmt.Sprintf("no command is called %q", args[0]), helpHint(a.root))
		}
	}
	_, err := a.console.Out.WriteString(help(command))
	return err
}
