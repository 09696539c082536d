package rules

import (
	"errors"
	"strings"
	"testing"
)

func TestLikelyMistakesAreNoted(t *testing.T) {
	for _, test := range []struct{ class, means, note string }{
		{"[!&amp;&lt;&#36;]", "!$&<", `were read as "allowed: lower; required: [!&<$]"`},
		{"[&amp;lt;]", "<", "entities"},
		{"[&x;]", "&;x", ""},
		{"[0-9]", "09", "[0-9] means 0 or 9; for 0 to 9, write digit"},
		{"[!A-F]", "!AF", "[A-F] means A or F; for A to Z, write upper"},
		{"[b-xb-x!]", "!bx", "[b-x] means b or x; for a to z, write lower"},
		{"[a-a]", "a", ""},
		{"[z-a]", "az", ""},
		{"[0-z]", "0z", ""},
		{"[a+c-]", "+ac", ""},
	} {
		r, err := Parse("allowed: lower; required: " + test.class)
		if err != nil {
			t.Fatal(err)
		}
		notes := strings.Join(r.Notes, "\n")
		isNoted := len(r.Notes) == min(len(test.note), 1) && strings.Contains(notes, test.note)
		if string(r.required[0].set) != test.means || !isNoted {
			t.Errorf("%s means %q, with the notes %q", test.class, r.required[0].set, r.Notes)
		}
	}
}

func TestPlainEnglishIsToldFromAMistake(t *testing.T) {
	for text, want := range map[string]bool{
		"8 to 20 characters":         true,
		"minlength: 8; and a symbol": false,
		"minlength: 1073741824":      false,
	} {
		_, err := Parse(text)
		if parseErr, ok := errors.AsType[*ParseError](err); !ok || parseErr.IsOtherLanguage != want {
			t.Errorf("%q: got %#v", text, err)
		}
	}
}
