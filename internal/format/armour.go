package format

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

// BlankArmour overwrites the lines of PGP armour with spaces. It has to be given all
// the text of the list, in order and in whole lines; last says that no more will follow.
func (l *Layout) BlankArmour(text []byte, last bool) error {
	if err := l.armour.blank(text); err != nil {
		return err
	}
	switch {
	case !last || l.armour == outsideArmour:
		return nil
	case l.armour == inBlock:
		return errUnendedArmour
	}
	return errNoSignature
}

func (a *armour) blank(text []byte) error {
	startsInArmour := *a == inHeaders || *a == inBlock
	if !startsInArmour && !bytes.Contains(text, []byte(armourStart)) {
		return nil
	}
	for _, line := range LinesOf(text).All() {
		next, isArmour := a.after(bytes.TrimSpace(line))
		if *a == inMessage && next == inHeaders {
			return errNoSignature
		}
		if isArmour {
			blank(line)
		}
		*a = next
	}
	return nil
}

// after returns the place behind line, and whether line is armour.
func (a armour) after(line []byte) (_ armour, isArmour bool) {
	switch {
	case a == inBlock && bytes.HasPrefix(line, []byte("-----END PGP ")):
		return outsideArmour, true
	case a == inBlock:
		return inBlock, true
	case bytes.HasPrefix(line, []byte(armourStart+"SIGNED MESSAGE")):
		return inHeaders, true
	case bytes.HasPrefix(line, []byte(armourStart)):
		return inBlock, true
	case a != inHeaders:
		return a, false
	case len(line) == 0 || isArmourHeader(line):
		return inHeaders, true
	}
	return inMessage, false
}

func isArmourHeader(line []byte) bool {
	name, _, found := bytes.Cut(line, []byte(":"))
	switch string(name) {
	case "Hash", "Charset", "Comment", "Version", "NotDashEscaped":
		return found
	}
	return false
}
