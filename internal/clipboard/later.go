package clipboard

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"time"
)

// HelperCommand is the first argument with which ClearLater starts this program
// again. The program must then call RunHelper with the next two.
const HelperCommand = "__clear-clipboard"

// A clipboard may be out of reach for long, as while the screen is locked overnight.
const (
	retryEvery = 3 * time.Second
	retryFor   = 24 * time.Hour
)

// ClearLater leaves a process behind to clear secret after delay, so that the
// shell gets its prompt back. If it cannot, it clears the secret at once.
func (c Clipboard) ClearLater(secret []byte, delay time.Duration) error {
	if err := c.startHelper(secret, delay); err != nil {
		return errors.Join(err, c.way.clear(secret))
	}
	return nil
}

func (c Clipboard) startHelper(secret []byte, delay time.Duration) error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	helper := exec.Command(self, HelperCommand, delay.String(), c.way.name())
	own, needsTerminal := c.way.(terminal)
	helper.SysProcAttr = detached(needsTerminal)
	if needsTerminal {
		helper.Stdout = own.screen // a detached process cannot open it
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

// RunHelper reads a secret from stdin, waits, and clears it in the named way,
// or in the first at hand if the name is empty. If there is no such way, it asks the terminal.
func RunHelper(delay, wayName string, stdin io.Reader, screen *os.File) error {
	wait, err := time.ParseDuration(delay)
	if err != nil {
		return err
	}
	secret, err := io.ReadAll(stdin)
	if err != nil {
		return err
	}
	time.Sleep(wait)
	return clearPatiently(findWay(wayName, screen), secret, time.Sleep)
}

func findWay(name string, screen *os.File) way {
	for _, w := range ways() {
		if w.name() == name || name == "" && w.atHand() {
			return w
		}
	}
	return terminal{screen}
}

// clearPatiently tries until the secret is known to be gone. A terminal that fails has been closed, and does not come back.
func clearPatiently(w way, secret []byte, sleep func(time.Duration)) error {
	for waited := time.Duration(0); ; waited += retryEvery {
		err := w.clear(secret)
		if err == nil || w.blind() || waited >= retryFor {
			return err
		}
		sleep(retryEvery)
	}
}
