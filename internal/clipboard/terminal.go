package clipboard

import (
	"encoding/base64"
	"fmt"
	"os"
	"slices"
	"strings"
)

const askedTerminal = "asked the terminal to copy it (OSC 52), which not all terminals allow"

// A terminal is asked to copy with a control sequence.
type terminal struct{ screen *os.File }

func (terminal) name() string   { return "terminal" }
func (terminal) atHand() bool   { return true }
func (terminal) blind() bool    { return true }
func (terminal) report() string { return askedTerminal }

func (t terminal) copy(secret []byte) error {
	_, err := t.screen.Write(copyRequest(secret))
	return err
}

func (t terminal) clear([]byte) error { return t.copy(nil) }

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

// tmuxAnswers reports whether the server that TMUX names is running. The variable
// outlives it in every program that was started from there, other terminals too.
func tmuxAnswers() bool {
	socket, _, _ := strings.Cut(os.Getenv("TMUX"), ",")
	return socket != "" && isListening(socket)
}
