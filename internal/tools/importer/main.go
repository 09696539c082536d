// Command importer uses the library from a module of its own, as another project would.
// It shows what the import adds to the size of a program, and keeps the peer of the benchmark out of xkpass's go.mod.
package main

import (
	"fmt"
	"os"

	"xkpass/passphrase"
)

func main() {
	text, err := generate()
	if err != nil {
		fmt.Println(err)
		os.Exit(1)
	}
	fmt.Println(text)
}

func generate() (string, error) {
	generator, err := passphrase.New(passphrase.Options{})
	if err != nil {
		return "", err
	}
	return generator.Generate()
}
