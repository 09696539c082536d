// Package cli is the command line: one file for each command, the table of flags, and the help.
package cli

import (
	"os"

	"xkpass/internal/console"
	"xkpass/internal/message"
)

// Version is the one place that names the release; the Makefile reads it here.
const Version = "1.0.0"

// VersionDate is when this version last changed, for the manual page.
const VersionDate = "2026-12-20"

// Main runs xkpass with the given arguments, and returns its exit code.
func Main(args []string, stdin, stdout, stderr *os.File) int {
	c := console.New(stdin, stdout, stderr)
	return c.Finish(newApp(c).execute(args), message.Error)
}
