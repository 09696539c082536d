package clipboard

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"time"
)

// toolTimeout turns a tool that hangs, as on a dead display, into an error.
const toolTimeout = 10 * time.Second

// tmuxBuffer is the name under which tmux holds the secret.
const tmuxBuffer = "xkpass"

// A tool is a set of commands that reach a clipboard.
type tool struct {
	name               string
	needs              string // the environment variable that must be set, if any
	copy, paste, clear []string
	// blind says that the tool hands the secret on to the terminal, and cannot see what that holds.
	blind bool
}

// tools returns the tools in the order in which they are tried.
func tools() []tool {
	wayland := func(name string, flags ...string) tool {
		return tool{
			name: name, needs: "WAYLAND_DISPLAY", copy: append([]string{"wl-copy", "--type", "text/plain"}, flags...),
			paste: []string{"wl-paste", "--no-newline"}, clear: []string{"wl-copy", "--clear"},
		}
	}
	xclip := []string{"xclip", "-selection", "clipboard"}
	tmuxLoad := []string{"tmux", "load-buffer", "-w", "-b", tmuxBuffer, "-"}
	return []tool{
		// --sensitive asks clipboard managers not to keep the copy. Versions before 2.3 reject it.
		wayland("wl-copy-sensitive", "--sensitive"),
		wayland("wl-copy"),
		{name: "xclip", needs: "DISPLAY", copy: xclip, paste: []string{"xclip", "-selection", "clipboard", "-o"}, clear: xclip},
		{
			name: "xsel", needs: "DISPLAY", copy: []string{"xsel", "--clipboard", "--input"},
			paste: []string{"xsel", "--clipboard", "--output"}, clear: []string{"xsel", "--clipboard", "--clear"},
		},
		{name: "pbcopy", copy: []string{"pbcopy"}, paste: []string{"pbpaste"}, clear: []string{"pbcopy"}},
		{name: "powershell", copy: powershell(windowsCopy), paste: powershell(windowsPaste), clear: []string{"clip.exe"}},
		{
			name: "tmux", needs: "TMUX", blind: true, copy: tmuxLoad, paste: []string{"tmux", "show-buffer", "-b", tmuxBuffer},
			// tmux passes no empty text on to the terminal, so a space overwrites the secret there.
			clear: []string{"tmux", "set-buffer", "-w", "-b", tmuxBuffer, " ", ";", "delete-buffer", "-b", tmuxBuffer},
		},
	}
}

// The scripts use the raw standard streams: setting [Console]::InputEncoding
// would change the code page of the user's console for good. The three extra
// formats keep the copy away from clipboard managers, the history and the cloud.
const (
	windowsCopy = "Add-Type -AssemblyName System.Windows.Forms; $data = New-Object Windows.Forms.DataObject; " +
		"$data.SetText([IO.StreamReader]::new([Console]::OpenStandardInput(), $utf8).ReadToEnd()); " +
		"foreach ($format in 'ExcludeClipboardContentFromMonitorProcessing', 'CanIncludeInClipboardHistory', 'CanUploadToCloudClipboard') " +
		"{ $data.SetData($format, [IO.MemoryStream]::new([byte[]](0, 0, 0, 0))) }; " +
		"[Windows.Forms.Clipboard]::SetDataObject($data, $true)"
	windowsPaste = "$bytes = $utf8.GetBytes([string](Get-Clipboard -Raw)); $out = [Console]::OpenStandardOutput(); " +
		"$out.Write($bytes, 0, $bytes.Length); $out.Flush()"
)

func powershell(script string) []string {
	const preamble = "$ErrorActionPreference = 'Stop'; $utf8 = [Text.UTF8Encoding]::new($false); "
	return []string{"powershell.exe", "-NoProfile", "-NonInteractive", "-STA", "-Command", preamble + script}
}

// atHand reports whether the tool is installed, and has something to talk to.
func (t tool) atHand() bool {
	if t.needs != "" && os.Getenv(t.needs) == "" {
		return false
	}
	_, err := exec.LookPath(t.copy[0])
	return err == nil
}

// run runs a tool's command, detached: xclip and its like stay behind to serve
// the clipboard, and must outlive the terminal. Their stderr is left unread,
// because it might repeat the secret and they would hold the pipe open.
func run(command []string, input []byte, output io.Writer) error {
	ctx, cancel := context.WithTimeout(context.Background(), toolTimeout)
	defer cancel()
	process := exec.CommandContext(ctx, command[0], command[1:]...)
	process.Stdin, process.Stdout, process.WaitDelay = bytes.NewReader(input), output, time.Second
	process.Env = append(os.Environ(), "LC_ALL=en_US.UTF-8") // pbcopy takes its encoding from the locale
	process.SysProcAttr = detached()
	if err := process.Run(); err != nil {
		return fmt.Errorf("%s failed: %w", command[0], cmp.Or(ctx.Err(), err))
	}
	return nil
}
