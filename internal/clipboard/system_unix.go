//go:build unix

package clipboard

import (
	"os"
	"syscall"
)

// ways returns the ways to copy, in the order in which they are tried.
func ways() []way { return tools() }

func openTerminal() (*os.File, error) { return os.OpenFile("/dev/tty", os.O_WRONLY, 0) }

// detached keeps a process alive through Ctrl-C and the closing of its terminal.
func detached(bool) *syscall.SysProcAttr { return &syscall.SysProcAttr{Setsid: true} }
