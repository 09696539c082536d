package cli

import (
	"fmt"
	"strings"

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

// FlagGroups returns a command's flags by purpose.
func FlagGroups(command *cobra.Command) (groups []FlagGroup) {
	command.Flags().VisitAll(func(flag *pflag.Flag) {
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
	if command.HasSubCommands() {
		text += "\nCommands:\n"
	}
	for _, subcommand := range command.Commands() {
		if !subcommand.Hidden {
			text += fmt.Sprintf("  %-18s%s\n", subcommand.Use, subcommand.Short)
		}
	}
	for _, group := range FlagGroups(command) {
		text += "\n" + group.Title + ":\n"
		for _, flag := range group.Flags {
			text += flagHelp(flag)
		}
	}
	return text
}

func flagHelp(flag *pflag.Flag) (text string) {
	synopsis, description := DescribeFlag(flag)
	if flag.Shorthand == "" {
		synopsis = "    " + synopsis
	}
	line := fmt.Sprintf("  %-*s", helpColumn-3, synopsis)
	for word := range strings.FieldsSeq(description) {
		if len(line)+1+len(word) > helpWidth {
			text, line = text+line+"\n", strings.Repeat(" ", helpColumn-1)
		}
		line += " " + word
	}
	return text + line + "\n"
}

func (a *app) printHelp(args []string) error {
	command := a.root
	if len(args) > 0 {
		if command = a.subcommand(args[0]); command == nil || command.Hidden {
			return console.WrongCall(fmt.Sprintf("no command is called %q", args[0]), helpHint(a.root))
		}
	}
	_, err := a.console.Out.WriteString(help(command))
	return err
}
