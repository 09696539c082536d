package dict

import (
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// alphabets returns the letters that the words of each short list may have.
func alphabets() map[string]string {
	const ascii = "abcdefghijklmnopqrstuvwxyz"
	return map[string]string{
		"ca": ascii, "de": ascii, "fi": ascii, "hr": ascii, "id": ascii,
		"nb": ascii, "nl": ascii, "pl": ascii, "pt": ascii, "es": ascii, "fr": ascii, "it": ascii,
		"cs": ascii + "áčďéěíňóřšťúůýž",
		"da": ascii + "æøå",
		"hu": ascii + "áéíóöőúüű",
		"ro": ascii + "ăâîșț",
		"sv": ascii + "åäö",
		"tr": "abcçdefgğhıijklmnoöprsştuüvyz",
		"bg": "абвгдежзийклмнопрстуфхцчшщъьюя",
		"ru": "абвгдеёжзийклмнопрстуфхцчшщъыьэюя",
		"uk": "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя",
		"el": "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ",
		"he": "אבגדהוזחטיכךלמםנןסעפףצץקרשת",
		"ar": "ءآأؤإئابةتثجحخدذرزسشصضطظعغفقكلمنهوىي",
	}
}

func TestAShortListIsATableForFourDice(t *testing.T) {
	if len(shortLists()) != len(alphabets()) {
		t.Errorf("there are %d short lists", len(shortLists()))
	}
	for _, list := range shortLists() {
		text, _ := files.ReadFile(list.Name + ".txt")
		words := wordsOf(t, list.Name)
		if len(words) != 6*6*6*6 || !slices.IsSorted(words) {
			t.Errorf("%s has %d words, or they are not sorted", list.Name, len(words))
		}
		if string(text) != strings.Join(words, "\n")+"\n" || !norm.NFC.IsNormal(text) {
			t.Errorf("%s is not one word a line, in NFC", list.Name)
		}
		for _, word := range words {
			length := utf8.RuneCountInString(word)
			if length < 3 || length > 9 || strings.Trim(word, alphabets()[LanguageOf(list.Name)]) != "" {
				t.Errorf("%s: %q is not 3 to 9 small letters of its alphabet", list.Name, word)
			}
		}
	}
}

// withoutMarks also removes the differences between letters that Unicode does not count as marks.
func withoutMarks(word string) string {
	letters := slices.DeleteFunc([]rune(norm.NFD.String(word)), unicode.IsMark)
	return strings.NewReplacer(
		"ı", "i", "ø", "o", "æ", "ae", "ґ", "г", "ς", "σ", "ة", "ه", "ى", "ي",
		"ך", "כ", "ם", "מ", "ן", "נ", "ף", "פ", "ץ", "צ",
	).Replace(string(letters))
}

// soundSpellings returns pairs of a spelling and another one that the language pronounces the same.
// They apply to words without marks. No program can know every pair of words that sound alike.
func soundSpellings(language string) []string {
	return map[string][]string{
		"ca": {"v", "b"},
		"cs": {"y", "i", "mne", "me", "b ", "p ", "d ", "t ", "v ", "f ", "z ", "s "},
		"es": {"ch", "ch", "ll", "y", "h", "", "v", "b", "ce", "se", "ci", "si", "z", "s", "ge", "je", "gi", "ji"},
		"fr": {"eau", "o", "au", "o", "ph", "f", "ai", "e", "ei", "e", "en", "an", " h", " ", "s ", " ", "t ", " ", "x ", " "},
		"it": {" h", " ", "cie", "ce"},
		"de": {"ph", "f", "ai", "ei", "aa", "a", "ah", "a", "ee", "e", "eh", "e", "oo", "o", "oh", "o", "ieh", "ie"},
		"el": {"ει", "ι", "οι", "ι", "ου", "u", "η", "ι", "υ", "ι", "αι", "ε", "ω", "ο", "λλ", "λ", "μμ", "μ"},
		"nl": {"ij", "ei", "au", "ou", "ch", "g", "dt ", "t ", "d ", "t ", "b ", "p "},
		"pl": {"ch", "h", "b ", "p ", "d ", "t ", "g ", "k ", "w ", "f "},
		"pt": {"ch", "x", "sse", "ce", "ssi", "ci", "je", "ge", "ji", "gi", "l ", "u "},
		"ru": {"б ", "п ", "д ", "т ", "г ", "к ", "в ", "ф ", "з ", "с ", "ж ", "ш "},
		"bg": {"б ", "п ", "д ", "т ", "г ", "к ", "в ", "ф ", "з ", "с ", "ж ", "ш "},
		"sv": {" hj", " j", " lj", " j", " dj", " j", " gj", " j", "skj", "sj", "stj", "sj"},
		"da": {" hj", " j", " hv", " v"},
		"nb": {" hj", " j", " gj", " j", " hv", " v", "skj", "sj"},
		"hu": {"ly", "j"},
	}[language]
}

func TestNoTwoWordsOfAShortListDifferOnlyInMarksOrSoundTheSame(t *testing.T) {
	for _, list := range shortLists() {
		respell := strings.NewReplacer(soundSpellings(LanguageOf(list.Name))...)
		seen := map[string]string{}
		for _, word := range wordsOf(t, list.Name) {
			sound := respell.Replace(" " + withoutMarks(word) + " ") // the spaces mark the start and the end
			if other, exists := seen[sound]; exists {
				t.Errorf("%s: %s and %s", list.Name, other, word)
			}
			seen[sound] = word
		}
	}
}

func TestALanguageFindsItsShortList(t *testing.T) {
	for code, want := range map[string]string{"nl": "nl-short", "NO": "nb-short", "nl_BE": "", "eff": "", "fr": "fr-short", "ja": ""} {
		if got := ShortList(code); got != want {
			t.Errorf("%s: got %q, want %q", code, got, want)
		}
	}
}
