package cli

import (
	"os"
	"path/filepath"
	"testing"

	"xkpass/internal/scratch"
)

// A bench runs the whole program in this process, with files for its streams.
type bench struct {
	t      *testing.T
	folder string
}

func newBench(t *testing.T) bench { return bench{t, scratch.TempDir(t)} }

// write makes a file, and returns its path.
func (b bench) write(name, text string) string {
	b.t.Helper()
	path := filepath.Join(b.folder, name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		b.t.Fatal(err)
	}
	return path
}

func (b bench) read(name string) string {
	b.t.Helper()
	text, err := os.ReadFile(filepath.Join(b.folder, name))
	if err != nil {
		b.t.Fatal(err)
	}
	return string(text)
}

func (b bench) run(stdin string, args ...string) (code int, stdout, stderr string) {
	b.t.Helper()
	var streams []*os.File
	for _, path := range []string{b.write("stdin", stdin), b.write("stdout", ""), b.write("stderr", "")} {
		file, err := os.OpenFile(path, os.O_RDWR, 0)
		if err != nil {
			b.t.Fatal(err)
		}
		defer func() { _ = file.Close() }()
		streams = append(streams, file)
	}
	code = Main(args, streams[0], streams[1], streams[2])
	return code, b.read("stdout"), b.read("stderr")
}
