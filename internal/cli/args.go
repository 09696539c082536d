package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// An argument is a flag with its value, or any other word of the command line.
type argument struct {
	flag *pflag.Flag // nil for other words
	text string      // for a flag, --name or --name=value
}

// splitArguments respells every known flag with its long name and two dashes.
// Left alone, pflag would read -dict as -d ict.
func splitArguments(words []string, flags *pflag.FlagSet) []argument {
	var arguments []argument
	for i := 0; i < len(words); i++ {
		if words[i] == "--" {
			for _, word := range words[i:] {
				arguments = append(arguments, argument{text: word})
			}
			break
		}
		found := flagsIn(words[i], flags)
		if last := &found[len(found)-1]; last.lacksValue() && i+1 < len(words) {
			i++
			last.text += "=" + words[i]
		}
		arguments = append(arguments, found...)
	}
	return arguments
}

func (a argument) lacksValue() bool {
	return a.flag != nil && takesValue(a.flag) && !strings.Contains(a.text, "=")
}

// flagsIn returns the flags in one word, or else the word, for pflag to judge.
func flagsIn(word string, flags *pflag.FlagSet) []argument {
	if len(word) < 2 || word[0] != '-' {
		return []argument{{text: word}}
	}
	bare := strings.TrimPrefix(word[1:], "-")
	name, _, _ := strings.Cut(bare, "=")
	if flag := flags.Lookup(name); flag != nil {
		return []argument{{flag, "--" + bare}}
	}
	if word[1] == '-' || resemblesLongFlag(name, flags) {
		return []argument{{text: "--" + bare}}
	}

	var found []argument
	for i := range len(bare) {
		flag, rest := flags.ShorthandLookup(bare[i:i+1]), bare[i+1:]
		switch {
		case flag == nil:
			return []argument{{text: word}}
		case len(rest) > 1 && rest[0] == '=':
			return append(found, argument{flag, "--" + flag.Name + rest})
		case rest != "" && takesValue(flag):
			return append(found, argument{flag, "--" + flag.Name + "=" + rest})
		}
		found = append(found, argument{flag, "--" + flag.Name})
	}
	return found
}

// resemblesLongFlag keeps a slip like -separator=: from being read as -s eparator=:.
func resemblesLongFlag(name string, flags *pflag.FlagSet) (resembles bool) {
	flags.VisitAll(func(flag *pflag.Flag) {
		resembles = resembles || strings.HasPrefix(name, flag.Name) || len(name) >= 4 && strings.HasPrefix(flag.Name, name)
	})
	return resembles
}

// normalise prepares the command line for cobra. Flags in front of a command
// that does not take them are left out, so that an alias works with every command.
func (a *app) normalise(words []string) []string {
	arguments := splitArguments(words, a.flags)
	normal := []string{} // not nil, or cobra would read os.Args
	if at := slices.IndexFunc(arguments, func(x argument) bool { return x.flag == nil }); at >= 0 {
		name := arguments[at].text
		if name == cobra.ShellCompRequestCmd || name == cobra.ShellCompNoDescRequestCmd {
			return a.normaliseForCompletion(words, slices.Index(words, name))
		}
		if command := a.subcommand(name); command != nil {
			normal = append(normal, name)
			before := slices.DeleteFunc(slices.Clone(arguments[:at]), func(x argument) bool {
				return command.Flags().Lookup(x.flag.Name) == nil
			})
			arguments = append(before, arguments[at+1:]...)
		}
	}
	for _, argument := range arguments {
		normal = append(normal, argument.text)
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
