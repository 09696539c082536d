//go:build unix

package console

import (
	"io/fs"
	"os"
	"strings"
	"syscall"
)

// isLogService tells a socket of the system's journal, which has a name, from the nameless ones that
// Node.js and ksh use as pipes. A desktop gives stdout and stderr a connection to the journal each.
func isLogService(file *os.File, info fs.FileInfo) bool {
	if info.Mode()&fs.ModeSocket == 0 {
		return false
	}
	peer, _ := syscall.Getpeername(int(file.Fd()))
	local, isLocal := peer.(*syscall.SockaddrUnix)
	return isLocal && strings.HasPrefix(local.Name, "/")
}

func isSameStream(a, b *os.File) bool { return isSameFile(a, b) }
