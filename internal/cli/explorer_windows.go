package cli

import "github.com/spf13/cobra"

// Unless this text is empty, cobra stops a program that Explorer started, such as a shortcut to xkpass --clip.
func init() { cobra.MousetrapHelpText = "" } //nolint:gochecknoinits // cobra offers this setting only as a global
