// Package scratch gives tests a folder of their own. It is not in the binary.
package scratch

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

// Folder is t.TempDir for tests that also run under Wine 8. That lacks the call with
// which os.RemoveAll deletes, so the folder is first taken apart with os.Remove.
func Folder(t *testing.T) string {
	t.Helper()
	folder := t.TempDir()
	t.Cleanup(func() {
		var paths []string
		_ = filepath.WalkDir(folder, func(path string, _ fs.DirEntry, _ error) error {
			paths = append(paths, path)
			return nil
		})
		for _, path := range slices.Backward(paths) {
			_ = os.Remove(path) // t.TempDir fails the test if anything stays
		}
	})
	return folder
}
