package console

import (
	"io/fs"
	"os"
)

// StdinOffersList reports whether stdin is a pipe, a socket or a file.
func (c *Console) StdinOffersList() bool {
	// A terminal and /dev/null are character devices. Go reopens a closed stdin as /dev/null.
	info, err := c.Stdin.Stat()
	return err == nil && info.Mode()&fs.ModeCharDevice == 0
}

// StdoutIsCaptured reports whether someone is collecting the output for its own sake, as with pw=$(xkpass).
// A pipe or a file that gets stderr too is rather a log, such as a hotkey's.
func (c *Console) StdoutIsCaptured() bool {
	info, err := c.Stdout.Stat()
	if err != nil || info.Mode()&fs.ModeCharDevice != 0 {
		return false
	}
	return !isLogService(c.Stdout, info) && !isSameStream(c.Stdout, c.Stderr)
}

func isSameFile(a, b *os.File) bool {
	first, err := a.Stat()
	if err != nil {
		return false
	}
	second, err := b.Stat()
	return err == nil && os.SameFile(first, second)
}
