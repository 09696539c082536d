package cli

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"xkpass/internal/clipboard"
)

// startDisplay runs an X server of the test's own, and returns its DISPLAY setting.
func startDisplay(t *testing.T) string {
	t.Helper()
	for _, tool := range []string{"Xvfb", "xclip"} {
		if _, err := exec.LookPath(tool); err != nil && os.Getenv("CI") == "" {
			t.Skip("needs " + tool)
		}
	}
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
}
