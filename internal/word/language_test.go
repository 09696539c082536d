package word

import (
	"strings"
	"testing"
	"unicode"
)

func TestCapitalsFollowTheLanguage(t *testing.T) {
	for _, test := range []struct {
		language Language
		entry    string
		want     string // in lower, upper and title case
	}{
		{"tr", "iyi", "iyi İYİ İyi"},
		{"tr", "ılık", "ılık ILIK Ilık"},
		{"az", "IRMAK", "ırmak IRMAK Irmak"},
		{"tr", "İzin", "izin İZİN İzin"},
		{"", "iyi", "iyi IYI Iyi"},
		{"nl", "ijs", "ijs IJS IJs"},
		{"nl", "ĳzer", "ijzer IJZER IJzer"},
		{"nl", "bijl", "bijl BIJL Bijl"},
		{"de", "ijs", "ijs IJS Ijs"},
		{"el", "άλογο", "άλογο ΑΛΟΓΟ Άλογο"},
		{"el", "Ήλιος", "ήλιος ΗΛΙΟΣ Ήλιος"},
		{"el", "τσάι", "τσάι ΤΣΑΪ Τσάι"},
		{"el", "άυλος", "άυλος ΑΫΛΟΣ Άυλος"},
		{"el", "προϊόν", "προϊόν ΠΡΟΪΟΝ Προϊόν"},
		{"el", "ταΐζω", "ταΐζω ΤΑΪΖΩ Ταΐζω"},
		{"", "γάτα", "γάτα ΓΆΤΑ Γάτα"},
	} {
		var forms []string
		for _, wordCase := range []Case{Lower, Upper, Title} {
			made, _ := NewMaker(&Options{Case: wordCase, Language: test.language}).FromEntry([]byte(test.entry))
			forms = append(forms, string(made))
		}
		if got := strings.Join(forms, " "); got != test.want {
			t.Errorf("%+v: got %s", test, got)
		}
		for wordCase, want := range map[Case]string{Random: forms[1], Sentence: forms[2]} {
			options := Options{Case: wordCase, Language: test.language}
			if got := options.WithLaterCapitals([]byte(forms[0])); string(got) != want {
				t.Errorf("%+v in case %d: got %s", test, wordCase, got)
			}
		}
	}
}

func TestFiltersSeeTheCapitalsOfTheLanguage(t *testing.T) {
	excluded := new(Set)
	excluded.Add([]byte("τσάι"))
	excluded.Add([]byte("iyi"))
	for _, test := range []struct {
		options Options
		entry   string
		want    Reason
	}{
		{Options{Language: "el", Case: Upper, Exclude: excluded}, "τσάι", Excluded},
		{Options{Language: "tr", Case: Upper, Exclude: excluded}, "iyi", Excluded},
		{Options{Language: "tr", Case: Sentence, ASCII: true}, "iyi", NotASCII},
		{Options{Language: "tr", Case: Sentence, ASCII: true}, "kedi", Kept},
		{Options{Language: "tr", Case: Random, ASCII: true}, "kedi", NotASCII},
		{
			Options{Language: "tr", Case: Upper, ExcludedCharacters: WithCapitals([]rune("ı"))},
			"kız", ExcludedCharacter,
		},
		{
			Options{Language: "tr", Case: Upper, ExcludedCharacters: WithCapitals([]rune("i"))},
			"iz", ExcludedCharacter,
		},
		{
			Options{Language: "nl", Case: Sentence, ExcludedCharacters: WithCapitals([]rune("J"))},
			"ijs", ExcludedCharacter,
		},
		{
			Options{Language: "el", Case: Upper, ExcludedCharacters: WithCapitals([]rune("ς"))},
			"ήλιος", ExcludedCharacter,
		},
	} {
		if _, got := NewMaker(&test.options).FromEntry([]byte(test.entry)); got != test.want {
			t.Errorf("%s in %+v: got %v", test.entry, test.options, got)
		}
	}
}

func TestASmallLetterExcludesAllItsCapitals(t *testing.T) {
	for r := range unicode.MaxRune {
		small, capital := unicode.ToLower(r), unicode.ToUpper(r)
		if capital != r && !WithCapitals([]rune{r}).Has(capital) {
			t.Errorf("%c does not exclude its capital %c", r, capital)
		}
		if small != r && !WithCapitals([]rune{small}).Has(r) {
			t.Errorf("%c does not exclude %c, whose small form it is", small, r)
		}
	}
	for excluded, kept := range map[rune]rune{'Σ': 'σ', 'ς': 'σ', 'ı': 'i', 'I': 'İ', 'ά': 'Α'} {
		if WithCapitals([]rune{excluded}).Has(kept) {
			t.Errorf("%c excludes %c", excluded, kept)
		}
	}
}
