package clipboard

import (
	"os"
	"path/filepath"
	"testing"
)

// Taking this failure for an empty clipboard would end the helper, and leave the secret there.
func TestClipboardOnAnUnreachableDisplayIsNotTakenForEmpty(t *testing.T) {
	t.Setenv("WAYLAND_DISPLAY", filepath.Join(t.TempDir(), "missing"))
	t.Setenv("DISPLAY", "missing")
	for _, name := range []string{"wl-copy", "xclip", "xsel"} {
		t.Run(name, func(t *testing.T) {
			b := findBackend(name, nil)
			if !b.available() && os.Getenv("CI") == "" {
				t.Skip("needs " + name)
			}
			if err := b.clear([]byte("okapi")); err == nil || !b.available() {
				t.Errorf("got %v, and available is %v", err, b.available())
			}
		})
	}
}
