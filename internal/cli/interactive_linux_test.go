package cli

import (
	"encoding/base64"
	"io"
	"os"
	"regexp"
	"strings"
	"syscall"
	"testing"
)

const (
	enterAlternateScreen = "\x1b[?1049h"
	leaveAlternateScreen = "\x1b[?1049l"
	clearScreen          = "\x1b[H\x1b[J"
)

func interactively(t *testing.T, stdin io.Reader, args ...string) *terminalRun {
	t.Helper()
	process := command(t, append(args, "-i")...)
	process.Env = append(process.Env, "TERM=xterm-256color")
	return startOnTerminal(t, stdin, process)
}

// offer waits for the given strength, and returns the passphrase that is shown with it.
func (s *terminalRun) offer(bits string) string {
	s.t.Helper()
	s.expect("\r\n\r\n" + bits + " bits")
	shown := s.screen[strings.LastIndex(s.screen[:s.matched], clearScreen)+len(clearScreen):]
	passphrase, _, _ := strings.Cut(shown, "\r\n")
	return passphrase
}

func TestInteractiveKeepsOffersAndAttemptsOffTheMainScreen(t *testing.T) {
	t.Parallel()
	s := interactively(t, nil, "-l", "de-short", "-e")
	for _, bits := range []string{"62.0", "61.0", "60.4"} {
		s.offer(bits)
		s.answer("Space", " ")
	}
	chosen := s.offer("60.0")
	s.answer("Space", "\r")
	s.answer("from memory", "qqq\r")
	s.answer("in word 1", chosen+"\r")
	s.answer("once more", chosen+"\r")
	s.expect(clearScreen + "\x1b[?2004l" + leaveAlternateScreen)
	s.expect("xkpass: 60.0 bits")
	s.finish(exitOK, chosen+"\n")
	before, _, _ := strings.Cut(s.screen, enterAlternateScreen)
	_, after, _ := strings.Cut(s.screen, leaveAlternateScreen)
	if before != "" || strings.Contains(after, chosen) || strings.Contains(s.screen, "qqq") {
		t.Errorf("got %q", s.screen)
	}
}

func TestInteractiveDeliversAsAnyOtherRunDoes(t *testing.T) {
	t.Parallel()
	s := interactively(t, strings.NewReader("ant bee cow dog"), "-n", "1", "--json")
	s.answer("2.0 bits", " ")
	chosen := s.offer("1.0")
	s.answer("Space", "\r\r")
	s.expect(leaveAlternateScreen)
	s.expect("weak passphrase: only 1.0 bits")
	s.finish(exitOK, `{"passphrase":"`+chosen+`","words":["`+chosen+`"],"entropy_bits":1.00,"list_size":4,`+
		`"selector":"index","random_bits":2}`+"\n")

	s = interactively(t, nil, "-p", "pin", "--clip", "--clip-timeout", "0")
	chosen = s.offer("19.9")
	s.answer("Space", "\r\r")
	s.expect("\x1b]52;c;" + base64.StdEncoding.EncodeToString([]byte(chosen)) + "\a")
	s.finish(exitOK, "")
	if !regexp.MustCompile(`^\d{6}$`).MatchString(chosen) {
		t.Errorf("got %q", chosen)
	}
}

func TestInteractiveRestoresTheTerminalHoweverItEnds(t *testing.T) {
	t.Parallel()
	for keys, code := range map[string]int{"\x03": exitInterrupted, "\rab\x04": exitFailure, "\x1a\x03": exitInterrupted} {
		s := interactively(t, nil)
		s.answer("Space", keys)
		s.expect(leaveAlternateScreen)
		s.finish(code, "")
	}
	for _, ending := range []syscall.Signal{syscall.SIGTERM, syscall.SIGHUP, syscall.SIGINT} {
		s := interactively(t, nil)
		// The first two only draw the screen again.
		for _, sent := range []os.Signal{syscall.SIGWINCH, syscall.SIGTSTP, ending} {
			s.expect("Space")
			if err := s.process.Process.Signal(sent); err != nil {
				t.Fatal(err)
			}
		}
		s.expect(leaveAlternateScreen)
		s.finish(128+int(ending), "")
	}
}

func TestInteractiveNeedsATerminal(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"dumb", "", "vt100", "linux"} {
		process := command(t, "-i")
		process.Env = append(process.Env, "TERM="+name)
		s := startOnTerminal(t, nil, process)
		s.expect("xkpass: a terminal is needed")
		s.finish(exitFailure, "")
	}
	process := command(t, "-i")
	process.Env = append(process.Env, "TERM=xterm")
	process.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	if output, err := process.CombinedOutput(); err == nil ||
		!strings.HasPrefix(string(output), "xkpass: a terminal is needed") {
		t.Errorf("got %q, %v", output, err)
	}
}
