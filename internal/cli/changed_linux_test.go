package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"syscall"
	"testing"
	"time"

	"xkpass/internal/statcheck"

	"golang.org/x/sys/unix"
)

// The random source is a FIFO, on which the draw has to wait while the list is open. The test changes the list then.
func TestAListThatChangesWhileItIsReadIsAnError(t *testing.T) {
	var words strings.Builder
	for i := range 2000 {
		fmt.Fprintf(&words, "w%dx\n", i)
	}
	for name, change := range map[string]func(path string) error{
		"":          func(string) error { return nil },
		"cut short": func(path string) error { return os.Truncate(path, int64(words.Len()/2)) },
		"rewritten": func(path string) error { return os.WriteFile(path, []byte(strings.ToUpper(words.String())), 0) },
	} {
		for _, selector := range []string{"heap", "vitter-d"} { // one pass, and two
			b := newBench(t)
			list := b.write("list", words.String())
			source := b.folder + "/source"
			yesterday := time.Now().Add(-24 * time.Hour)
			if err := errors.Join(os.Chtimes(list, yesterday, yesterday), syscall.Mkfifo(source, 0o600)); err != nil {
				t.Fatal(err)
			}
			fed := make(chan error, 1)
			go func() { fed <- changeAtFirstRead(source, func() error { return change(list) }) }()
			code, stdout, stderr := b.run(
				"",
				"--no-config",
				"-d",
				list,
				"--selector",
				selector,
				"--random-source",
				source,
			)
			if err := <-fed; err != nil {
				t.Fatal(err)
			}
			isRefused := code == exitFailure && stdout == "" &&
				strings.Contains(stderr, "changed while it was being read")
			if isRefused != (name != "") || name == "" && code != exitOK {
				t.Errorf("%s, %s: exit %d with %q and %q", name, selector, code, stdout, stderr)
			}
		}
	}
}

// changeAtFirstRead writes a byte to a FIFO, calls change once that has been read, and then writes random bytes.
func changeAtFirstRead(path string, change func() error) error {
	fifo, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	defer func() { _ = fifo.Close() }()
	_, err = fifo.WriteString("x")
	for unread := 1; unread > 0 && err == nil; time.Sleep(time.Millisecond) {
		unread, err = unix.IoctlGetInt(int(fifo.Fd()), unix.TIOCINQ)
	}
	if err = errors.Join(err, change()); err == nil {
		_, err = io.CopyN(fifo, statcheck.Seeded(1), 4096)
	}
	return err
}
