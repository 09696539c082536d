package random

import (
	"bytes"
	"errors"
	"io"
	"math"
	"math/big"
	"testing"
	"testing/iotest"

	"xkpass/internal/statcheck"
)

func TestBitsComeInStreamOrderAtEveryWidth(t *testing.T) {
	stream := make([]byte, 4096)
	if _, err := statcheck.Seeded(1).Read(stream); err != nil {
		t.Fatal(err)
	}
	for _, source := range []*Source{
		From(iotest.OneByteReader(bytes.NewReader(stream))),
		newSource(bytes.NewReader(stream), 64),
	} {
		got := new(big.Int)
		for width := range uint(65) {
			got.Lsh(got, width).Or(got, new(big.Int).SetUint64(source.Bits(width)))
		}
		const total = 64 * 65 / 2
		if want := new(big.Int).SetBytes(stream[:total/8]); got.Cmp(want) != 0 || source.Used() != total {
			t.Errorf("got %d bits %x, want %d bits %x", source.Used(), got, total, want)
		}
	}
}

func TestFromTakesOnlyTheBytesItNeeds(t *testing.T) {
	stream := bytes.NewReader(make([]byte, 100))
	source := From(stream)
	for range 17 {
		source.Bits(1)
	}
	if taken := 100 - stream.Len(); taken != 3 {
		t.Errorf("17 bits took %d bytes, want 3", taken)
	}
}

func TestTheFirstErrorIsKept(t *testing.T) {
	broken := errors.New("broken")
	for _, test := range []struct {
		name   string
		stream io.Reader
		draw   func(*Source)
		want   error
	}{
		{"empty", bytes.NewReader(nil), func(s *Source) { s.Bits(1) }, ErrExhausted},
		{"short", bytes.NewReader([]byte{1}), func(s *Source) { s.Bits(9) }, ErrExhausted},
		{"broken", iotest.ErrReader(broken), func(s *Source) { s.IntN(5) }, broken},
		{"ones", statcheck.Stuck(0xff), func(s *Source) { s.IntN(5) }, ErrStuck},
		{"zeros", statcheck.Stuck(0), func(s *Source) { s.Exponential() }, ErrStuck},
	} {
		source := From(test.stream)
		test.draw(source)
		source.IntN(3)
		if !errors.Is(source.Err(), test.want) {
			t.Errorf("%s: got %v, want %v", test.name, source.Err(), test.want)
		}
	}
}

func TestIntNIsUniform(t *testing.T) {
	source := From(statcheck.Seeded(2))
	for _, n := range []int{1, 2, 3, 5, 17, 129} {
		counts := make([]int, n)
		for range 200 * n {
			counts[source.IntN(n)]++
		}
		if err := statcheck.ChiSquaredUniform(counts); err != nil {
			t.Errorf("IntN(%d): %v", n, err)
		}
	}
}

func TestExponentialHasItsDistribution(t *testing.T) {
	source := From(statcheck.Seeded(3))
	counts := make([]int, 1000)
	for range 100_000 {
		counts[int(math.Exp(-source.Exponential())*1000)]++
	}
	if err := statcheck.ChiSquaredUniform(counts); err != nil {
		t.Error(err)
	}
}

func TestExponentialKeepsItsPrecisionInTheTail(t *testing.T) {
	stream := append(make([]byte, 20), 0xc0, 0, 0, 0, 0, 0, 0, 0)
	got, want := From(bytes.NewReader(stream)).Exponential(), 160*math.Ln2-math.Log(0.75)
	if math.Abs(got-want) > 1e-12 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestSystemSourcesDiffer(t *testing.T) {
	a, b := System(), System()
	if a.Bits(64) == b.Bits(64) || a.Err() != nil {
		t.Errorf("two system sources agree, or failed: %v", a.Err())
	}
}

func TestBigIntNIsUniformAtBothEnds(t *testing.T) {
	source, n := From(statcheck.Seeded(4)), new(big.Int).Lsh(big.NewInt(5), 130)
	counts := make([]int, 5*4)
	for range 4000 {
		value := source.BigIntN(n)
		counts[4*new(big.Int).Rsh(value, 130).Int64()+int64(value.Bit(0)+2*value.Bit(64))]++
	}
	if err := statcheck.ChiSquaredUniform(counts); err != nil {
		t.Error(err)
	}
}
