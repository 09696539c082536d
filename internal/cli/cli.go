// Package cli is the command line: commands, flags, the terminal, messages and exit codes.
package cli

import (
	"errors"
	"os"
)

// Version is the one place that names the release; the Makefile reads it here.
const Version = "0.1.0"

const (
	exitOK          = 0
	exitFailure     = 1
	exitWrongCall   = 2
	exitInterrupted = 130
)

// Main runs xkpass with the given arguments, and returns its exit code.
func Main(args []string, stdin, stdout, stderr *os.File) int {
	c := newConsole(stdin, stdout, stderr)
	err := newApp(c).execute(args)
	if err == nil {
		err = c.out.Flush()
	}
	return c.finish(err)
}

// finish reports err, and turns it into an exit code.
func (c *console) finish(err error) int {
	switch {
	case err == nil, errors.Is(err, errClosedPipe):
		return exitOK
	case errors.Is(err, errInterrupted):
		return exitInterrupted
	}
	c.sayError(err)
	if isWrongCall(err) {
		return exitWrongCall
	}
	return exitFailure
}
