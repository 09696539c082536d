package cli

import (
	"bufio"
	"fmt"
	"io"
	"os"

	"xkpass/internal/random"
)

// randomness is the system's generator, or the file that --random-source names.
type randomness struct {
	file    *os.File // nil for the system's
	regular bool
}

// openRandomness opens path, if there is one. Stdin is the list's, if stdinTaken.
func openRandomness(c *console, path string, stdinTaken bool) (randomness, error) {
	if path == "" {
		return randomness{}, nil
	}
	file, err := os.Open(path)
	var info os.FileInfo
	if err == nil {
		info, err = file.Stat()
	}
	if err != nil {
		return randomness{}, fmt.Errorf("--random-source %s: %w", path, withoutPath(err))
	}
	if stdin, err := c.stdin.Stat(); stdinTaken && err == nil && os.SameFile(info, stdin) {
		return randomness{}, wrongCall("stdin cannot be both the word list and the random source", "name a list with --list or --dict")
	}
	c.say("warning: the result is only as secret as " + path + ": anyone with those bytes can repeat it")
	return randomness{file: file, regular: info.Mode().IsRegular()}, nil
}

// source starts to draw. Others may share a pipe or a device, so those are not read ahead.
func (r randomness) source() *random.Source {
	switch {
	case r.file == nil:
		return random.System()
	case r.regular:
		return random.From(bufio.NewReader(r.file))
	}
	return random.From(r.file)
}

// stream has produce write lines to out. A file that runs out half-way must leave
// stdout empty, and the lines may be too many to hold, so it is tried out first.
func (r randomness) stream(out *bufio.Writer, produce func(*random.Source, *bufio.Writer) error) error {
	if r.regular {
		if err := produce(r.source(), bufio.NewWriter(io.Discard)); err != nil {
			return err
		}
		if _, err := r.file.Seek(0, io.SeekStart); err != nil {
			return err
		}
	}
	return produce(r.source(), out)
}
