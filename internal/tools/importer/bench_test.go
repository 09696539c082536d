package main

import (
	"strings"
	"testing"

	"github.com/sethvargo/go-diceware/diceware"

	"xkpass/passphrase"
)

// Each benchmark makes six different words of EFF's long list, with spaces between them.

func repeat(b *testing.B, generate func() (string, error)) {
	b.Helper()
	b.ReportAllocs()
	for b.Loop() {
		if _, err := generate(); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkGenerate(b *testing.B) {
	generator, err := passphrase.New(passphrase.Options{})
	if err != nil {
		b.Fatal(err)
	}
	repeat(b, generator.Generate)
}

func BenchmarkNewAndGenerate(b *testing.B) { repeat(b, generate) }

func BenchmarkGoDiceware(b *testing.B) {
	generator, err := diceware.NewGenerator(nil)
	if err != nil {
		b.Fatal(err)
	}
	repeat(b, func() (string, error) {
		words, err := generator.Generate(6)
		return strings.Join(words, " "), err
	})
}
