package interactive

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"xkpass/internal/console"
	"xkpass/internal/phrase"
	"xkpass/internal/random"
	"xkpass/internal/statcheck"
	"xkpass/internal/strength"
	"xkpass/internal/word"
)

// A script is a terminal whose keys are fixed, and which keeps every screen.
type script struct {
	io.Reader
	screens []string
}

func (s *script) Show(text string) error {
	s.screens = append(s.screens, text)
	return nil
}

// phraseOf returns the passphrase that has the words in this order, and then the ending.
func phraseOf(t *testing.T, words, separator, ending string) *phrase.Phrase {
	t.Helper()
	var options phrase.Options
	for _, entry := range strings.Fields(words) {
		options.Acrostic = append(options.Acrostic, []rune(entry)[0])
	}
	for _, r := range ending {
		options.Ending = append(options.Ending, phrase.Slot{Choices: []rune{r}})
	}
	entries := func(yield func(string, error) bool) {
		strings.FieldsSeq(words)(func(entry string) bool { return yield(entry, nil) })
	}
	loaded, err := phrase.Load(phrase.NewList(entries, word.Options{Separator: separator}), options)
	if err != nil {
		t.Fatal(err)
	}
	p, err := loaded.Draw(random.From(statcheck.Seeded(1)))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// run offers "ant café", "bee dog" and so on, at 62.02 bits each. The keys arrive one byte at a time.
func run(t *testing.T, keys string, minEntropy strength.Centibits) (Result, []string, error) {
	t.Helper()
	offers := []string{"ant café", "bee dog", "cow elk", "fox gnu", "hen jay"}
	terminal := &script{Reader: iotest.OneByteReader(strings.NewReader(keys))}
	result, err := Run(terminal, Offers{Bits: 6202, MinEntropy: minEntropy, Next: func() (*phrase.Phrase, error) {
		if len(offers) == 0 {
			return nil, random.ErrExhausted
		}
		defer func() { offers = offers[1:] }()
		return phraseOf(t, offers[0], " ", ""), nil
	}})
	return result, terminal.screens, err
}

func TestEachOfferLowersTheStrength(t *testing.T) {
	result, screens, err := run(t, "   \r\r", 0)
	if err != nil || string(result.Phrase.Text) != "fox gnu" || result.Offers != 4 {
		t.Fatalf("got %+v, %v", result, err)
	}
	for i, want := range []string{"ant café\n\n62.0 bits", "bee dog\n\n61.0 bits", "cow elk\n\n60.4 bits", "fox gnu\n\n60.0 bits", prompt} {
		if !strings.HasPrefix(screens[i], want) {
			t.Errorf("screen %d is %q, want %q", i, screens[i], want)
		}
	}
}

func TestMinEntropyEndsTheOffers(t *testing.T) {
	result, screens, err := run(t, "    \r\r", 6102)
	if err != nil || string(result.Phrase.Text) != "bee dog" || result.Offers != 2 {
		t.Fatalf("got %+v, %v", result, err)
	}
	if strings.Contains(screens[1], "stays") || !strings.HasPrefix(screens[2], "bee dog") ||
		!strings.Contains(screens[2], "stays") {
		t.Errorf("got %q", screens)
	}
}

// The keys end where the dialogue has to: with one more attempt it would be cancelled, and with one fewer, Ctrl-C.
func TestThePracticeEndsAfterTwoRightAttemptsInARow(t *testing.T) {
	const right = "ant café\r"
	for name, keys := range map[string]string{
		"at once":         right + right,
		"a slip between":  right + "ant\r" + right + right,
		"another case":    "Ant café\r" + right + right,
		"a space more":    right + "ant café \r" + right + right,
		"corrections":     "\x7fanx\bt caféé\x7f\r" + "oops\x15" + right,
		"other keys":      "ant\x1b[A\x1bOD\x1b[1;5C\x1a\x1b café\x1b[3~\r" + right,
		"pasted text":     "\x1b[200~\r\x04x\r\x1b[201~" + right + right,
		"other line ends": "ant café\r\nant café\n",
	} {
		if _, _, err := run(t, "\r"+keys, 0); err != nil {
			t.Errorf("%s: %v", name, err)
		}
		if _, _, err := run(t, "\r"+keys[:len(keys)-1]+"\x03", 0); !errors.Is(err, console.ErrInterrupted) {
			t.Errorf("%s: it ended early, with %v", name, err)
		}
	}
}

func TestArrowsAndPastedTextChooseNothing(t *testing.T) {
	result, _, err := run(t, "x\x1b[B\x1b[2 q\x1b[200~two words\r\rmore\x1b[201~\x1a \r\r", 0)
	if err != nil || result.Offers != 2 {
		t.Errorf("got %+v, %v", result, err)
	}
}

func TestASlipShowsThePassphraseUntilTypingStarts(t *testing.T) {
	_, screens, _ := run(t, "\rant cofé\r\x7f\x1b[A", 0)
	last := screens[len(screens)-1]
	if !strings.HasPrefix(last, "ant "+markOn+"café"+markOff) || strings.Contains(strings.Join(screens, ""), "cofé") {
		t.Errorf("got %q", screens)
	}
	if _, screens, _ = run(t, "\rant cofé\ra", 0); screens[len(screens)-1] != prompt {
		t.Errorf("got %q", screens)
	}
}

func TestAnotherFormOfAnAccentIsWrongAndExplained(t *testing.T) {
	const decomposed = "ant cafe\u0301\r"
	result, screens, err := run(t, "\r"+decomposed+decomposed+"\r", 0)
	explains := func(screen string) bool { return strings.Contains(screen, "Unicode form") }
	if err != nil || !result.AccentsDiffer || !explains(screens[len(screens)-1]) {
		t.Errorf("got %+v, %q, %v", result, screens, err)
	}
	result, screens, _ = run(t, "\rant cafe\r\r", 0)
	if result.AccentsDiffer || slices.ContainsFunc(screens, explains) {
		t.Errorf("a missing accent: got %q", screens)
	}
}

func TestTheFirstMistakeIsMarked(t *testing.T) {
	spaced := phraseOf(t, "ant bée cow", " ", "")
	joined := phraseOf(t, "ant bée", "", "42")
	for _, test := range []struct {
		p           *phrase.Phrase
		typed, want string
	}{
		{spaced, "ant bèe caw", "ant [bée] cow: in word 2"},
		{spaced, "ants bée cow", "[ant] bée cow: in word 1"},
		{spaced, "an bée cow", "[ant] bée cow: in word 1"},
		{spaced, "ant bée", "ant bée[ cow]: in word 3"},
		{spaced, "ant-bée cow", "ant[ bée] cow: in word 2"},
		{spaced, "ant bée cows", "ant bée [cow]: in word 3"},
		{spaced, "ant bée cow ", "ant bée cow[]: that you typed more after its end"},
		{joined, "antcée42", "ant[bée]42: in word 2"},
		{joined, "antbée43", "antbée4[2]: at character 8"},
		{&phrase.Phrase{Text: []byte("x€7Q")}, "x", "x[€]7Q: at character 2"},
		{phraseOf(t, "ant bée", "\ufffd", ""), "ant", "ant[\ufffdbée]: in word 2"},
		{phraseOf(t, "ant bée", "\x1b\n", ""), "x", `[ant]\x1b\nbée: in word 1`},
	} {
		plain := strings.NewReplacer(markOn, "[", markOff, "]", "\n\nNot quite. The first mistake is", ":")
		if got := plain.Replace(describeMistake(test.p, []byte(test.typed))); got != test.want+"." {
			t.Errorf("%q: got %q, want %q", test.typed, got, test.want)
		}
	}
}

func TestEveryOtherEndGivesNoPassphrase(t *testing.T) {
	for keys, want := range map[string]error{
		"": ErrCancelled, " \x04": ErrCancelled, "\rant\x04": ErrCancelled, "\r\x1b[": ErrCancelled,
		"\x03": console.ErrInterrupted, "\x1b[1\x03": console.ErrInterrupted, "\x1b[200~a\x03": console.ErrInterrupted,
		"     \r\r": random.ErrExhausted,
	} {
		if result, _, err := run(t, keys, 0); result.Phrase != nil || !errors.Is(err, want) {
			t.Errorf("%q: got %+v, %v", keys, result, err)
		}
	}
}
