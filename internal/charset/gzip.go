package charset

import (
	"compress/flate"
	"compress/gzip"
	"errors"
	"io"
)

const gzipMagic = "\x1f\x8b"

var errBadGzip = errors.New("its gzip data is damaged or cut short")

// A gzipReader says what is wrong in the user's terms. Damage may show only in the checksum at the very end.
type gzipReader struct{ io.Reader }

func newGzipReader(r io.Reader) (io.Reader, error) {
	unpacked, err := gzip.NewReader(r)
	return gzipReader{unpacked}, describeGzipError(err)
}

func (r gzipReader) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	return n, describeGzipError(err)
}

func describeGzipError(err error) error {
	if _, corrupt := errors.AsType[flate.CorruptInputError](err); corrupt ||
		errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, gzip.ErrChecksum) || errors.Is(err, gzip.ErrHeader) {
		return errBadGzip
	}
	return err
}
