//go:build unix

package console

import (
	"fmt"
	"os"
	"os/signal"
	"regexp"
	"syscall"
)

func (s *Screen) open(*Console) (err error) {
	s.in, err = s.openDevice("/dev/tty")
	if err != nil {
		return err
	}
	s.out = s.in
	if name := os.Getenv("TERM"); !hasAlternateScreen(name) {
		return fmt.Errorf("%w that has an alternate screen, and TERM=%s has none", ErrNoTerminal, name)
	}
	return nil
}

// hasAlternateScreen knows the types of terminal that are still in use, and for which terminfo lists no such screen.
// Every terminal emulator of today has one, so any other name passes.
func hasAlternateScreen(name string) bool {
	const without = `|dumb|unknown|network|ansi|linux|vt\d+|cons\d+|sun|mach|hurd|wsvt\d+|pccon`
	return !regexp.MustCompile(`^(` + without + `)([-.].*)?$`).MatchString(name)
}

// watchSignals draws the screen again when the window changes its size, which may have cut off a line.
// It also keeps the program from being suspended, which would leave the shell on this screen and without echo.
func (s *Screen) watchSignals() {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, syscall.SIGWINCH, syscall.SIGTSTP)
	s.undo = append(s.undo, func() {
		signal.Stop(signals)
		close(signals)
	})
	go func() {
		for range signals {
			_ = s.draw() // the next Show reports a failure
		}
	}()
}
