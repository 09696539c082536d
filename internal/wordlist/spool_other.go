//go:build !windows

package wordlist

import (
	"errors"
	"os"
)

// createSpool returns a temporary file that is gone once it is closed, however the program ends.
func createSpool() (*os.File, error) {
	spool, err := os.CreateTemp("", spoolPrefix)
	if err != nil {
		return nil, err
	}
	if err := os.Remove(spool.Name()); err != nil {
		return nil, errors.Join(err, spool.Close())
	}
	return spool, nil
}
