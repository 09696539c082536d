package cli

import (
	"slices"

	"xkpass/internal/config"
	"xkpass/internal/message"

	"github.com/spf13/cobra"
)

// normalise prepares the command line for cobra.
// It drops each flag that stands before a command which does not take it.
// That way a shell alias such as xkpass='xkpass -n 4' works with every command.
func (a *app) normalise(words []string) []string {
	arguments := config.SplitArguments(words, a.flags)
	normal := []string{} // not nil, or cobra would read os.Args
	if at := slices.IndexFunc(arguments, func(x config.Argument) bool { return x.Flag == nil }); at >= 0 {
		name := arguments[at].Text
		a.addSubcommands()
		if name == cobra.ShellCompRequestCmd || name == cobra.ShellCompNoDescRequestCmd {
			return a.normaliseForCompletion(words, slices.Index(words, name))
		}
		if command := a.subcommand(name); command != nil {
			normal = append(normal, name)
			before := slices.DeleteFunc(arguments[:at], func(x config.Argument) bool {
				return !takes(command, x.Flag.Name)
			})
			arguments = append(before, arguments[at+1:]...)
		}
	}
	for _, argument := range arguments {
		normal = append(normal, argument.Text)
	}
	return normal
}

// normaliseForCompletion leaves the last word, which is still being typed, as it is.
func (a *app) normaliseForCompletion(words []string, request int) []string {
	last := len(words) - 1
	if request == last {
		return words[request:]
	}
	typed := a.normalise(slices.Concat(words[:request], words[request+1:last]))
	return slices.Concat(words[request:request+1], typed, words[last:])
}

// checkValues fails if a flag has taken the next flag as its value.
// That happens in Windows PowerShell 5.1, which drops empty arguments.
// There, an empty --sep before --clip would print the secret, with "--clip" between its words.
func checkValues(arguments []config.Argument) error {
	for _, argument := range arguments {
		if argument.Swallowed != "" {
			return message.FlagAsValue(argument.Flag.Name, argument.Swallowed)
		}
	}
	return nil
}
