package clipboard

import (
	"errors"
	"os"
	"syscall"

	"golang.org/x/sys/windows"
)

// ways returns the ways to copy, in the order in which they are tried. The tools serve X11 and tmux under Cygwin.
func ways() []way { return append([]way{windowsClipboard{}}, tools()...) }

// openTerminal fails on a console that cannot act on control sequences, since that would show the request instead.
func openTerminal() (*os.File, error) {
	screen, err := os.OpenFile("CONOUT$", os.O_RDWR, 0)
	if err != nil {
		return nil, err
	}
	var mode uint32
	handle := windows.Handle(screen.Fd())
	if err := windows.GetConsoleMode(handle, &mode); err != nil {
		return nil, errors.Join(err, screen.Close())
	}
	if err := windows.SetConsoleMode(handle, mode|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING); err != nil {
		return nil, errors.Join(err, screen.Close())
	}
	return screen, nil
}

// detached keeps a process alive through Ctrl-C and, unless it has to write there, the closing of its console.
func detached(needsTerminal bool) *syscall.SysProcAttr {
	flags := uint32(windows.CREATE_NEW_PROCESS_GROUP)
	if !needsTerminal {
		flags |= windows.CREATE_NO_WINDOW
	}
	return &syscall.SysProcAttr{CreationFlags: flags}
}

// isListening cannot ask a server of Cygwin's, whose sockets are files. It takes one that has a file to be running.
func isListening(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
