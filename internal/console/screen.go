package console

import (
	"errors"
	"os"
	"slices"
	"strings"
	"sync"
)

// ErrNoTerminal means that there is no controlling terminal, or that it has no alternate screen.
var ErrNoTerminal = errors.New("a terminal is needed")

const (
	// enterScreen switches to the alternate screen, and has the terminal mark what is pasted.
	enterScreen = "\x1b[?1049h\x1b[?2004h"
	leaveScreen = "\x1b[?2004l\x1b[?1049l"
	clearScreen = "\x1b[H\x1b[J"
)

// A Screen is the alternate screen of the controlling terminal, whatever the standard streams are.
// Nothing that it shows reaches the scrollback.
type Screen struct {
	in, out *os.File
	undo    []func() // what Close has to do, last first

	mutex    sync.Mutex // guards the fields below, and writing to out
	isActive bool
	text     string
}

// OpenScreen finds the terminal, and does not change it yet. The caller has to call Close.
func (c *Console) OpenScreen() (*Screen, error) {
	s := new(Screen)
	if err := s.open(c); err != nil {
		s.Close()
		return nil, err
	}
	return s, nil
}

// openDevice opens a terminal until Close is called.
func (s *Screen) openDevice(name string) (*os.File, error) {
	device, err := os.OpenFile(name, os.O_RDWR, 0)
	if err != nil {
		return nil, ErrNoTerminal
	}
	s.undo = append(s.undo, func() { _ = device.Close() })
	return device, nil
}

// Start switches to the alternate screen and hides what is typed, until Close is called or a signal ends the program.
func (s *Screen) Start() error {
	s.watchSignals()
	s.mutex.Lock() // so that a signal cannot leave the screen before it has been entered
	defer s.mutex.Unlock()
	restore, err := makeRaw(s.in, s.leave)
	if err != nil {
		return err
	}
	s.undo = append(s.undo, restore)
	s.isActive = true
	_, err = s.out.WriteString(enterScreen)
	return err
}

func (s *Screen) Read(p []byte) (int, error) { return s.in.Read(p) }

// Show replaces all that is on the screen. The terminal wraps long lines.
func (s *Screen) Show(text string) error {
	s.mutex.Lock()
	s.text = strings.ReplaceAll(text, "\n", "\r\n") // a raw terminal does not add the carriage return
	s.mutex.Unlock()
	return s.draw()
}

func (s *Screen) draw() error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if !s.isActive {
		return nil
	}
	_, err := s.out.WriteString(clearScreen + s.text)
	return err
}

// leave clears the screen first, since a terminal may keep its alternate screen, or may have that turned off.
func (s *Screen) leave() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.isActive = false
	_, _ = s.out.WriteString(clearScreen + leaveScreen) // fails only if the terminal has gone
}

// Close puts the terminal back as it was. It may be called more than once.
func (s *Screen) Close() {
	for _, undo := range slices.Backward(s.undo) {
		undo()
	}
	s.undo = nil
}
