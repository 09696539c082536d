package format

import (
	"bytes"
	"slices"

	"xkpass/internal/word"
)

// namesWords reports whether a column heading or a JSON key says that the words stand there.
func namesWords(name []byte) bool {
	return slices.Contains([]string{
		"word", "words", "lemma", "lemmas", "headword", "wordform", "word form", "word_form", "term", "token", "entry", "spelling",
		"wort", "wörter", "woord", "ord", "sana", "mot", "mots", "lemme", "palabra", "palavra", "parola", "słowo", "slovo", "szó",
		"kelime", "слово", "λέξη", "كلمة", "词", "词语", "单词", "単語", "단어",
	}, plainHeading(name))
}

func plainHeading(name []byte) string {
	return string(bytes.ToLower(bytes.Trim(word.TrimBlanks(name), `"'*`)))
}
