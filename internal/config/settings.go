package config

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/spf13/pflag"

	"xkpass/internal/console"
)

// A Situation is what the standard streams add to the layers.
type Situation struct {
	// StdinOffersList says that stdin is a pipe or a file, and that the command could read its list from there.
	StdinOffersList bool
	// StdoutIsCaptured reports whether a program is waiting for the output.
	StdoutIsCaptured func() bool
}

// Settings is the flags that hold once the layers have met, as relations describes.
type Settings struct {
	List ListChoice

	flags    *pflag.FlagSet
	table    table
	held     []held   // the strongest first
	supplied []string // see Supply
	notes    []string
}

// A held is a setting that holds, and the layer that it comes from.
type held struct {
	Setting
	layer *layer
}

// Apply completes the flags of a command: first from the preset that they or the file name, and then from the file's defaults.
func (f *File) Apply(flags *pflag.FlagSet, situation Situation) (*Settings, error) {
	layers, err := f.layers(flags)
	if err != nil {
		return nil, err
	}
	list, choice := chooseList(layers, situation.StdinOffersList)
	s := &Settings{List: choice, flags: flags, table: relations()}
	for i := range layers {
		l := &layers[i]
		ownList, namesList := l.list()
		losesList := namesList && !isSameList(ownList, list)
		stronger := s.held
		for _, setting := range l.settings {
			switch {
			case s.Given(setting.Name):
			case losesList && s.table.has(setting.Name, belongsToList):
			case l.rank < typed && s.table.has(setting.Name, hidesOutput) && situation.StdoutIsCaptured():
			default:
				s.holdUnlessBeaten(held{setting, l}, stronger)
			}
		}
	}
	if err := s.checkConflicts(); err != nil {
		return nil, err
	}
	return s, s.setFlags()
}

func (s *Settings) holdUnlessBeaten(newcomer held, stronger []held) {
	for _, other := range stronger {
		if other.inEffect() && s.table.areRivals(newcomer.Setting, other.Setting) {
			s.noteSetAside(newcomer, other)
			return
		}
	}
	s.held = append(s.held, newcomer)
}

func (s *Settings) noteSetAside(loser, winner held) {
	if loser.inEffect() && s.table.has(loser.Name, guardsResult) {
		// The winner's value is left out, since an acrostic is a part of the secret.
		s.notes = append(s.notes, fmt.Sprintf("%s, is set aside by --%s, from %s", s.describe(loser), winner.Name, winner.layer.name))
	}
}

// checkConflicts fails if two flags hold that cannot be used together. They are then of one layer.
func (s *Settings) checkConflicts() error {
	for _, row := range s.table {
		a, found := s.find(row.flag)
		if row.kind != conflictsWith || !found || !a.inEffect() {
			continue
		}
		for _, b := range s.held {
			if b.inEffect() && row.pairs(a.Setting, b.Setting) {
				return console.WrongCall(s.describeConflict(row, a, b), "")
			}
		}
	}
	return nil
}

func (s *Settings) describeConflict(row relation, a, b held) string {
	message := fmt.Sprintf("--%s cannot be used with --%s", a.Name, b.Name)
	if row.when != nil {
		message = a.Spell(s.flags) + " cannot be used with " + b.Spell(s.flags)
	}
	if a.layer.rank < typed {
		message += ", in " + a.layer.name
	}
	return message
}

// setFlags gives the flags the values from the weaker layers. Those of the command line they have already.
func (s *Settings) setFlags() error {
	for _, h := range s.held {
		if h.layer.rank == typed {
			continue
		}
		value := h.Value
		if !TakesValue(s.flags.Lookup(h.Name)) {
			value = cmp.Or(value, "false")
		}
		if err := s.flags.Set(h.Name, value); err != nil {
			return err
		}
	}
	return nil
}

func (s *Settings) find(flag string) (_ held, found bool) {
	for _, h := range s.held {
		if h.Name == flag {
			return h, true
		}
	}
	return held{}, false
}

func (s *Settings) rank(flag string) rank {
	if h, found := s.find(flag); found {
		return h.layer.rank
	}
	return byDefault
}

// Given reports whether the user has set flag in any layer, and it has not been set aside.
func (s *Settings) Given(flag string) bool { return s.rank(flag) > byDefault }

// Typed reports whether flag is on the command line.
func (s *Settings) Typed(flag string) bool { return s.rank(flag) == typed }

// Describe returns a flag that is given with its source, as in "--max-chars 20, from the preset site".
func (s *Settings) Describe(flag string) string {
	h, _ := s.find(flag)
	return s.describe(h)
}

func (s *Settings) describe(h held) string { return h.Spell(s.flags) + ", from " + h.layer.name }

// Source returns where a flag that is given comes from, as in "the config file".
func (s *Settings) Source(flag string) string {
	h, _ := s.find(flag)
	return h.layer.name
}

// IsSoftened reports whether flag gives only a most, because of a stronger one.
func (s *Settings) IsSoftened(flag string) bool { return s.isWeakerThanAny(flag, softensUnder) }

// Outlasts reports whether flag holds against a stronger one that it may overrule.
func (s *Settings) Outlasts(flag string) bool { return s.isWeakerThanAny(flag, outlasts) }

func (s *Settings) isWeakerThanAny(flag string, k kind) bool {
	return s.Given(flag) && slices.ContainsFunc(s.table.others(flag, k), func(other string) bool { return s.rank(other) > s.rank(flag) })
}

// SettleBrokenRule is for a flag that breaks --rules. It sets aside the one from the weaker layer, and reports whether
// there is one. The rules of a preset do not give way, though: meeting them is what the preset was chosen for.
func (s *Settings) SettleBrokenRule(flag string) (settled bool) {
	breaker, found := s.find(flag)
	rules, _ := s.find("rules")
	switch {
	case !found:
		return false
	case breaker.layer.rank < rules.layer.rank:
		s.setAside(breaker, rules)
	case breaker.layer.rank > rules.layer.rank && rules.layer.rank == inConfigFile:
		s.setAside(rules, breaker)
	default:
		return false
	}
	return true
}

func (s *Settings) setAside(loser, winner held) {
	s.held = slices.DeleteFunc(s.held, func(h held) bool { return h.Name == loser.Name })
	s.noteSetAside(loser, winner)
}

// Supply records that the work of flag is done without it, as rules may add symbols. Those that need it are then content.
func (s *Settings) Supply(flag string) { s.supplied = append(s.supplied, flag) }

// Notes tells of the guards that were set aside, and of what was typed to no effect.
func (s *Settings) Notes() []string {
	notes := slices.Clone(s.notes)
	for _, h := range s.held {
		for _, needed := range s.table.others(h.Name, needs) {
			other, found := s.find(needed)
			isMet := found && other.inEffect() || slices.Contains(s.supplied, needed)
			if h.layer.rank == typed && !isMet {
				notes = append(notes, fmt.Sprintf("--%s has no effect without --%s", h.Name, needed))
			}
		}
	}
	return notes
}
