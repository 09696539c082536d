package clipboard

import (
	"errors"
	"testing"
	"time"
)

// A lockedWay fails to clear so many times.
type lockedWay struct {
	tool
	failures int
}

func (w *lockedWay) clear([]byte) error {
	w.failures--
	if w.failures >= 0 {
		return errors.New("the screen is locked")
	}
	return nil
}

func TestClearingIsTriedAgainForADay(t *testing.T) {
	for _, test := range []struct {
		way     lockedWay
		waited  time.Duration
		cleared bool
	}{
		{lockedWay{failures: 0}, 0, true},
		{lockedWay{failures: 1}, 3 * time.Second, true},
		{lockedWay{failures: 1200}, time.Hour, true},
		{lockedWay{failures: 1 << 30}, 24 * time.Hour, false},
		{lockedWay{failures: 1, tool: tool{passesOn: true}}, 0, false},
	} {
		var waited time.Duration
		err := clearPatiently(&test.way, nil, func(pause time.Duration) { waited += pause })
		if waited != test.waited || (err == nil) != test.cleared {
			t.Errorf("%+v: waited %v, and got %v", test, waited, err)
		}
	}
}
