package wordlist

import (
	"bytes"
	"errors"
)

const armourStart = "-----BEGIN PGP "

var (
	errUnendedArmour = errors.New("it ends inside a PGP block, so it is cut short")
	errNoSignature   = errors.New("it is a signed message that ends before its signature, so it is cut short")
)

// armour is the place that a reader has reached in a PGP message.
type armour int

const (
	outsideArmour armour = iota
	inHeaders            // after BEGIN PGP SIGNED MESSAGE
	inMessage            // the signed text, which a signature has to follow
	inBlock              // a signature, key or encrypted message
)

// blank overwrites the lines of PGP armour in text with spaces.
func (a *armour) blank(text []byte, last bool) error {
	mayHoldArmour := *a == inHeaders || *a == inBlock || bytes.Contains(text, []byte(armourStart))
	for mayHoldArmour && len(text) > 0 {
		var line []byte
		line, text = cutLine(text)
		before := *a
		if a.covers(bytes.TrimSpace(line)) {
			blank(line)
		}
		if before == inMessage && *a == inHeaders {
			return errNoSignature
		}
	}
	switch {
	case !last || *a == outsideArmour:
		return nil
	case *a == inBlock:
		return errUnendedArmour
	}
	return errNoSignature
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
	case *a != inHeaders:
		return false
	case len(line) > 0 && !isArmourHeader(line):
		*a = inMessage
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
