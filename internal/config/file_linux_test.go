package config

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"syscall"
	"testing"
)

func TestADefaultConfigFileOutOfReachIsSkipped(t *testing.T) {
	home := t.TempDir()
	path := filepath.Join(home, "xkpass", "config")
	err := errors.Join(
		os.Mkdir(filepath.Dir(path), 0o700),
		os.WriteFile(path, []byte("-n 3\n"), 0),
		os.Chmod(filepath.Dir(home), 0o755),
	)
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("XKPASS_CONFIG", "")
	t.Setenv("XDG_CONFIG_HOME", home)
	for _, test := range []struct {
		folderMode os.FileMode
		note       bool
	}{{0, false}, {0o755, true}} {
		if err := errors.Join(os.Chmod(home, 0o755), os.Chmod(filepath.Dir(path), test.folderMode)); err != nil {
			t.Fatal(err)
		}
		// Root may read anything, so this thread acts as nobody. For other users the call does nothing.
		runtime.LockOSThread()
		_ = syscall.Setfsuid(65534)
		file, err := Read(nil)
		_ = syscall.Setfsuid(os.Getuid())
		runtime.UnlockOSThread()
		if err != nil || file.Defaults != nil || (file.Skipped == path) != test.note {
			t.Errorf("%+v: got %+v, %v", test, file, err)
		}
	}
}
