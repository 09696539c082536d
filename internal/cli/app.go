package cli

import (
	"slices"
	"strings"

	"xkpass/internal/config"
	"xkpass/internal/console"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// An app ties the commands to their flags and to the console.
type app struct {
	console *console.Console
	options *options
	flags   *pflag.FlagSet
	root    *cobra.Command
}

// Commands returns the tree of commands, for making the manual page.
func Commands() *cobra.Command {
	a := newApp(nil)
	a.addSubcommands()
	return a.root
}

func newApp(c *console.Console) *app {
	a := &app{console: c}
	a.options, a.flags = newFlags()
	a.addRoot()
	a.root.Version = Version
	a.root.SilenceErrors = true
	a.root.SilenceUsage = true
	a.root.CompletionOptions.DisableDefaultCmd = true
	a.root.SetHelpFunc(func(command *cobra.Command, _ []string) {
		a.addSubcommands()
		_, _ = c.Out.WriteString(help(command)) // Flush reports a failure
	})
	a.root.SetFlagErrorFunc(func(command *cobra.Command, err error) error {
		return console.WrongCall(err.Error(), a.hintForFlag(command, err))
	})
	return a
}

func (a *app) execute(args []string) error {
	args = a.normalise(args)
	if len(args) > 0 && strings.HasPrefix(args[0], cobra.ShellCompRequestCmd) {
		if err := a.registerCompletions(); err != nil {
			return err
		}
	}
	a.root.SetArgs(args)
	// Not the buffer: after a double-click on Windows, cobra shows a message and exits by itself.
	a.root.SetOut(a.console.Unbuffered())
	a.root.SetErr(a.console.Stderr)
	return a.root.Execute()
}

// define completes a command with what it runs, and its flags, given by group or by name.
func (a *app) define(command *cobra.Command, run func(args []string) error, flags ...string) *cobra.Command {
	flags = append(flags, "no-config", "help")
	command.Flags().SortFlags = false
	a.flags.VisitAll(func(flag *pflag.Flag) {
		if slices.Contains(flags, groupOf(flag)) || slices.Contains(flags, flag.Name) {
			command.Flags().AddFlag(flag)
		}
	})
	if command.Args == nil {
		command.Args = refuseArguments
	}
	if command.ValidArgs == nil {
		command.ValidArgsFunction = cobra.NoFileCompletions
	}
	command.RunE = func(_ *cobra.Command, args []string) error {
		readsList := command.Flags().Lookup("dict") != nil // only those commands have defaults
		file, err := readConfig(a.console, a.options.noConfig || !readsList)
		if err != nil {
			return err
		}
		readsRolls := command.Flags().Lookup("sides") != nil
		situation := config.Situation{
			StdinOffersList:  readsList && !readsRolls && a.console.StdinOffersList(),
			StdoutIsCaptured: a.console.StdoutIsCaptured,
		}
		if err := a.settle(command.Flags(), file, situation); err != nil {
			return err
		}
		return run(args)
	}
	return command
}

func readConfig(c *console.Console, ignore bool) (*config.File, error) {
	if ignore {
		return new(config.File), nil
	}
	return config.Read(c, scratchFlags)
}

// settle adds the preset and the config file to the command line, and checks the whole.
func (a *app) settle(flags *pflag.FlagSet, file *config.File, situation config.Situation) error {
	settings, err := file.Apply(flags, situation)
	if err != nil {
		return err
	}
	o := a.options
	o.settings = settings
	o.list.named = settings.List == config.NamedList
	if settings.List == config.UnnamedStdin {
		o.list.path = stdinPath
	}
	return o.list.findInstalled(settings)
}

func (a *app) subcommand(name string) *cobra.Command {
	for _, command := range a.root.Commands() {
		if command.Name() == name {
			return command
		}
	}
	return nil
}

// argumentCount accepts from least to most arguments.
func argumentCount(least, most int) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return console.WrongCall("wrong number of arguments; usage: "+usageLine(command), helpHint(command))
		}
		return nil
	}
}
