// Command floor is an empty cobra program. The benchmark times it, to show what starting one costs at least.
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
