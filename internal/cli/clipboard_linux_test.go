package cli

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"xkpass/internal/clipboard"
)

// needs skips a test for want of a program, except in CI.
func needs(t *testing.T, programs ...string) {
	t.Helper()
	for _, program := range programs {
		if _, err := exec.LookPath(program); err != nil && os.Getenv("CI") == "" {
			t.Skip("needs " + program)
		}
	}
}

// startDisplay runs an X server of the test's own, and returns its DISPLAY setting.
func startDisplay(t *testing.T) string {
	t.Helper()
	needs(t, "Xvfb", "xclip")
	server := exec.Command("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset")
	announcement, err := server.StdoutPipe()
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _, _ = server.Process.Signal(os.Interrupt), server.Wait() })
	var number int
	if _, err := fmt.Fscan(announcement, &number); err != nil {
		t.Fatal(err)
	}
	return fmt.Sprint("DISPLAY=:", number)
}

func eventually(t *testing.T, what string, done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !done(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("never happened: " + what)
		}
	}
}

func TestClipWithRealXclip(t *testing.T) {
	t.Parallel()
	display := startDisplay(t)
	holds := func(text string) func() bool {
		return func() bool {
			paste := exec.Command("xclip", "-selection", "clipboard", "-o")
			paste.Env = append(os.Environ(), display)
			held, _ := paste.Output()
			return string(held) == text
		}
	}
	run := func(stdin string, args ...string) {
		process := command(t, args...)
		process.Env, process.Stdin = append(process.Env, display), strings.NewReader(stdin)
		if stdout, err := process.Output(); err != nil || len(stdout) > 0 {
			t.Fatalf("%v: printed %q, %v", args, stdout, err)
		}
	}

	run("żubr", "-n", "1", "--clip", "--clip-timeout", "0")
	eventually(t, "the copy", holds("żubr"))
	run("okapi", clipboard.HelperCommand, "0s")
	if !holds("żubr")() {
		t.Error("something that was copied later was cleared")
	}
	run("okapi", "-n", "1", "--clip", "--clip-timeout", "0.3")
	eventually(t, "the clearing", holds(""))

	// When a terminal's first program ends, the rest of its process group gets SIGHUP.
	first := command(t, "-n", "1", "--clip", "--clip-timeout", "0")
	first.Env = append(first.Env, display)
	startOnTerminal(t, strings.NewReader("gnu"), first).finish(exitOK, "")
	eventually(t, "a copy that outlives its terminal", holds("gnu"))
}

func TestClipWithRealTmux(t *testing.T) {
	t.Parallel()
	needs(t, "tmux")
	socket := filepath.Join(t.TempDir(), "socket")
	outer := exec.Command("tmux", "-S", socket, "-f", os.DevNull, "new-session", "echo ready; cat")
	outer.Env = append(os.Environ(), "TERM=xterm", "TMUX=")
	tmux := func(args ...string) string {
		output, _ := exec.Command("tmux", append([]string{"-S", socket}, args...)...).Output()
		return string(output)
	}
	s := startOnTerminal(t, nil, outer)
	t.Cleanup(func() { tmux("kill-server"); _ = outer.Wait() })
	s.expect("ready")

	clip := func(timeout string) {
		process := command(t, "-n", "1", "--clip", "--clip-timeout", timeout)
		process.Env, process.Stdin = append(process.Env, "TMUX="+socket+",0,0"), strings.NewReader("okapi")
		if err := process.Run(); err != nil {
			t.Fatal(err)
		}
		s.expect(";b2thcGk=\a")
	}
	if clip("0"); tmux("show-buffer", "-b", "xkpass") != "okapi" {
		t.Error("the buffer was not loaded")
	}
	clip("0.2")
	s.expect(";IA==\a")
	eventually(t, "the deleting of the buffer", func() bool { return tmux("list-buffers") == "" })
}
