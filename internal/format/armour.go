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
	state       armourState
	hasMessage  bool // a signed one
	hasUnsigned bool // there are entries outside any signed message
}

type armourState int

const (
	outsideArmour armourState = iota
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
	case !last || l.armour.state == outsideArmour:
		return nil
	case l.armour.state == inBlock:
		return errUnendedArmour
	}
	return errNoSignature
}

func (a *armour) blank(text []byte, hasEntry func(line []byte) bool) error {
	isDecided := a.state == inMessage || a.state == outsideArmour && a.hasUnsigned
	mayOpen := bytes.Contains(text, []byte(armourStart))
	if isDecided && !mayOpen {
		return nil
	}
	for _, line := range LinesOf(text).All() {
		next, isArmour := a.state.after(bytes.TrimSpace(line))
		switch {
		case a.state == inMessage && next == inHeaders:
			return errNoSignature
		case isArmour:
			blank(line)
		case next == outsideArmour && !a.hasUnsigned:
			a.hasUnsigned = hasEntry(line)
		case next == outsideArmour && !mayOpen:
			return nil
		}
		a.hasMessage = a.hasMessage || next == inHeaders
		a.state = next
	}
	return nil
}

// after returns the place behind line, and whether line is armour.
func (p armourState) after(line []byte) (_ armourState, isArmour bool) {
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
	var found entryDetector
	l.NewDecoder(&found).Line(line)
	return bool(found)
}

// A witness is a Sink that only notes that it has been given something.
type entryDetector bool

func (w *entryDetector) Entry([]byte)     { *w = true }
func (w *entryDetector) Row(_, _ []byte)  { *w = true }
func (w *entryDetector) Text([]byte)      { *w = true }
func (w *entryDetector) Drop(word.Reason) {}
