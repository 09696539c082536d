package dict

import (
	"bytes"
	"embed"
	"io/fs"
	"iter"
)

// Each file has the words of one language that one would not read out to a customer, with white space
// between them and # before a comment. A word with * behind it is harmless in English, and counts only in its own language.
//
//go:embed impolite/*.txt
var impolite embed.FS

// KnowsImpolite reports whether Impolite has the words of a language.
func KnowsImpolite(language string) bool {
	_, err := fs.Stat(impolite, impoliteFile(language))
	return err == nil
}

func impoliteFile(language string) string { return "impolite/" + language + ".txt" }

// Impolite yields the words to keep out of a list in the given language, which is empty if it is not known.
// Those of other languages are among them, since lists borrow words and readers know several languages.
func Impolite(language string) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		files, _ := fs.Glob(impolite, impoliteFile("*")) // neither this nor the reading can fail on what is embedded
		for _, file := range files {
			text, _ := impolite.ReadFile(file)
			for line := range bytes.Lines(text) {
				words, _, _ := bytes.Cut(line, []byte("#"))
				for entry := range bytes.FieldsSeq(words) {
					entry, onlyInOwn := bytes.CutSuffix(entry, []byte("*"))
					counts := !onlyInOwn || file == impoliteFile(language)
					if counts && !yield(entry) {
						return
					}
				}
			}
		}
	}
}
