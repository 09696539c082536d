package cli

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"xkpass/internal/scratch"
)

// cobra knows Explorer by the name of the parent process.
// So this test runs itself twice more: first as explorer.exe, and from there as xkpass.
func TestExplorerCanStartXkpass(t *testing.T) {
	const roleVariable = "XKPASS_TEST_ROLE"
	start := func(program, role string) []byte {
		process := exec.Command(program, "-test.run=^"+t.Name()+"$")
		process.Env = append(os.Environ(), roleVariable+"="+role)
		output, _ := process.CombinedOutput() // a failure shows in the output
		return output
	}
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	switch os.Getenv(roleVariable) {
	case "explorer":
		_, _ = os.Stdout.Write(start(self, "xkpass"))
		return
	case "xkpass":
		Main([]string{"--version"}, os.Stdin, os.Stdout, os.Stderr)
		return
	}
	program, err := os.ReadFile(self)
	if err != nil {
		t.Fatal(err)
	}
	explorer := filepath.Join(scratch.TempDir(t), "explorer.exe")
	if err := os.WriteFile(explorer, program, 0o755); err != nil {
		t.Fatal(err)
	}
	if output := string(start(explorer, "explorer")); !strings.Contains(output, "xkpass version "+Version) {
		t.Errorf("got %q", output)
	}
}
