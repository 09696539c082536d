package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"syscall"

	"golang.org/x/term"
)

// A console is what a command reads from and writes to.
type console struct {
	stdin *os.File
	// out is flushed only when a command succeeds, or has more lines than fit.
	out              *bufio.Writer
	stdout           *os.File
	stderr           io.Writer
	stderrIsTerminal bool
}

func newConsole(stdin, stdout, stderr *os.File) *console {
	return &console{
		stdin: stdin, out: bufio.NewWriterSize(outputWriter{stdout}, 64<<10), stdout: stdout,
		stderr: stderr, stderrIsTerminal: isTerminal(stderr),
	}
}

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

// An outputWriter says what went wrong with stdout.
type outputWriter struct{ file *os.File }

func (w outputWriter) Write(p []byte) (int, error) {
	n, err := w.file.Write(p)
	switch {
	case err == nil:
		return n, nil
	case isClosedPipe(err):
		return n, errClosedPipe
	}
	return n, fmt.Errorf("cannot write the output: %w", withoutPath(err))
}

func isClosedPipe(err error) bool {
	const brokenPipe, pipeClosing = syscall.Errno(109), syscall.Errno(232) // Windows has two errors for it
	return errors.Is(err, syscall.EPIPE) || runtime.GOOS == "windows" && (errors.Is(err, brokenPipe) || errors.Is(err, pipeClosing))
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
