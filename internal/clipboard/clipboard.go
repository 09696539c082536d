// Package clipboard copies a secret with the system's own tools, and clears it
// again. The secret travels through pipes only, never in an argument.
package clipboard

import (
	"bytes"
	"encoding/base64"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
)

// ErrUnavailable means that there is no way to copy.
var ErrUnavailable = errors.New("no clipboard: found no clipboard tool with a display to use, and no terminal that can copy")

// A Clipboard holds a secret, by way of a tool or else of the terminal.
type Clipboard struct {
	tool     tool
	terminal *os.File
}

// Copy puts secret on a clipboard, with the first tool that works. Only where
// no tool is at hand does it ask the terminal, which may fail unseen.
func Copy(secret []byte) (Clipboard, error) {
	var failures []string
	for _, t := range tools() {
		if !t.atHand() {
			continue
		}
		err := run(t.copy, secret, nil)
		if err == nil {
			return Clipboard{tool: t}, nil
		}
		failures = append(failures, err.Error())
	}
	if failures != nil {
		return Clipboard{}, fmt.Errorf("cannot copy to the clipboard: %s", strings.Join(slices.Compact(failures), "; "))
	}
	if os.Getenv("TMUX") != "" { // it would drop the request, or keep the secret for good
		return Clipboard{}, ErrUnavailable
	}
	terminal, err := os.OpenFile("/dev/tty", os.O_WRONLY, 0)
	if err != nil {
		return Clipboard{}, ErrUnavailable
	}
	_, err = terminal.Write(copyRequest(secret))
	return Clipboard{terminal: terminal}, err
}

// copyRequest returns the control sequence, OSC 52, that asks a terminal to copy text.
func copyRequest(text []byte) []byte {
	request := fmt.Appendf(nil, "\x1b]52;c;%s\a", base64.StdEncoding.EncodeToString(text))
	if os.Getenv("STY") == "" {
		return request
	}
	// GNU screen drops OSC 52, but passes short device control strings on to the terminal.
	const pieceSize = 76
	var wrapped []byte
	for piece := range slices.Chunk(request, pieceSize) {
		wrapped = fmt.Appendf(wrapped, "\x1bP%s\x1b\\", piece)
	}
	return wrapped
}

// Blind reports whether the clipboard is the terminal's, which neither confirms
// a copy nor tells what it holds.
func (c Clipboard) Blind() bool { return c.terminal != nil || c.tool.blind }

// Report says what became of the secret, for the user.
func (c Clipboard) Report() string {
	const asked = "asked the terminal to copy it (OSC 52), which not all terminals allow"
	switch {
	case c.terminal != nil:
		return asked
	case c.tool.blind:
		return "copied to the tmux buffer " + tmuxBuffer + ", and " + asked
	}
	return "copied to the clipboard"
}

// clear empties the clipboard, unless it can be seen to hold something else than secret.
func (c Clipboard) clear(secret []byte) error {
	if c.terminal != nil {
		_, err := c.terminal.Write(copyRequest(nil))
		return err
	}
	var held bytes.Buffer
	switch err := run(c.tool.paste, nil, &held); {
	case err != nil && !c.tool.blind: // it may hold an image, which is not ours to clear
		return err
	case err == nil && !bytes.Equal(held.Bytes(), secret):
		return nil
	}
	return run(c.tool.clear, nil, nil)
}
