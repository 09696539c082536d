package console

import (
	"errors"
	"io/fs"
)

// The exit codes.
const (
	ExitOK          = 0
	ExitFailure     = 1
	ExitWrongCall   = 2
	ExitInterrupted = 130
)

var (
	errClosedPipe  = errors.New("the reader of the output has gone")
	errInterrupted = errors.New("interrupted")
)

// A Problem is an error that the command line has more to say about.
type Problem struct {
	error
	Hint      string
	wrongCall bool
}

func (p *Problem) Unwrap() error { return p.error }

// WrongCall returns an error in the arguments or the config file. The hint may be empty.
func WrongCall(message, hint string) error {
	return &Problem{error: errors.New(message), Hint: hint, wrongCall: true}
}

// WithHint adds to err what the user could try.
func WithHint(err error, hint string) error { return &Problem{error: err, Hint: hint} }

// WithoutPath strips the operation and file name, for a message that names the file its own way.
func WithoutPath(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}

// Finish ends a command. It writes the rest of the output or else reports err, and returns the exit code.
func (c *Console) Finish(err error, describe func(error) []string) int {
	if err == nil {
		err = c.Out.Flush()
	}
	switch {
	case err == nil, errors.Is(err, errClosedPipe):
		return ExitOK
	case errors.Is(err, errInterrupted):
		return ExitInterrupted
	}
	c.Say(describe(err)...)
	if p, ok := errors.AsType[*Problem](err); ok && p.wrongCall {
		return ExitWrongCall
	}
	return ExitFailure
}
