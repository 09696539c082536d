//go:build unix

package cli

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"xkpass/internal/statcheck"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){
		"xkpass": func() { os.Exit(Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) },
	})
}

// Scripts run xkpass with "exec", or with "fails" where it must fail.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join("testdata", "script"),
		Setup: func(env *testscript.Env) error {
			env.Setenv("HOME", env.WorkDir)
			env.Setenv("GORACE", "atexit_sleep_ms=0")
			seed, err := io.ReadAll(io.LimitReader(statcheck.Seeded(1), 1<<18))
			return errors.Join(err, os.WriteFile(filepath.Join(env.WorkDir, "seed"), seed, 0o600))
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"fails": fails},
	})
}

// fails CODE COMMAND... wants that exit code, an empty stdout and a message from xkpass.
func fails(ts *testscript.TestScript, _ bool, args []string) {
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); !ok || strconv.Itoa(exit.ExitCode()) != args[0] {
		ts.Fatalf("got %v, want exit status %s", err, args[0])
	}
	stdout, stderr := ts.ReadFile("stdout"), ts.ReadFile("stderr")
	if stdout != "" || len(stderr) < 9 || stderr[:8] != "xkpass: " {
		ts.Fatalf("want only a message on stderr")
	}
}
