//go:build unix

package clipboard

import "syscall"

// detached keeps a process alive through Ctrl-C and the closing of its terminal.
func detached() *syscall.SysProcAttr { return &syscall.SysProcAttr{Setsid: true} }
