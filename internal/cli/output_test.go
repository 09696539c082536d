package cli

import (
	"errors"
	"io"
	"os"
	"testing"

	"xkpass/internal/console"
)

// After a double-click on Windows, cobra prints a message in this way and exits without returning.
func TestWhatCobraPrintsNeedsNoFlush(t *testing.T) {
	screen, stdout, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	a := newApp(console.New(os.Stdin, stdout, os.Stderr))
	err = a.execute([]string{"completion", "--help"})
	a.root.Print("message")
	err = errors.Join(err, stdout.Close())
	if shown, _ := io.ReadAll(screen); err != nil || string(shown) != "message" {
		t.Errorf("got %q, %v", shown, err)
	}
}
