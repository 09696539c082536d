package message

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"syscall"

	"xkpass/dict"
	"xkpass/internal/charset"
	"xkpass/internal/clipboard"
	"xkpass/internal/config"
	"xkpass/internal/format"
	"xkpass/internal/installed"
	"xkpass/internal/phrase"
	"xkpass/internal/plan"
	"xkpass/internal/random"
	"xkpass/internal/rules"
	"xkpass/internal/strength"
	"xkpass/internal/word"
)

// An Error is an error in the words that the user reads.
type Error struct {
	Text string // what is wrong
	Hint string // what to try; may be empty
	// IsUsage says that the mistake is on the command line or in the config file.
	IsUsage bool
}

func (e *Error) Error() string { return e.Text }

// Lines returns the text and, on a line of its own, the hint. They say where each flag that they name comes from.
func (e *Error) Lines(settings plan.Settings) []string {
	text := e.Text + sourceSuffix(e.Text, settings)
	if e.Hint == "" {
		return []string{text}
	}
	unexplained := slices.DeleteFunc(slices.Clone(settings), func(s plan.Setting) bool { return mentions(text, s) })
	return []string{text, "hint: " + e.Hint + sourceSuffix(e.Hint, unexplained)}
}

func usageError(text, hint string) *Error { return &Error{Text: text, Hint: hint, IsUsage: true} }

// Explain puts any error into words.
func Explain(err error) *Error {
	if e, ok := errors.AsType[*Error](err); ok {
		return e
	}
	if e, ok := errors.AsType[*config.Error](err); ok {
		return explainConfig(e)
	}
	if e, ok := errors.AsType[*plan.SettingError](err); ok {
		return explainSetting(e)
	}
	if e, ok := errors.AsType[*config.UnknownPresetError](err); ok {
		return usageError(fmt.Sprintf("no preset is called %q", e.Name),
			"there are "+strings.Join(e.Known, ", ")+"; see xkpass presets")
	}
	return &Error{Text: err.Error(), Hint: hintForError(err)}
}

func hintForError(err error) string {
	file, isFile := errors.AsType[*plan.FileError](err)
	switch {
	case isFile && file.Flag == "exclude" && !isSystemError(err):
		return "it has to be a text file, best in UTF-8"
	case errors.Is(err, charset.ErrEncoding):
		return "name its encoding with --encoding, such as windows-1251, iso-8859-2 or macintosh"
	case errors.Is(err, charset.ErrCompressed):
		return "unpack it first, or into a pipe, as in: xzcat words.xz | xkpass"
	case errors.Is(err, format.ErrNoColumn):
		return "--column takes a number from 1, or a heading"
	case errors.Is(err, phrase.ErrUnprintable):
		return "without --raw, such lines are decoded or dropped"
	case errors.Is(err, random.ErrExhausted):
		return "give --random-source a longer file"
	case errors.Is(err, clipboard.ErrUnavailable):
		return "install wl-clipboard, xclip or xsel, and set WAYLAND_DISPLAY or DISPLAY"
	}
	return ""
}

func isSystemError(err error) bool {
	_, ok := errors.AsType[syscall.Errno](err)
	return ok
}

func explainConfig(e *config.Error) *Error {
	if e.Line == 0 {
		return &Error{Text: e.Error(), Hint: "--no-config ignores the config file"}
	}
	if parseError, ok := errors.AsType[*rules.ParseError](e); ok && parseError.Advice != "" {
		return usageError(e.Error(), parseError.Advice)
	}
	return usageError(e.Error(), "the config file holds one flag a line, such as --words 5; --no-config ignores it")
}

func explainSetting(e *plan.SettingError) *Error {
	s, other := e.Setting, e.Other
	if broken, ok := errors.AsType[*plan.RulesError](e); ok {
		return usageError(broken.Error(), hintForBrokenRule(broken, s))
	}
	switch {
	case errors.Is(e, plan.ErrConflict):
		return usageError(FormatFlag(s)+" cannot be used with "+FormatFlag(other)+origin(s), "")
	case errors.Is(e, plan.ErrAcrosticLength):
		return usageError(fmt.Sprintf("-n asks for %s words, but --acrostic has another number of letters", s.Text),
			"leave out -n")
	case errors.Is(e, plan.ErrNoCharsLeft) && other.Flag == "symbols":
		return usageError("--exclude-chars leaves no character for --symbols", "--symbol-set gives others")
	case errors.Is(e, plan.ErrNoCharsLeft):
		return usageError("--exclude-chars leaves no character for --"+other.Flag, "")
	case errors.Is(e, plan.ErrSeparatorExcluded):
		return usageError("the separator "+Quote(s.Text)+origin(s)+" has a character of "+describe(other),
			"choose another with --sep")
	case errors.Is(e, plan.ErrRawSpelling):
		return usageError("--raw cannot be used with a spelling dictionary, whose lines are not words", "")
	case errors.Is(e, installed.ErrNotFound):
		return explainMissingList(s)
	}
	return usageError(e.Error(), "")
}

func hintForBrokenRule(e *plan.RulesError, s plan.Setting) string {
	var advice []string
	if s.Level > plan.Default {
		advice = append(advice, "leave out --"+s.Flag+origin(s)+", and the rules choose it")
	}
	if caseAdvice := e.Rules.CaseAdvice(); s.Flag == "case" && caseAdvice != "" {
		advice = append(advice, caseAdvice)
	}
	return strings.Join(append(advice, e.Rules.Notes...), "; ")
}

// ListError explains an error from reading the plan's list, or from drawing from it.
func ListError(p *plan.Plan, err error) error {
	if noFit, ok := errors.AsType[*strength.NoFitError](err); ok {
		return explainNoFit(p, noFit)
	}
	e := Explain(&plan.FileError{Path: p.Name(), Err: err})
	if tooFew, ok := errors.AsType[*phrase.TooFewError](err); ok {
		e.Text += describeDrops(p, tooFew.Dropped)
		e.Hint = hintForTooFew(p, tooFew)
	}
	if unreachable, ok := errors.AsType[*phrase.UnreachableError](err); ok {
		e.Hint = hintForStrength(p, unreachable.Best)
	}
	if errors.Is(err, strength.ErrTooMany) {
		e.Hint = hintForTooMany(p)
	}
	if isSystemError(err) && !p.IsBuiltIn() && p.Path != plan.Stdin {
		e.Hint = hintForPath(p.Path)
	}
	return e
}

func hintForTooFew(p *plan.Plan, e *phrase.TooFewError) string {
	wasEmpty := e.Have == 0 && e.Dropped.Total() == 0
	switch {
	case e.Have == 0 && e.Dropped[word.NotASCII] > e.Dropped.Total()/2: // another script, such as Cyrillic
		return "only a list in Latin letters has ASCII words; xkpass lists shows the choice"
	case caseAdvice(p) != "":
		return caseAdvice(p)
	case p.Path == plan.Stdin && (wasEmpty || !p.ListWasNamed): // it may not have been meant as a list at all
		return "check what feeds stdin; to leave stdin alone, use --no-stdin or name a list, as in --list " +
			dict.Default
	}
	return ""
}

func caseAdvice(p *plan.Plan) string {
	if p.Rules == nil {
		return ""
	}
	return p.Rules.CaseAdvice()
}
