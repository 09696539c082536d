package clipboard

import (
	"cmp"
	"errors"
	"io"
	"os"
	"os/exec"
	"time"
)

// HelperCommand is the first argument with which ClearLater starts this program
// again. The program must then call RunHelper with the next two.
const HelperCommand = "__clear-clipboard"

// ClearLater leaves a process behind to clear secret after delay, so that the
// shell gets its prompt back. If it cannot, it clears the secret at once.
func (c Clipboard) ClearLater(secret []byte, delay time.Duration) error {
	if err := c.startHelper(secret, delay); err != nil {
		return errors.Join(err, c.clear(secret))
	}
	return nil
}

func (c Clipboard) startHelper(secret []byte, delay time.Duration) error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	helper := exec.Command(self, HelperCommand, delay.String(), cmp.Or(c.tool.name, "terminal"))
	helper.SysProcAttr = detached()
	if c.terminal != nil {
		helper.Stdout = c.terminal // a detached process cannot open it
	}
	pipe, err := helper.StdinPipe()
	if err != nil {
		return err
	}
	if err := helper.Start(); err != nil {
		return err
	}
	_, err = pipe.Write(secret)
	return errors.Join(err, pipe.Close(), helper.Process.Release())
}

// RunHelper reads a secret from stdin, waits, and clears it with the named
// tool, or with the first at hand if the name is empty. If there is no such tool, it asks the terminal.
func RunHelper(delay, toolName string, stdin io.Reader, terminal *os.File) error {
	wait, err := time.ParseDuration(delay)
	if err != nil {
		return err
	}
	secret, err := io.ReadAll(stdin)
	if err != nil {
		return err
	}
	c := Clipboard{terminal: terminal}
	for _, t := range tools() {
		if t.name == toolName || toolName == "" && t.atHand() {
			c = Clipboard{tool: t}
			break
		}
	}
	time.Sleep(wait)
	return c.clear(secret)
}
