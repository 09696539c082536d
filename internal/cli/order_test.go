package cli

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// An order is a call of xkpass as plain data. Its checks follow the manual, and share no code with the product.
type order struct {
	args  []string
	flags map[string]string
	testList
	site *site
}

func (o *order) set(flag, value string) {
	o.args = append(o.args, "--"+flag+"="+value)
	o.flags[flag] = value
}

func (o *order) has(flag string) bool {
	_, given := o.flags[flag]
	return given
}

func (o *order) number(flag string) int {
	n, _ := strconv.Atoi(o.flags[flag])
	return n
}

// An outcome is one line of --json.
type outcome struct {
	Passphrase string
	Words      []string
	Bits       float64 `json:"entropy_bits"`
}

// faults returns what got does otherwise than ordered.
func (o *order) faults(got outcome) (faults []string) {
	expect := func(holds bool, what string) {
		if !holds {
			faults = append(faults, what)
		}
	}
	length := utf8.RuneCountInString(got.Passphrase)
	expect(length >= o.number("min-chars"), "min-chars")
	expect(!o.has("max-chars") || length <= o.number("max-chars"), "max-chars")
	expect(len(got.Words) >= o.number("words"), "too few words")
	expect(!o.has("words") || o.has("min-entropy") || len(got.Words) == o.number("words"), "too many words")
	expect(got.Bits >= float64(o.number("min-entropy")), "min-entropy")
	expect(got.Bits <= o.mostBits(got), "strength")
	expect(o.isJoinedRight(got), "separators or ending")
	excluded := o.flags["exclude-chars"]
	if o.value == "tr-short" {
		excluded += o.upper(excluded)
	}
	excluded += strings.ToUpper(strings.ReplaceAll(excluded, "ı", "")) // elsewhere, I is not the capital of ı
	expect(!strings.ContainsAny(got.Passphrase, excluded), "exclude-chars")
	expect(o.isCasedRight(got.Words), "case")

	initials := ""
	seen := map[string]bool{}
	for _, word := range got.Words {
		small, isListed := o.words[word]
		if !isListed {
			return append(faults, word+" is not in the list")
		}
		initials += string([]rune(small)[0])
		expect(!seen[small], word+" is there twice")
		expect(o.passesFilters(word), word+" fails a filter")
		seen[small] = true
	}
	expect(!o.has("acrostic") || o.upper(initials) == o.upper(o.flags["acrostic"]), "acrostic")
	if o.site != nil {
		faults = append(faults, o.site.faults(got.Passphrase)...)
	}
	return faults
}

// mostBits is what the passphrase would have if every word, gap and last character were free.
func (o *order) mostBits(got outcome) float64 {
	perWord := float64(o.size * max(utf8.RuneCountInString(o.flags["sep-set"]), 1))
	if o.flags["case"] == "random" {
		perWord *= 2
	}
	last := float64(o.number("digits") + o.number("symbols"))
	if o.site != nil {
		last += float64(len(o.site.required))
	}
	return float64(len(got.Words))*math.Log2(perWord) + last*math.Log2(52)
}

func (o *order) passesFilters(word string) bool {
	length := utf8.RuneCountInString(word)
	switch {
	case length < o.number("min-len"), o.has("max-len") && length > o.number("max-len"):
		return false
	case o.has("ascii") && len(word) > length:
		return false
	}
	return !strings.ContainsAny(word, o.flags["sep-set"])
}

func (o *order) isCasedRight(words []string) bool {
	wanted := o.flags["case"]
	if wanted == "" && o.site != nil { // the rules choose
		return true
	}
	for i, word := range words {
		small := o.words[word]
		forms := []string{small}
		switch {
		case wanted == "upper":
			forms = []string{o.upper(small)}
		case wanted == "random":
			forms = append(forms, o.upper(small))
		case wanted == "title", wanted == "sentence" && i == 0:
			forms = []string{o.title(small)}
		}
		if !slices.Contains(forms, word) {
			return false
		}
	}
	return true
}

func (o *order) isJoinedRight(got outcome) bool {
	class := func(set string) string { return "(" + strings.Join(quoted(strings.Split(set, "")), "|") + ")" }
	gap := " "
	symbol := "[!#$%&*?@]"
	digits := fmt.Sprintf("{%d}", o.number("digits"))
	symbols := fmt.Sprintf("{%d}", o.number("symbols"))
	lastLetters := ""
	if o.site != nil { // the rules choose what is not given
		gap = "[[:punct:] ]?"
		symbol = "[[:punct:]]"
		lastLetters = "[a-zA-Z]*"
		if !o.has("digits") {
			digits = "*"
		}
		if !o.has("symbols") {
			symbols = "*"
		}
	}
	if o.has("sep") {
		gap = regexp.QuoteMeta(o.flags["sep"])
	}
	if o.has("sep-set") {
		gap = class(o.flags["sep-set"])
	}
	if o.has("symbol-set") {
		symbol = class(o.flags["symbol-set"])
	}
	ending := "(" + gap + `\d` + digits + symbol + symbols + lastLetters + ")"
	if o.number("digits")+o.number("symbols") == 0 {
		ending += "?"
	}
	return regexp.MustCompile("^" + strings.Join(quoted(got.Words), gap) + ending + "$").MatchString(got.Passphrase)
}

func quoted(texts []string) (patterns []string) {
	for _, text := range texts {
		patterns = append(patterns, regexp.QuoteMeta(text))
	}
	return patterns
}

// A site is rules as plain data. No two of required overlap, unless they are the same.
type site struct {
	required              []string
	allowed               string
	anyCharacter          bool
	least, most           int
	repeating, sequential int
}

func (s *site) String() string {
	text := fmt.Sprintf("minlength: %d; allowed: [%s]", s.least, s.allowed)
	if s.anyCharacter {
		text += ", unicode"
	}
	for _, set := range s.required {
		text += "; required: [" + set + "]"
	}
	for i, value := range []int{s.most, s.repeating, s.sequential} {
		if value > 0 {
			text += fmt.Sprintf("; %s: %d", []string{"maxlength", "max-repeating", "max-sequential"}[i], value)
		}
	}
	return text
}

func (s *site) faults(password string) (faults []string) {
	characters := []rune(password)
	if len(characters) < s.least || s.most > 0 && len(characters) > s.most {
		faults = append(faults, "the rules' length")
	}
	if !s.anyCharacter && strings.Trim(password, s.allowed+strings.Join(s.required, "")) != "" {
		faults = append(faults, "a forbidden character")
	}
	unused := password
	for _, set := range s.required {
		at := strings.IndexAny(unused, set)
		if at < 0 {
			return append(faults, "lacks one of "+set)
		}
		unused = unused[:at] + unused[at+1:]
	}
	if s.repeating > 0 && longestRun(characters, 0) > s.repeating {
		faults = append(faults, "a repeat")
	}
	if s.sequential > 0 && max(longestRun(characters, 1), longestRun(characters, -1)) > s.sequential {
		faults = append(faults, "a sequence")
	}
	return faults
}

func longestRun(text []rune, step rune) (longest int) {
	isPlain := func(r rune) bool { return r < utf8.RuneSelf && (unicode.IsLetter(r) || unicode.IsDigit(r)) }
	run := 0
	for i, r := range text {
		run++
		if i > 0 && (r != text[i-1]+step || step != 0 && (!isPlain(r) || !isPlain(text[i-1]))) {
			run = 1
		}
		longest = max(longest, run)
	}
	return longest
}
