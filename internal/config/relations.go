package config

import (
	"slices"
	"strconv"
)

// A kind is a way in which a flag stands to others.
type kind int

const (
	// Rivals settle the same thing. The stronger layer wins, and within one layer the later flag.
	rivals kind = iota
	// conflictsWith is rivals for flags that are a wrong call within one layer.
	conflictsWith
	// A flag that belongsToList goes with the list that its layer names, if another one is read.
	belongsToList
	// A flag that guardsResult gets a note if a different flag sets it aside.
	guardsResult
	// A flag that needs another gets a note if it is typed without that.
	needs
	// A flag that softensUnder a stronger one gives a most, and not an exact number.
	softensUnder
	// A flag that outlasts a stronger one still holds, and gets a note if that changes the result.
	outlasts
	// A flag that hidesOutput is set aside if stdout is captured, unless it is typed.
	hidesOutput
)

// A relation is one row of the table.
type relation struct {
	flag   string
	kind   kind
	others []string
	// when, if not nil, limits the row to some values of the flag and of the other one.
	when func(value, other string) bool
}

// relations returns the one table of how flags from different layers meet. Flags that are not in it
// do not meet: each takes its value from the strongest layer that has it. Which flags break a site's
// rules cannot be listed, so package rules finds that out, and SettleBrokenRule then makes them rivals.
func relations() []relation {
	return []relation{
		{flag: "dict", kind: rivals, others: []string{"list"}},
		{flag: "sep", kind: rivals, others: []string{"sep-set"}},
		{flag: "words", kind: rivals, others: []string{"acrostic"}},

		{flag: "raw", kind: conflictsWith, others: []string{
			"min-len", "max-len", "ascii", "match", "exclude", "keep-apostrophes", "case", "format", "column", "no-names", "rules",
			"polite", "exclude-chars",
		}},
		{flag: "clip", kind: conflictsWith, others: []string{"json", "count"}},
		{flag: "coins", kind: conflictsWith, others: []string{"sides"}},
		{flag: "column", kind: conflictsWith, others: []string{"format"}, when: formatHasNoColumns},
		{flag: "min-chars", kind: conflictsWith, others: []string{"max-chars"}, when: isAbove},
		{flag: "min-len", kind: conflictsWith, others: []string{"max-len"}, when: isAbove},

		{flag: "encoding", kind: belongsToList},
		{flag: "format", kind: belongsToList},
		{flag: "column", kind: belongsToList},
		{flag: "raw", kind: belongsToList},

		{flag: "rules", kind: guardsResult},
		{flag: "min-entropy", kind: guardsResult},
		{flag: "min-chars", kind: guardsResult},
		{flag: "max-chars", kind: guardsResult},
		{flag: "exclude", kind: guardsResult},
		{flag: "exclude-chars", kind: guardsResult},
		{flag: "polite", kind: guardsResult},

		{flag: "clip-timeout", kind: needs, others: []string{"clip"}},
		{flag: "symbol-set", kind: needs, others: []string{"symbols"}},

		{flag: "words", kind: softensUnder, others: []string{"min-chars", "max-chars", "rules"}},
		{flag: "min-entropy", kind: outlasts, others: []string{"words"}},
		{flag: "clip", kind: hidesOutput},
	}
}

func formatHasNoColumns(_, format string) bool { return format != "table" && format != "json" }

func isAbove(least, most string) bool {
	// Both have been checked to be numbers.
	a, _ := strconv.Atoi(least)
	b, _ := strconv.Atoi(most)
	return a > b
}

// inEffect reports whether the setting does anything. One that does nothing is nobody's rival.
func (s Setting) inEffect() bool {
	switch s.Name {
	case "sep": // an empty one is a separator too
		return true
	case "case":
		return s.Value != "keep"
	case "format":
		return s.Value != "auto"
	case "count":
		return s.Value != "1"
	case "min-len", "min-chars", "min-entropy", "symbols":
		return s.Value != "0"
	}
	return s.Value != ""
}

// pairs reports whether the row is about a, as its flag, and b.
func (r relation) pairs(a, b Setting) bool {
	if r.flag != a.Name || !slices.Contains(r.others, b.Name) {
		return false
	}
	return r.when == nil || r.when(a.Value, b.Value)
}

// A table is the rows of relations.
type table []relation

// has reports whether flag has a row of the given kind.
func (t table) has(flag string, k kind) bool {
	return slices.ContainsFunc(t, func(r relation) bool { return r.flag == flag && r.kind == k })
}

// others returns the flags that flag stands to in the given way.
func (t table) others(flag string, k kind) (names []string) {
	for _, r := range t {
		if r.flag == flag && r.kind == k {
			names = append(names, r.others...)
		}
	}
	return names
}

// areRivals reports whether only one of a and b can hold.
func (t table) areRivals(a, b Setting) bool {
	return slices.ContainsFunc(t, func(r relation) bool {
		isRivalry := r.kind == rivals || r.kind == conflictsWith
		return isRivalry && (r.pairs(a, b) || r.pairs(b, a))
	})
}
