package cli

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"
	"unicode"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"xkpass/dict"
	"xkpass/internal/config"
	"xkpass/internal/console"
	"xkpass/internal/phrase"
	"xkpass/internal/rules"
)

func helpHint(command *cobra.Command) string { return "see " + command.CommandPath() + " --help" }

func refuseArguments(command *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	return console.WrongCall(fmt.Sprintf("unexpected argument %q", args[0]), hintForArgument(command, args[0]))
}

// refuseRollsAsArguments does not quote what may be rolls, since they are the secret.
func refuseRollsAsArguments(command *cobra.Command, args []string) error {
	const shortestRolls = 3 // a shorter number is more likely meant as words
	text := strings.Join(args, "")
	if len(text) < shortestRolls || strings.Trim(text, "0123456789htHT,- ") != "" {
		return refuseArguments(command, args)
	}
	return console.WrongCall("rolls cannot be arguments: other users and the shell's history can see those",
		"roll anew, and type them when xkpass dice asks, or send them to its stdin")
}

func hintForArgument(command *cobra.Command, argument string) string {
	takes := func(name string) bool { return command.Flags().Lookup(name) != nil }
	number, notNumber := strconv.ParseUint(argument, 10, 16)
	_, notFile := os.Stat(argument)
	const fewestLikelyBits = 20 // a smaller number after -e is more likely meant as words
	command.SuggestionsMinimumDistance = 2
	switch {
	case notNumber == nil && command.Flags().Changed("entropy") && number >= fewestLikelyBits:
		return entropyHint(argument)
	case notNumber == nil && takes("words") && number <= phrase.MaxWords:
		return wordsHint(argument)
	case argument == "version":
		return "use xkpass --version"
	case (notFile == nil || argument == stdinPath) && takes("dict"):
		return "to read words from it, use --dict " + argument
	case takes("preset") && config.IsBuiltInPreset(argument):
		return "for that preset, use -p " + argument
	}
	if similar := command.SuggestionsFor(argument); len(similar) > 0 {
		return "did you mean xkpass " + similar[0] + "?"
	}
	return helpHint(command)
}

func wordsHint(count string) string { return "for that many words, use -n " + count }

func entropyHint(bits string) string {
	return "-e only tells the strength; to ask for that many bits, use --min-entropy " + bits
}

// hintForPath is for a --dict that cannot be read.
func hintForPath(path string) string {
	if _, err := dict.Find(path); err == nil || dict.IsBuiltIn(path) {
		return "-d names a file; for the list of that name, use -l " + config.Quote(path)
	}
	return separatorHint(path)
}

// hintForListName is for a --list that is none.
func hintForListName(name string) string {
	if _, err := os.Stat(name); err != nil && !strings.ContainsAny(name, `/\.`) {
		return ""
	}
	return "-l takes the name of a list; for a file, use -d " + config.Quote(name)
}

// separatorHint is for a --dict that looks like the -d of other generators, which is their delimiter.
func separatorHint(path string) string {
	if len(path) > 3 || strings.ContainsFunc(path, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }) {
		return ""
	}
	return "-d names a word list; to put that between the words, use -s " + config.Quote(path)
}

func hintForValue(invalid *pflag.InvalidValueError) string {
	if fault, ok := errors.AsType[*rules.ParseError](invalid); ok {
		return fault.Advice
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
	}
	return ""
}

func (a *app) hintForFlag(command *cobra.Command, err error) string {
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		return cmp.Or(hintForValue(invalid), helpHint(command))
	}
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return helpHint(command)
	}
	name := unknown.GetSpecifiedName()
	if cluster := unknown.GetSpecifiedShortnames(); cluster != "" {
		switch _, notNumber := strconv.Atoi(cluster); {
		case notNumber == nil && command.Flags().Changed("entropy"):
			return entropyHint(cluster)
		case notNumber == nil:
			return wordsHint(cluster)
		case len(cluster) > 3: // a long flag with one dash
			name, _, _ = strings.Cut(cluster, "=")
		}
	}
	if a.flags.Lookup(name) != nil {
		return command.CommandPath() + " does not take --" + name + "; " + helpHint(command)
	}
	if meant := borrowedFlags()[name]; meant != "" {
		return "did you mean " + meant + "?"
	}
	if meant := closestFlag(name, command.Flags()); meant != "" {
		return "did you mean --" + meant + "?"
	}
	return helpHint(command)
}

// borrowedFlags maps the flags of other generators, and other likely guesses, to ours.
func borrowedFlags() map[string]string {
	meanings := map[string]string{}
	for ours, theirs := range map[string]string{
		"--sep":                  "separator delimiter delim",
		"--clip":                 "copy clipboard",
		"--max-chars":            "max-length maxlength",
		"--min-chars":            "min-length minlength",
		"--max-chars or -n":      "length len",
		"--max-len":              "max",
		"--min-len":              "min",
		"--dict FILE or -l NAME": "w f wordfile wordlist word-list file dictionary",
		"--version, or -e":       "V v verbose",
		"--words":                "numwords num-words num number",
		"--count":                "N",
		"--case title":           "C caps capitalize capitalise",
		"--acrostic":             "a",
		"--symbols":              "specials special",
		"--digits":               "numbers",
		"--list":                 "lang language",
		"--min-entropy":          "bits strength",
		"--match":                "valid-chars regex",
		"--sep-set":              "R random-delimiters valid-delimiters",
		"xkpass dice":            "r randomsource dice",
		"xkpass dice --sides":    "dice-sides",
	} {
		for name := range strings.FieldsSeq(theirs) {
			meanings[name] = ours
		}
	}
	return meanings
}

// closestFlag returns the flag that name is a slip or a start of, if there is one.
func closestFlag(name string, flags *pflag.FlagSet) (closest string) {
	best := min(len(name)/2, 2) + 1
	flags.VisitAll(func(flag *pflag.Flag) {
		distance := editDistance(name, flag.Name)
		if len(name) >= 3 && strings.HasPrefix(flag.Name, name) {
			distance = min(distance, 1)
		}
		if distance < best {
			closest = flag.Name
			best = distance
		}
	})
	return closest
}

// editDistance counts the bytes that have to be added, removed or changed to make a into b.
func editDistance(a, b string) int {
	row := make([]int, len(b)+1) // the distances from the start of a so far to each start of b
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0]++
		for j := range len(b) {
			changed := diagonal
			if a[i] != b[j] {
				changed++
			}
			diagonal = row[j+1]
			row[j+1] = min(changed, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
