package config

import "slices"

// A kind says how a flag behaves when several settings meet.
type kind int

const (
	// The flags set the same thing. The one from the higher level wins, and within one level the later one.
	replaces kind = iota
	// The flag from the higher level wins. Within one level both apply.
	overrides
	// The flag from the higher level wins. Within one level they are a usage error.
	conflictsWith
	// The flag describes the list that its own source names. It does not apply if another list is read.
	belongsToList
	// The user relies on the flag, and gets a note if it ends up weaker without being asked to.
	// The row's condition says whether another value of the same flag is weaker.
	isConstraint
	// The flag is a constraint only in a preset, whose purpose depends on it.
	isConstraintInPreset
	// The flag gets a note even if the user has typed its new value.
	// Whoever types it wants to exclude more, and does not ask to bring others back.
	excludes
	// The flag gets a note if it is typed without the other one. Such a row has exactly one other.
	needs
	// The flag gives only a maximum if the other one comes from a higher level.
	becomesMaximumUnder
	// The flag applies even if the other one comes from a higher level, with a note if that changes the result.
	overrules
	// The flag does not apply while stdout is captured, unless it is typed.
	hidesOutput
)

// A relation is one row of the table that relationsOf gives.
type relation struct {
	kind   kind
	others []string
	// when, if not nil, limits the row to some values of the flag and of the other one.
	when func(s, other Setting) bool
}

// relationsOf is the one table of how flags interact. Any other flag simply takes its value from the highest level.
// Which flags break a site's rules cannot be listed, so package plan finds that out.
func relationsOf(flag string) []relation {
	switch flag {
	case "dict":
		return []relation{{replaces, []string{"list"}, nil}}
	case "sep":
		return []relation{{replaces, []string{"sep-set"}, nil}}
	case "words":
		return []relation{
			{overrides, []string{"acrostic"}, nil},
			{becomesMaximumUnder, []string{"min-chars", "max-chars", "rules"}, nil},
		}
	case "raw":
		return []relation{{kind: belongsToList}, {conflictsWith, []string{
			"min-len", "max-len", "ascii", "match", "exclude", "exclude-chars", "polite", "keep-apostrophes",
			"no-names", "case", "format", "column", "rules",
		}, nil}}
	case "encoding", "format":
		return []relation{{kind: belongsToList}}
	case "column":
		return []relation{{kind: belongsToList}, {conflictsWith, []string{"format"}, formatHasNoColumns}}
	case "min-len":
		return []relation{{conflictsWith, []string{"max-len"}, isAbove}}
	case "min-chars":
		return []relation{{isConstraint, nil, isAbove}, {conflictsWith, []string{"max-chars"}, isAbove}}
	case "min-entropy":
		return []relation{{isConstraint, nil, isAbove}, {overrules, []string{"words"}, nil}}
	case "max-chars":
		return []relation{{isConstraint, nil, isBelow}}
	case "rules", "polite":
		return []relation{{isConstraint, nil, differs}}
	case "exclude", "exclude-chars": // package plan drops the note if nothing is brought back
		return []relation{{isConstraint, nil, differs}, {kind: excludes}}
	case "match", "ascii":
		return []relation{{kind: isConstraintInPreset}}
	case "clip":
		return []relation{
			{kind: hidesOutput},
			{conflictsWith, []string{"json"}, nil},
			{conflictsWith, []string{"count"}, isBatch},
		}
	case "clip-timeout":
		return []relation{{needs, []string{"clip"}, nil}}
	case "coins":
		return []relation{{conflictsWith, []string{"sides"}, nil}}
	}
	return nil
}

func formatHasNoColumns(_, format Setting) bool {
	return format.Text != "table" && format.Text != "json"
}

func isAbove(a, b Setting) bool { return a.Number > b.Number }

func isBelow(a, b Setting) bool { return a.Number < b.Number }

func differs(a, b Setting) bool { return !a.IsSwitch && a.Text != b.Text }

func isBatch(_, count Setting) bool { return count.Number > 1 }

func hasRelation(s Setting, k kind) bool {
	return slices.ContainsFunc(relationsOf(s.Flag), func(r relation) bool { return r.kind == k })
}

// relates reports whether s has a row of the given kind that covers other.
func relates(s Setting, k kind, other Setting) bool {
	return slices.ContainsFunc(relationsOf(s.Flag), func(r relation) bool {
		return r.kind == k && slices.Contains(r.others, other.Flag) && (r.when == nil || r.when(s, other))
	})
}

// mayBeWeaker reports whether other, a value of the same flag, may allow what the constraint s does not.
func mayBeWeaker(s, other Setting) bool {
	return slices.ContainsFunc(relationsOf(s.Flag), func(r relation) bool {
		return r.kind == isConstraint && r.when(s, other)
	})
}

// areRelated is relates in either direction, for any of the kinds.
func areRelated(a, b Setting, kinds ...kind) bool {
	return slices.ContainsFunc(kinds, func(k kind) bool { return relates(a, k, b) || relates(b, k, a) })
}
