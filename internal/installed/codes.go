package installed

import (
	"path/filepath"
	"strings"

	"golang.org/x/text/language"

	"xkpass/dict"
)

// Which dictionary a language code means, and which code a dictionary is shown under.

// bestDictionary returns the dictionary for a language code. In order of preference, that is:
//   - the one with exactly that code;
//   - one that differs only by the language's main country, as sv and sv_SE do;
//   - any whose name adds something to the code.
func bestDictionary(code string, lists []List) (_ List, exists bool) {
	code = dict.ResolveNorwegian(dict.NormaliseCode(code))
	fullCode := withMainCountry(code)
	for _, matches := range []func(name string) bool{
		func(name string) bool { return name == code },
		func(name string) bool { return withMainCountry(name) == fullCode },
		func(name string) bool { return strings.HasPrefix(name, code+"-") },
	} {
		for _, list := range lists {
			if matches(dict.NormaliseCode(list.Name)) {
				return list, true
			}
		}
	}
	return List{}, false
}

// withMainCountry adds to a language the country where most write it. Any other code stays as it is.
func withMainCountry(code string) string {
	base, err := language.ParseBase(code)
	if err != nil {
		return code
	}
	country, _ := language.Make(base.String()).Region()
	return code + "-" + strings.ToLower(country.String())
}

// WithoutAliases keeps one name for each dictionary, since systems link it to the code of every country.
// It prefers the name of the file itself, and then that of the language's main country.
func WithoutAliases(lists []List) (kept []List) {
	keptAt := map[string]int{}
	for _, list := range lists {
		file, err := filepath.EvalSymlinks(list.Path)
		at, isAlias := keptAt[file]
		switch {
		case err != nil || !list.IsSpelling:
			kept = append(kept, list)
		case !isAlias:
			keptAt[file] = len(kept)
			kept = append(kept, list)
		case list.nameRank(file) < kept[at].nameRank(file):
			kept[at] = list
		}
	}
	return kept
}

// nameRank is lower for a better name of the given file.
func (list List) nameRank(file string) int {
	switch {
	case filepath.Base(list.Path) == filepath.Base(file):
		return 0
	case dict.NormaliseCode(list.Name) == withMainCountry(dict.LanguageOf(list.Name)):
		return 1
	}
	return 2
}

// FullName returns a name for a dictionary that has more than its language, such as nl_NL for nl.dic.
func (list List) FullName() string {
	code := dict.NormaliseCode(list.Name)
	if language, country, _ := strings.Cut(withMainCountry(code), "-"); language == code {
		return language + "_" + strings.ToUpper(country)
	}
	return list.Name
}
