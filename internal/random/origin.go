package random

import (
	"bufio"
	"io"
	"os"
)

// An Origin is where randomness comes from: the system's generator, or a file that the user names.
// The zero value is the system's generator.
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

// Close closes the file, if there is one.
// It returns no error, because the file was only read.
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

// Source returns a Source that reads from o.
// Only a regular file is buffered, because other programs may need the rest of a pipe or a device.
func (o Origin) Source() *Source {
	switch {
	case o.file == nil:
		return System()
	case o.info.Mode().IsRegular():
		return From(bufio.NewReader(o.file))
	}
	return From(o.file)
}

// Stream calls produce to draw from o and write to out.
// A file that runs out half-way must leave out empty, but the output may be too long to hold in memory.
// So with a regular file, Stream first does a dry run that discards the output.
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
