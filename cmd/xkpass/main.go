// Command xkpass prints a passphrase of random words.
package main

import (
	"os"

	"xkpass/internal/cli"
)

func main() {
	os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
