package format

import (
	"bytes"
	"errors"

	"xkpass/internal/word"
)

const armourStart = "-----BEGIN PGP "

var (
	errUnendedArmour = errors.New("it ends inside a PGP block, so it is cut short")
	errNoSignature   = errors.New("it is a signed message that ends before its signature, so it is cut short")
)

// armour is what a reader has seen of PGP in a list.
type armour struct {
	place       armourPlace
	hasMessage  bool // a signed one
	hasUnsigned bool // there are entries outside any signed message
}

type armourPlace int

const (
	outsideArmour armourPlace = iota
	inHeaders                 // after BEGIN PGP SIGNED MESSAGE
	inMessage                 // the signed text, which a signature has to follow
	inBlock                   // a signature, key or encrypted message
)

// BlankArmour overwrites the lines of PGP armour with spaces. It has to be given all
// the text of the list, in order and in whole lines; last says that no more will follow.
func (l *Layout) BlankArmour(text []byte, last bool) error {
	if err := l.armour.blank(text, l.hasEntry); err != nil {
		return err
	}
	switch {
	case !last || l.armour.place == outsideArmour:
		return nil
	case l.armour.place == inBlock:
		return errUnendedArmour
	}
	return errNoSignature
}

func (a *armour) blank(text []byte, hasEntry func(line []byte) bool) error {
	isSettled := a.place == inMessage || a.place == outsideArmour && a.hasUnsigned
	mayOpen := bytes.Contains(text, []byte(armourStart))
	if isSettled && !mayOpen {
		return nil
	}
	for _, line := range LinesOf(text).All() {
		next, isArmour := a.place.after(bytes.TrimSpace(line))
		switch {
		case a.place == inMessage && next == inHeaders:
			return errNoSignature
		case isArmour:
			blank(line)
		case next == outsideArmour && !a.hasUnsigned:
			a.hasUnsigned = hasEntry(line)
		case next == outsideArmour && !mayOpen:
			return nil
		}
		a.hasMessage = a.hasMessage || next == inHeaders
		a.place = next
	}
	return nil
}

// after returns the place behind line, and whether line is armour.
func (p armourPlace) after(line []byte) (_ armourPlace, isArmour bool) {
	switch {
	case p == inBlock && bytes.HasPrefix(line, []byte("-----END PGP ")):
		return outsideArmour, true
	case p == inBlock:
		return inBlock, true
	case bytes.HasPrefix(line, []byte(armourStart+"SIGNED MESSAGE")):
		return inHeaders, true
	case bytes.HasPrefix(line, []byte(armourStart)):
		return inBlock, true
	case p != inHeaders:
		return p, false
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

// hasEntry reports whether words may come of line, which is not so for a title or a comment.
func (l *Layout) hasEntry(line []byte) bool {
	var found witness
	l.NewDecoder(&found).Line(line)
	return bool(found)
}

// A witness is a Sink that only notes that it has been given something.
type witness bool

func (w *witness) Entry([]byte)     { *w = true }
func (w *witness) Row(_, _ []byte)  { *w = true }
func (w *witness) Text([]byte)      { *w = true }
func (w *witness) Drop(word.Reason) {}
