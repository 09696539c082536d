package wordlist

import "os"

// createSpool returns a temporary file that is gone once it is closed, however the program ends.
// Windows cannot remove an open file, so it is reopened with a flag that makes the system delete it on close.
func createSpool() (*os.File, error) {
	const deleteOnClose = 0x04000000 // FILE_FLAG_DELETE_ON_CLOSE
	empty, err := os.CreateTemp("", spoolPrefix)
	if err != nil {
		return nil, err
	}
	_ = empty.Close() // nothing was written
	spool, err := os.OpenFile(empty.Name(), os.O_RDWR|deleteOnClose, 0)
	if err != nil {
		_ = os.Remove(empty.Name())
	}
	return spool, err
}
