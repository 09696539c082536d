package clipboard

import (
	"errors"
	"testing"
	"time"
)

// A fakeBackend fails to clear the given number of times, and then succeeds.
type fakeBackend struct {
	tool
	failures int
}

func (b *fakeBackend) clear([]byte) error {
	b.failures--
	if b.failures >= 0 {
		return errors.New("the screen is locked")
	}
	return nil
}

func TestClearingIsTriedAgainForADay(t *testing.T) {
	for _, test := range []struct {
		backend fakeBackend
		waited  time.Duration
		cleared bool
	}{
		{fakeBackend{failures: 0}, 0, true},
		{fakeBackend{failures: 1}, 3 * time.Second, true},
		{fakeBackend{failures: 1200}, time.Hour, true},
		{fakeBackend{failures: 1 << 30}, 24 * time.Hour, false},
		{fakeBackend{failures: 1, tool: tool{id: tmuxName}}, 0, false},
	} {
		var waited time.Duration
		err := clearWithRetries(&test.backend, nil, func(pause time.Duration) { waited += pause })
		if waited != test.waited || (err == nil) != test.cleared {
			t.Errorf("%+v: waited %v, and got %v", test, waited, err)
		}
	}
}
