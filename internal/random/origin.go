package random

import (
	"bufio"
	"io"
	"os"
)

// An Origin is where randomness comes from: the system's generator, which is the
// zero value, or a file that the user names.
type Origin struct {
	file *os.File
	info os.FileInfo
}

// Open returns the file at path as an Origin.
func Open(path string) (Origin, error) {
	file, err := os.Open(path)
	if err != nil {
		return Origin{}, err
	}
	info, err := file.Stat()
	return Origin{file: file, info: info}, err
}

// Close closes the file, if there is one. It was only read, so a failure loses nothing.
func (o Origin) Close() {
	if o.file != nil {
		_ = o.file.Close()
	}
}

// Is reports whether o is the same file as other.
func (o Origin) Is(other *os.File) bool {
	info, err := other.Stat()
	return o.file != nil && err == nil && os.SameFile(o.info, info)
}

// Source starts to draw. Other programs may share a pipe or a device, so those are not read ahead.
func (o Origin) Source() *Source {
	switch {
	case o.file == nil:
		return System()
	case o.info.Mode().IsRegular():
		return From(bufio.NewReader(o.file))
	}
	return From(o.file)
}

// Stream has produce draw from a source and write to out. A file that runs out
// half-way must leave out empty, but the output may be too long to hold back. So
// with a regular file, produce first runs once with its output thrown away.
func (o Origin) Stream(out *bufio.Writer, produce func(*Source, *bufio.Writer) error) error {
	if o.file != nil && o.info.Mode().IsRegular() {
		if err := produce(o.Source(), bufio.NewWriter(io.Discard)); err != nil {
			return err
		}
		if _, err := o.file.Seek(0, io.SeekStart); err != nil {
			return err
		}
	}
	return produce(o.Source(), out)
}
