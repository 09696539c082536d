// Package clipboard copies a secret with the system's own tools, and clears it
// again. The secret travels through pipes only, never in an argument.
package clipboard

import (
	"bytes"
	"cmp"
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"time"
)

// toolTimeout turns a tool that hangs, as on a dead display, into an error.
const toolTimeout = 10 * time.Second

// ErrUnavailable means that there is no way to copy.
var ErrUnavailable = errors.New("no clipboard: found no clipboard tool with a display to use, and no terminal")

// A Clipboard is reached through a tool or, failing that, through the terminal.
type Clipboard struct {
	tool     tool
	terminal *os.File
}

type tool struct {
	display            string // the variable that must be set, if any
	copy, paste, clear []string
}

func tools() []tool {
	powershell := func(script string) []string {
		return []string{"powershell.exe", "-NoProfile", "-NonInteractive", "-Command", "$utf8 = New-Object Text.UTF8Encoding $false; " + script}
	}
	return []tool{
		{"WAYLAND_DISPLAY", []string{"wl-copy", "--type", "text/plain"}, []string{"wl-paste", "--no-newline"}, []string{"wl-copy", "--clear"}},
		{"DISPLAY", []string{"xclip", "-selection", "clipboard"}, []string{"xclip", "-selection", "clipboard", "-o"}, []string{"xclip", "-selection", "clipboard"}},
		{"DISPLAY", []string{"xsel", "--clipboard", "--input"}, []string{"xsel", "--clipboard", "--output"}, []string{"xsel", "--clipboard", "--clear"}},
		{"", []string{"pbcopy"}, []string{"pbpaste"}, []string{"pbcopy"}},
		{
			"",
			powershell("[Console]::InputEncoding = $utf8; Set-Clipboard -Value ([Console]::In.ReadToEnd())"),
			powershell("[Console]::OutputEncoding = $utf8; [Console]::Out.Write((Get-Clipboard -Raw))"),
			[]string{"clip.exe"},
		},
	}
}

// Find returns the first clipboard that is at hand.
func Find() (Clipboard, error) {
	for _, t := range tools() {
		if t.display != "" && os.Getenv(t.display) == "" {
			continue
		}
		if _, err := exec.LookPath(t.copy[0]); err == nil {
			return Clipboard{tool: t}, nil
		}
	}
	terminal, err := os.OpenFile("/dev/tty", os.O_WRONLY, 0)
	if err != nil {
		return Clipboard{}, ErrUnavailable
	}
	return Clipboard{terminal: terminal}, nil
}

// Blind reports whether the clipboard is the terminal's (OSC 52), which neither
// confirms a copy nor tells what it holds.
func (c Clipboard) Blind() bool { return c.terminal != nil }

// Copy puts secret on the clipboard.
func (c Clipboard) Copy(secret []byte) error {
	if c.Blind() {
		_, err := fmt.Fprintf(c.terminal, "\x1b]52;c;%s\a", base64.StdEncoding.EncodeToString(secret))
		return err
	}
	return run(c.tool.copy, secret, nil)
}

// clear empties the clipboard, unless it can be seen to hold something else than secret.
func (c Clipboard) clear(secret []byte) error {
	if c.Blind() {
		return c.Copy(nil)
	}
	var held bytes.Buffer
	if err := run(c.tool.paste, nil, &held); err != nil || !bytes.Equal(held.Bytes(), secret) {
		return err
	}
	return run(c.tool.clear, nil, nil)
}

// run leaves a tool's stderr unread: it might repeat the secret, and the tools
// that stay behind to serve the clipboard would hold the pipe open.
func run(command []string, input []byte, output io.Writer) error {
	ctx, cancel := context.WithTimeout(context.Background(), toolTimeout)
	defer cancel()
	process := exec.CommandContext(ctx, command[0], command[1:]...)
	process.Stdin, process.Stdout, process.WaitDelay = bytes.NewReader(input), output, time.Second
	process.Env = append(os.Environ(), "LC_ALL=en_US.UTF-8") // pbcopy takes its encoding from the locale
	if err := process.Run(); err != nil {
		return fmt.Errorf("%s failed: %w", command[0], cmp.Or(ctx.Err(), err))
	}
	return nil
}
