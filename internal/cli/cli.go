// Package cli is the command line: commands, flags, the terminal, messages and exit codes.
package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"syscall"

	"golang.org/x/term"
)

// Version is the one place that names the release; the Makefile reads it here.
const Version = "0.1.0"

const (
	exitOK          = 0
	exitFailure     = 1
	exitWrongCall   = 2
	exitInterrupted = 130
)

// A console is what a command reads from and writes to.
type console struct {
	stdin *os.File
	// out is flushed only when a command succeeds, or has more lines than fit.
	out      *bufio.Writer
	stdout   *os.File
	stderr   io.Writer
	progress bool // stderr is a terminal
}

// Main runs xkpass with the given arguments, and returns its exit code.
func Main(args []string, stdin, stdout, stderr *os.File) int {
	c := &console{
		stdin: stdin, out: bufio.NewWriterSize(outputWriter{stdout}, 64<<10), stdout: stdout,
		stderr: stderr, progress: isTerminal(stderr),
	}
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

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

// An outputWriter says what went wrong with stdout.
type outputWriter struct{ file *os.File }

func (w outputWriter) Write(p []byte) (int, error) {
	const windowsPipeClosing = syscall.Errno(232)
	n, err := w.file.Write(p)
	switch {
	case err == nil:
		return n, nil
	case errors.Is(err, syscall.EPIPE), errors.Is(err, windowsPipeClosing):
		return n, errClosedPipe
	}
	return n, fmt.Errorf("cannot write the output: %w", withoutPath(err))
}

// writeLine flushes only between lines, so a failure never leaves half of one.
func writeLine(out *bufio.Writer, line []byte, newline bool) error {
	if out.Available() <= len(line) {
		if err := out.Flush(); err != nil {
			return err
		}
	}
	_, err := out.Write(line)
	if newline {
		err = out.WriteByte('\n') // returns Write's error too
	}
	return err
}
