// Package scratch gives tests a temporary directory.
// It is not in the binary.
package scratch

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

// TempDir is t.TempDir for tests that also run under Wine 8.
// Wine 8 lacks the system call that os.RemoveAll uses, so the contents are first deleted with os.Remove.
func TempDir(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	t.Cleanup(func() {
		var paths []string
		_ = filepath.WalkDir(dir, func(path string, _ fs.DirEntry, _ error) error {
			paths = append(paths, path)
			return nil
		})
		for _, path := range slices.Backward(paths) {
			_ = os.Remove(path) // t.TempDir fails the test if anything stays
		}
	})
	return dir
}
