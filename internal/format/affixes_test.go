package format

import (
	"fmt"
	"strings"
	"testing"

	"xkpass/internal/word"
)

func readAffixes(t *testing.T, text string) *Affixes {
	t.Helper()
	affixes, err := ReadAffixes(strings.NewReader(text), nil)
	if err != nil {
		t.Fatal(err)
	}
	return affixes
}

func TestAnAffixFileNamesTheEncodingAndTheEntriesThatAreNoWords(t *testing.T) {
	const directives = "FORBIDDENWORD %s\nNEEDAFFIX\t%s\r\nONLYINCOMPOUND %s # a remark\n"
	for name, test := range map[string]struct{ aff, dic string }{
		"one byte":   {"SET ISO8859-2\n" + fmt.Sprintf(directives, "!", "\xb3", "o"), "\xbf\xf3\xb3w/A\xb1\nx/a!\ny/\xb3\nz/o"},
		"raw bytes":  {"SET UTF-8\n" + fmt.Sprintf(directives, "!", "\xb3", "o"), "żółw/A\xb1\nx/a!\ny/\xb3\nz/o"},
		"long":       {"\ufeffFLAG long\n" + fmt.Sprintf(directives, "Fw", "()", "Cx"), "żółw/aFwb\nx/AaFw\ny/()\nz/CxAa"},
		"num":        {"FLAG num\n" + fmt.Sprintf(directives, "1", "20", "300"), "żółw/11,2,30\nx/5,1\ny/20\nz/300,7"},
		"UTF-8":      {"SET UTF-8\nFLAG UTF-8\n" + fmt.Sprintf(directives, "é", "ü", "日"), "żółw/è本\nx/aé\ny/ü\nz/日"},
		"AF aliases": {"AF 4\nAF ab # 1\nAF aw\nAF \xa0u\nAF |\n" + fmt.Sprintf(directives, "w", "u", "|"), "żółw/1\t2\nx/2\t1\ny/3\nz/4"},
	} {
		r := mustRead(t, "4\n"+test.dic, Options{Affixes: readAffixes(t, test.aff)})
		if r.joined() != "żółw" || r.dropped[word.NoWord] != 3 {
			t.Errorf("%s: got %q, %v", name, r.words, r.dropped)
		}
	}
}
