// Package message has the wording of errors, hints, notes and strength reports.
// Typed values go in and text comes out. Printing it is up to the caller.
package message

import "strconv"

// Plural returns a count and its noun, as in "3 words".
func Plural(count uint64, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return strconv.FormatUint(count, 10) + " " + noun
}
