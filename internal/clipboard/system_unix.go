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

// isListening reports whether a server answers at a socket. Package net would do it too, but makes every start slower.
func isListening(path string) bool {
	socket, err := syscall.Socket(syscall.AF_UNIX, syscall.SOCK_STREAM, 0)
	if err != nil {
		return false
	}
	defer func() { _ = syscall.Close(socket) }()
	return syscall.Connect(socket, &syscall.SockaddrUnix{Name: path}) == nil
}
