package wordlist

import (
	"bytes"
	"errors"
)

const armourStart = "-----BEGIN PGP "

var errUnendedArmour = errors.New("it ends inside a PGP block, so it is cut short")

// armour is the place that a reader has reached in a PGP message.
type armour int

const (
	outsideArmour armour = iota
	inHeaders            // after BEGIN PGP SIGNED MESSAGE
	inBlock              // a signature, key or encrypted message
)

// blank overwrites the lines of PGP armour in text with spaces.
func (a *armour) blank(text []byte, last bool) error {
	if *a == outsideArmour && !bytes.Contains(text, []byte(armourStart)) {
		return nil
	}
	for len(text) > 0 {
		var line []byte
		if line, text = cutLine(text); a.covers(bytes.TrimSpace(line)) {
			blank(line)
		}
	}
	if last && *a == inBlock {
		return errUnendedArmour
	}
	return nil
}

// covers moves past line and reports whether it is armour.
func (a *armour) covers(line []byte) bool {
	switch {
	case *a == inBlock:
		if bytes.HasPrefix(line, []byte("-----END PGP ")) {
			*a = outsideArmour
		}
	case bytes.HasPrefix(line, []byte(armourStart+"SIGNED MESSAGE")):
		*a = inHeaders
	case bytes.HasPrefix(line, []byte(armourStart)):
		*a = inBlock
	case *a == inHeaders && (len(line) == 0 || isArmourHeader(line)):
	default:
		*a = outsideArmour
		return false
	}
	return true
}

func isArmourHeader(line []byte) bool {
	name, _, found := bytes.Cut(line, []byte(":"))
	switch string(name) {
	case "Hash", "Charset", "Comment", "Version", "NotDashEscaped":
		return found
	}
	return false
}

func blank(text []byte) {
	for i := range text {
		text[i] = ' '
	}
}
