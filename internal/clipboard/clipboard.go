// Package clipboard copies a secret with the system's own means, and clears it
// again. The secret travels through pipes only, never in an argument.
package clipboard

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
)

// ErrUnavailable means that there is no way to copy.
var ErrUnavailable = errors.New("no clipboard: found no clipboard tool with a display to use, and no terminal that can copy")

// A way is one means of reaching a clipboard.
type way interface {
	// name identifies the way to the process that clears the clipboard later.
	name() string
	// atHand reports whether it is installed, and leads to the clipboard in front of the user.
	atHand() bool
	copy(secret []byte) error
	// clear empties the clipboard, unless it can be seen to hold something else than secret.
	clear(secret []byte) error
	// blind reports whether it ends at the terminal, which neither confirms a copy nor tells what the clipboard holds.
	blind() bool
	// report says what became of the secret, for the user.
	report() string
}

const copied = "copied to the clipboard"

// A Clipboard holds a secret.
type Clipboard struct{ way way }

// Copy puts secret on a clipboard, in the first way that works. Only where
// none is at hand does it ask the terminal, which may fail unseen.
func Copy(secret []byte) (Clipboard, error) {
	var failures []string
	for _, w := range ways() {
		if !w.atHand() {
			continue
		}
		err := w.copy(secret)
		if err == nil {
			return Clipboard{w}, nil
		}
		isStaleTmux := w.name() == tmuxName && !tmuxAnswers()
		if !isStaleTmux {
			failures = append(failures, err.Error())
		}
	}
	if failures != nil {
		return Clipboard{}, fmt.Errorf("cannot copy to the clipboard: %s", strings.Join(slices.Compact(failures), "; "))
	}
	if tmuxAnswers() { // it would drop the request, or keep the secret for good
		return Clipboard{}, ErrUnavailable
	}
	screen, err := openTerminal()
	if err != nil {
		return Clipboard{}, ErrUnavailable
	}
	last := terminal{screen}
	return Clipboard{last}, last.copy(secret)
}

// Blind reports whether the clipboard is the terminal's, which neither confirms
// a copy nor tells what it holds.
func (c Clipboard) Blind() bool { return c.way.blind() }

// Report says what became of the secret, for the user.
func (c Clipboard) Report() string { return c.way.report() }

// isOverSSH reports whether the user sits at another machine, and so at another clipboard than this one's own.
func isOverSSH() bool {
	return os.Getenv("SSH_CONNECTION") != "" || os.Getenv("SSH_CLIENT") != "" || os.Getenv("SSH_TTY") != ""
}
