package message

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"

	"xkpass/internal/config"
	"xkpass/internal/phrase"
	"xkpass/internal/plan"
	"xkpass/internal/rules"

	"github.com/spf13/pflag"
)

// Hints for common mistakes on the command line.

// A Command is the command that the user called.
type Command struct {
	Path        string // as in "xkpass dice"
	Flags       *pflag.FlagSet
	Subcommands []string
}

func (c Command) takes(flag string) bool { return c.Flags.Lookup(flag) != nil }

func (c Command) helpHint() string { return "see " + c.Path + " --help" }

// WrongArgumentCount is for a command that takes arguments.
func (c Command) WrongArgumentCount(usage string) error {
	return usageError("wrong number of arguments; usage: "+usage, c.helpHint())
}

// UnexpectedArguments is for a command that takes none. It does not quote what may be a secret.
func (c Command) UnexpectedArguments(args []string) error {
	if c.takes("sides") && looksLikeRolls(strings.Join(args, "")) {
		return usageError("rolls cannot be arguments: other users and the shell's history can see those",
			"roll anew, and type them when xkpass dice asks, or send them to its stdin")
	}
	hint := c.hintForArgument(args[0])
	if c.Path == "xkpass check" {
		return usageError("check audits a word list, and takes no argument; it cannot rate a passphrase",
			cmp.Or(hint, "name the list with --dict or --list; xkpass -e tells the strength of a new passphrase"))
	}
	return usageError(fmt.Sprintf("unexpected argument %q", args[0]), cmp.Or(hint, c.helpHint()))
}

func looksLikeRolls(text string) bool {
	const shortest = 3 // a shorter number is more likely meant as a number of words
	return len(text) >= shortest && strings.Trim(text, "0123456789htHT,- ") == ""
}

func (c Command) hintForArgument(argument string) string {
	number, parseErr := strconv.ParseUint(argument, 10, 16)
	_, statErr := os.Stat(argument)
	const fewestLikelyBits = 20 // a smaller number after -e is more likely meant as a number of words
	switch {
	case parseErr == nil && c.Flags.Changed("entropy") && number >= fewestLikelyBits:
		return entropyHint(argument)
	case parseErr == nil && c.takes("words") && number <= phrase.MaxWords:
		return wordsHint(argument)
	case c.Path == "xkpass" && meansGenerate(argument):
		return "making a passphrase needs no command: use just xkpass, with any flags"
	case argument == "version":
		return "use xkpass --version"
	case (statErr == nil || argument == plan.Stdin) && c.takes("dict"):
		return "to read words from it, use --dict " + Quote(argument)
	case c.takes("preset") && config.IsBuiltInPreset(argument):
		return "for that preset, use -p " + argument
	}
	if meant := closest(strings.ToLower(argument), c.Subcommands); meant != "" {
		return "did you mean xkpass " + meant + "?"
	}
	return ""
}

func wordsHint(count string) string { return "for that many words, use -n " + count }

func entropyHint(bits string) string {
	return "-e only tells the strength; to ask for that many bits, use --min-entropy " + bits
}

func hintForValue(invalid *pflag.InvalidValueError) string {
	if parseError, ok := errors.AsType[*rules.ParseError](invalid); ok {
		return parseError.Advice
	}
	switch invalid.GetFlag().Name {
	case "entropy":
		if _, err := strconv.Atoi(invalid.GetValue()); err == nil {
			return entropyHint(invalid.GetValue())
		}
	case "dict":
		return separatorHint("")
	case "list":
		return hintForListName(invalid.GetValue())
	case "case":
		if meant := meantCase(invalid.GetValue()); meant != "" {
			return "did you mean --case " + meant + "?"
		}
	}
	return ""
}

// FlagError is for an error from parsing the command's flags. It looks in all for those of other commands.
func (c Command) FlagError(err error, all *pflag.FlagSet) error {
	return usageError(err.Error(), cmp.Or(c.hintForFlag(err, all), c.helpHint()))
}

func (c Command) hintForFlag(err error, all *pflag.FlagSet) string {
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		return hintForValue(invalid)
	}
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return ""
	}
	name := unknown.GetSpecifiedName()
	if cluster := unknown.GetSpecifiedShortnames(); cluster != "" {
		switch _, err := strconv.Atoi(cluster); {
		case err == nil && c.Flags.Changed("entropy"):
			return entropyHint(cluster)
		case err == nil:
			return wordsHint(cluster)
		case len(cluster) > 3: // a long flag with one dash
			name, _, _ = strings.Cut(cluster, "=")
		}
	}
	if all.Lookup(name) != nil {
		return c.Path + " does not take --" + name + "; " + c.helpHint()
	}
	if meant := meantFlag(name); meant != "" {
		return "did you mean " + meant + "?"
	}
	var names []string
	c.Flags.VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
	if meant := closest(name, names); meant != "" {
		return "did you mean --" + meant + "?"
	}
	return ""
}
