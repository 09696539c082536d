package config

import (
	"errors"
	"strconv"

	"github.com/spf13/pflag"

	"xkpass/internal/plan"
)

// A Setting is a flag with a value that has been parsed.
type Setting struct {
	plan.Setting
	Number int // the value of a flag that takes a number
	// Store writes the value to the flag's variable. Apply calls it if the setting is not overridden.
	Store func()
}

// A Value is the pflag.Value of a flag that takes part in precedence.
// Setting it only checks the text: Apply decides which values are stored.
type Value struct {
	// Parse fills in the value of a Setting, and IsOff.
	Parse    func(text string) (Setting, error)
	IsSwitch bool
	IsFile   bool
	Choices  []string // for completion
}

// Switch returns the Value of a flag that is on or off.
func Switch(target *bool) *Value {
	return &Value{IsSwitch: true, Parse: func(text string) (Setting, error) {
		on, err := strconv.ParseBool(text)
		if err != nil {
			return Setting{}, errors.New("it takes no value, other than =true or =false")
		}
		return Setting{Setting: plan.Setting{IsSwitch: true, IsOff: !on}, Store: func() { *target = on }}, nil
	}}
}

// Set checks text.
func (v *Value) Set(text string) error {
	_, err := v.Parse(text)
	return err
}

func (v *Value) String() string { return "" }

// Type tells pflag whether to show a placeholder in the help.
func (v *Value) Type() string {
	if v.IsSwitch {
		return "bool"
	}
	return "value"
}

// parseSetting fails for a flag such as --help, which is no setting.
func parseSetting(flag *pflag.Flag, text string) (Setting, error) {
	value, ok := flag.Value.(*Value)
	if !ok {
		return Setting{}, errors.ErrUnsupported
	}
	s, err := value.Parse(text)
	s.Flag = flag.Name
	s.Text = text
	return s, err
}

// takesValue reports whether flag is followed by a value, unlike a switch.
func takesValue(flag *pflag.Flag) bool { return flag.NoOptDefVal == "" }
