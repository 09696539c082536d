// Command floor is an empty cobra program.
// The benchmark times it, to show the least that starting one costs.
package main

import (
	"os"

	"github.com/spf13/cobra"
)

func main() {
	command := &cobra.Command{Use: "floor", Run: func(*cobra.Command, []string) {}}
	if command.Execute() != nil {
		os.Exit(1)
	}
}
