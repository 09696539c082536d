package plan

import (
	"cmp"
	"errors"
	"io"
	"os"
	"strings"

	"xkpass/dict"
	"xkpass/internal/filecheck"
	"xkpass/internal/flag"
	"xkpass/internal/format"
	"xkpass/internal/installed"
	"xkpass/internal/phrase"
	"xkpass/internal/wordlist"
)

// A spelling dictionary is narrowed to words of these lengths, which a person can remember.
const (
	spellingMinLen = 3
	spellingMaxLen = 8
)

// findList sets Path to the installed list that ListName stands for, if there is one.
// Otherwise ListName has to lead to a built-in list.
func (p *Plan) findList() error {
	if p.Path != "" || p.ListName == "" || dict.IsReserved(p.ListName) {
		return nil
	}
	for _, folder := range installed.UnreadableFolders() {
		p.Notes = append(p.Notes, Note{Kind: SkippedFolder, Setting: p.Settings.Get(flag.List), Detail: folder})
	}
	found, err := installed.Find(p.ListName)
	isMissing := errors.Is(err, installed.ErrNotFound)
	switch short := dict.ShortList(p.ListName); {
	case isMissing && dict.IsBuiltIn(p.ListName):
		return nil
	case isMissing && short != "":
		p.ListName = short
		p.note(ShortListInstead, flag.List, "")
		return nil
	case err != nil:
		return p.settingError(err, flag.List, "")
	}
	p.Installed = &found
	p.Path = found.Path
	if !found.IsSpelling {
		return nil
	}
	if p.List.Raw {
		return p.settingError(ErrRawSpelling, flag.Raw, flag.List)
	}
	if dict.ShortList(p.ListName) != "" { // so the name is that of a language alone
		p.Notes = append(p.Notes, Note{Kind: ShortListExists, Setting: p.Settings.Get(flag.List), Detail: found.FullName()})
	}
	p.narrowSpelling()
	return nil
}

// narrowSpelling gives a spelling dictionary its default filters.
// Its format and encoding are known, so the flags for those are ignored, as they are for a built-in list.
func (p *Plan) narrowSpelling() {
	p.List.Encoding = nil
	p.List.Format = format.Options{OnlySuggested: true}
	filters := &p.List.Word
	filters.OnlyLetters = true
	if !p.Settings.IsSet(flag.NoNames) {
		filters.NoNames = true
	}
	wantsShorter := filters.MaxLen > 0 && filters.MaxLen < spellingMinLen
	if !p.Settings.IsSet(flag.MinLen) && !wantsShorter {
		filters.MinLen = spellingMinLen
	}
	wantsLonger := filters.MinLen > spellingMaxLen
	if !p.Settings.IsSet(flag.MaxLen) && !wantsLonger {
		filters.MaxLen = spellingMaxLen
	}
}

// IsBuiltIn reports whether the list is a built-in one, which has no Path.
func (p *Plan) IsBuiltIn() bool { return p.Path == "" }

// IsSpelling reports whether the list is a spelling dictionary that was found by its language.
func (p *Plan) IsSpelling() bool { return p.Installed != nil && p.Installed.IsSpelling }

// Name returns what messages call the list, or what takes its place.
func (p *Plan) Name() string {
	switch {
	case p.RandomChars:
		return "random characters"
	case p.Path == Stdin:
		return "stdin"
	}
	return cmp.Or(p.Path, dict.Canonical(p.ListName), dict.Default)
}

// Language returns the code of the list's language. It is empty if that is not known.
func (p *Plan) Language() string {
	switch {
	case p.IsBuiltIn():
		return dict.LanguageOf(p.ListName)
	case p.IsSpelling():
		return dict.LanguageOf(p.Installed.Name)
	}
	return ""
}

// BuiltInList returns the list of a plan that has no Path.
func (p *Plan) BuiltInList() phrase.List {
	return phrase.CleanList(dict.Words(p.Name()), p.List.Word, p.List.Raw)
}

// Open returns the list of a plan that has a Path. The caller passes the contents of that file as input.
func (p *Plan) Open(input io.Reader) (*wordlist.List, error) {
	options := p.List
	stem, isHunspell := strings.CutSuffix(strings.TrimSuffix(p.Path, ".gz"), ".dic")
	if isHunspell && !options.Raw {
		path := stem + ".aff"
		affixes, err := p.readAffixes(path)
		if err != nil {
			return nil, &FileError{Path: path, Err: err}
		}
		options.Format.Affixes = affixes
	}
	return wordlist.New(input, options), nil
}

// readAffixes returns nil if the file does not exist: a .dic file can be read without it.
func (p *Plan) readAffixes(path string) (*format.Affixes, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, filecheck.UnlessAbsent(path, err)
	}
	defer func() { _ = file.Close() }()
	checkUnchanged := filecheck.Watch(file)
	affixes, err := format.ReadAffixes(file, p.List.Encoding)
	return affixes, cmp.Or(checkUnchanged(), err)
}
