package passphrase

import "io"

// Options describe a passphrase. The zero value gives six words of the list eff-long, with spaces between them.
// A field that is zero takes its default or, if there are Rules, what those need.
type Options struct {
	// Words is the number of different words, up to 1000.
	// If it is zero, there are six, or as many as MinEntropy and the limits on length call for.
	Words int
	// MinEntropy adds words until the strength reaches so many bits.
	MinEntropy float64
	// MinChars and MaxChars limit the length of the whole passphrase, in Unicode code points.
	MinChars, MaxChars int
	// Rules are a site's password rules, in the passwordrules language. Every passphrase meets them.
	// An example is "maxlength: 20; required: digit; allowed: lower".
	Rules string

	// List is the name of a built-in list, such as "eff-short" or "de-short". The command "xkpass lists" shows them.
	List string
	// WordList, if it is not nil, has words to use in place of a built-in list.
	// Each is put in Unicode's form NFC, without the punctuation around it and without invisible characters.
	// One that has the separator, an apostrophe or a control character, or is over 256 bytes, is dropped.
	// Words that print the same count once.
	WordList []string
	// Polite drops the words that are not fit to read out. It is a best effort.
	Polite bool
	// ExcludeChars has characters that must not appear, nor their capitals. Words that have one are dropped.
	ExcludeChars string

	// Separator stands between the words. The default is a space.
	Separator string
	// NoSeparator joins the words with nothing between them.
	NoSeparator bool
	// Case is the letter case of the words. The default is Lower.
	Case Case
	// Digits and then Symbols are how many random characters of each kind follow the words.
	Digits, Symbols int
	// SymbolSet has the symbols to choose from. The default is "!#$%&*?@".
	SymbolSet string

	// RandomChars draws characters in place of words, for a limit on length that words do not fit.
	// There are 20 letters and digits, or as near to that as the other fields allow. MinEntropy adds characters.
	// Digits and Symbols are then the least numbers, in any place, and the fields that are about words must be zero.
	RandomChars bool

	// Rand is the source of randomness. If it is nil, crypto/rand is used.
	// The same bytes give the same passphrases, so the strength holds only if they are random and secret.
	Rand io.Reader
}

// A Case is the letter case of the words.
type Case string

// The cases. The words of a built-in list get the capitals of its language.
const (
	Lower    Case = "lower"    // correct horse
	Upper    Case = "upper"    // CORRECT HORSE
	Title    Case = "title"    // Correct Horse
	Sentence Case = "sentence" // Correct horse
	Keep     Case = "keep"     // as the list has them
	Random   Case = "random"   // CORRECT horse, which adds up to a bit for each word
)
