package clipboard

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"time"
)

// toolTimeout turns a tool that hangs, as on a dead display, into an error.
const toolTimeout = 10 * time.Second

const (
	tmuxName = "tmux"
	// tmuxBuffer is the name under which tmux holds the secret.
	tmuxBuffer = "xkpass"
)

// A tool is a set of commands that reach a clipboard.
type tool struct {
	title string
	needs string // the environment variable that must be set, if any
	// isLocal says that it reaches this machine's own clipboard, wherever the user sits.
	isLocal bool
	// passesOn says that it hands the secret on to the terminal, and cannot see what that holds.
	passesOn bool

	copyCommand, pasteCommand, clearCommand []string
}

// tools returns the tools in the order in which they are tried.
func tools() []way {
	command := strings.Fields
	wayland := func(title, copyFlags string) tool {
		return tool{
			title:        title,
			needs:        "WAYLAND_DISPLAY",
			copyCommand:  command("wl-copy --type text/plain " + copyFlags),
			pasteCommand: command("wl-paste --no-newline"),
			clearCommand: command("wl-copy --clear"),
		}
	}
	all := []way{
		// --sensitive asks clipboard managers not to keep the copy. Versions before 2.3 reject it.
		wayland("wl-copy-sensitive", "--sensitive"),
		wayland("wl-copy", ""),
		tool{
			title:        "xclip",
			needs:        "DISPLAY",
			copyCommand:  command("xclip -selection clipboard"),
			pasteCommand: command("xclip -selection clipboard -o"),
			clearCommand: command("xclip -selection clipboard"),
		},
		tool{
			title:        "xsel",
			needs:        "DISPLAY",
			copyCommand:  command("xsel --clipboard --input"),
			pasteCommand: command("xsel --clipboard --output"),
			clearCommand: command("xsel --clipboard --clear"),
		},
		tool{
			title:        "pbcopy",
			isLocal:      true,
			copyCommand:  command("pbcopy"),
			pasteCommand: command("pbpaste"),
			clearCommand: command("pbcopy"),
		},
		tool{
			title:        "termux",
			isLocal:      true,
			copyCommand:  command("termux-clipboard-set"),
			pasteCommand: command("termux-clipboard-get"),
			clearCommand: command("termux-clipboard-set"),
		},
	}
	if runtime.GOOS == "linux" {
		all = append(all, powerShellOfWSL())
	}
	return append(all, tool{
		title:        tmuxName,
		needs:        "TMUX",
		passesOn:     true,
		copyCommand:  command("tmux load-buffer -w -b " + tmuxBuffer + " -"),
		pasteCommand: command("tmux show-buffer -b " + tmuxBuffer),
		// tmux passes no empty text on to the terminal, so a space overwrites the secret there.
		clearCommand: []string{"tmux", "set-buffer", "-w", "-b", tmuxBuffer, " ", ";", "delete-buffer", "-b", tmuxBuffer},
	})
}

// secrecyMarks are the formats that, set to zero, keep a copy on Windows away from clipboard managers, the history and the cloud.
func secrecyMarks() []string {
	return []string{"ExcludeClipboardContentFromMonitorProcessing", "CanIncludeInClipboardHistory", "CanUploadToCloudClipboard"}
}

// powerShellOfWSL reaches the clipboard of Windows from Linux. The scripts use the raw standard
// streams: setting [Console]::InputEncoding would change the code page of the user's console for good.
func powerShellOfWSL() tool {
	script := func(statements ...string) []string {
		const preamble = "$ErrorActionPreference = 'Stop'; $utf8 = [Text.UTF8Encoding]::new($false); "
		return []string{"powershell.exe", "-NoProfile", "-NonInteractive", "-STA", "-Command", preamble + strings.Join(statements, "; ")}
	}
	return tool{
		title:   "powershell",
		isLocal: true,
		copyCommand: script(
			"Add-Type -AssemblyName System.Windows.Forms",
			"$data = New-Object Windows.Forms.DataObject",
			"$data.SetText([IO.StreamReader]::new([Console]::OpenStandardInput(), $utf8).ReadToEnd())",
			"foreach ($format in '"+strings.Join(secrecyMarks(), "', '")+"') { $data.SetData($format, [IO.MemoryStream]::new([byte[]](0, 0, 0, 0))) }",
			"[Windows.Forms.Clipboard]::SetDataObject($data, $true)",
		),
		pasteCommand: script(
			"$bytes = $utf8.GetBytes([string](Get-Clipboard -Raw))",
			"$out = [Console]::OpenStandardOutput()",
			"$out.Write($bytes, 0, $bytes.Length)",
			"$out.Flush()",
		),
		clearCommand: []string{"clip.exe"},
	}
}

func (t tool) name() string { return t.title }
func (t tool) blind() bool  { return t.passesOn }

func (t tool) report() string {
	if t.passesOn {
		return "copied to the tmux buffer " + tmuxBuffer + ", and " + askedTerminal
	}
	return copied
}

func (t tool) atHand() bool {
	if t.needs != "" && os.Getenv(t.needs) == "" {
		return false
	}
	if t.isLocal && isOverSSH() {
		return false
	}
	_, err := exec.LookPath(t.copyCommand[0])
	return err == nil
}

func (t tool) copy(secret []byte) error { return run(t.copyCommand, secret, nil) }

func (t tool) clear(secret []byte) error {
	var pasted bytes.Buffer
	err := run(t.pasteCommand, nil, &pasted)
	if err != nil && !t.passesOn { // it may hold an image, which is not ours to clear
		return err
	}
	held := bytes.TrimSuffix(pasted.Bytes(), []byte("\n")) // some versions of Termux add one
	if err == nil && !bytes.Equal(held, secret) {
		return nil
	}
	return run(t.clearCommand, nil, nil)
}

// run runs a tool's command, detached: xclip and its like stay behind to serve
// the clipboard, and must outlive the terminal. Their stderr is left unread,
// because it might repeat the secret and they would hold the pipe open.
func run(command []string, input []byte, output io.Writer) error {
	ctx, cancel := context.WithTimeout(context.Background(), toolTimeout)
	defer cancel()
	process := exec.CommandContext(ctx, command[0], command[1:]...)
	process.Stdin = bytes.NewReader(input)
	process.Stdout = output
	process.WaitDelay = time.Second
	process.Env = append(os.Environ(), "LC_ALL=en_US.UTF-8") // pbcopy takes its encoding from the locale
	process.SysProcAttr = detached(false)
	if err := process.Run(); err != nil {
		return fmt.Errorf("%s failed: %w", command[0], cmp.Or(ctx.Err(), err))
	}
	return nil
}
