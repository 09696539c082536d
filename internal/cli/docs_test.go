//go:build unix

package cli

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"xkpass/docs"

	"github.com/spf13/pflag"
)

func readPage(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("..", "..", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestTheReferenceNamesEveryFlag(t *testing.T) {
	page := readPage(t, "docs/reference.md")
	flags := newFlags(new(options), nil)
	flags.VisitAll(func(flag *pflag.Flag) {
		if !regexp.MustCompile("`--" + flag.Name + "[` ]").MatchString(page) {
			t.Errorf("--%s is missing", flag.Name)
		}
	})
}

// findAll returns the submatches of every match in text. It fails the test if there is none.
func findAll(t *testing.T, pattern, text string) [][]string {
	t.Helper()
	matches := regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1)
	if len(matches) == 0 {
		t.Fatalf("nothing matches %s", pattern)
	}
	return matches
}

// runShell runs a script in an empty home folder, and returns its stdout and stderr together.
func runShell(t *testing.T, script string) (string, error) {
	t.Helper()
	home := t.TempDir()
	shell := exec.Command("sh", "-c", script)
	shell.Dir = home
	shell.Env = []string{
		"PATH=" + home + ":" + os.Getenv("PATH"), "HOME=" + home, "GORACE=atexit_sleep_ms=0",
		"GOCOVERDIR=" + os.Getenv("GOCOVERDIR"), // under go test -cover, xkpass prints a warning without it
	}
	output, err := shell.CombinedOutput()
	return string(output), err
}

// replay runs the commands of a transcript, and returns the lines of a new one.
// Where the transcript shows a file with cat, replay creates that file.
func replay(t *testing.T, transcript string) []string {
	t.Helper()
	script := "set -e; mkdir -p .config/xkpass; xkpass words >novel.txt\n"
	for _, step := range strings.Split("\n"+transcript, "\n$ ")[1:] {
		command, output, _ := strings.Cut(step, "\n")
		script += fmt.Sprintf("cat <<'END'\n$ %s\nEND\n", command)
		file, isCat := strings.CutPrefix(command, "cat ")
		if !isCat || strings.Contains(file, "|") {
			script += strings.ReplaceAll(command, "/usr/share/dict/words", "novel.txt") + "\n"
			continue
		}
		script += fmt.Sprintf("cat <<'END'\n%s\nEND\n", output)
		if strings.HasSuffix(file, ".csv") { // as a spreadsheet writes it
			output = strings.ReplaceAll(output, "\n", "\r\n") + "\r"
		}
		script += fmt.Sprintf("cat >%s <<'END'\n%s\nEND\n", file, output)
	}
	output, err := runShell(t, script)
	lines := strings.Split(strings.TrimSuffix(output, "\n"), "\n")
	if err != nil || len(lines) != strings.Count(transcript, "\n")+1 {
		t.Fatalf("%v; got\n%s\nfor\n%s", err, output, transcript)
	}
	return lines
}

// checkTranscript compares a transcript with two runs of its commands.
// A line on which the runs agree has to match exactly. Any other line is random, and has to match in shape.
func checkTranscript(t *testing.T, transcript string) {
	t.Helper()
	word := regexp.MustCompile(`[\pL\d!#$%&*?@-]+`)
	transcript = strings.TrimSpace(transcript)
	first, second := replay(t, transcript), replay(t, transcript)
	for i, line := range strings.Split(transcript, "\n") {
		got, want := first[i], line
		if got != second[i] {
			got, want = word.ReplaceAllString(got, "w"), word.ReplaceAllString(want, "w")
		}
		if got != want {
			t.Errorf("got %q, but the page has %q", first[i], line)
		}
	}
}

func TestTheExamplesInThePagesRun(t *testing.T) {
	for _, name := range []string{"README.md", "docs/guide.md", "docs/reference.md"} {
		for _, block := range findAll(t, "(?s)```console\n(.*?)```", readPage(t, name)) {
			checkTranscript(t, block[1])
		}
	}
}

// The help topics indent their examples, and wrap long messages with a further indent.
func TestTheExamplesInTheHelpTopicsRun(t *testing.T) {
	unwrap := strings.NewReplacer("\n      ", " ", "\n    ", "\n")
	for _, topic := range docs.Topics() {
		for _, block := range findAll(t, `\n    \$ .*(\n+    .*)*`, topic.Markdown) {
			checkTranscript(t, unwrap.Replace(block[0]))
		}
	}
}

func TestTheExamplesOfFormatsGiveTheirWords(t *testing.T) {
	for _, section := range findAll(t, `### (\w+)\n\n((?:    .*\n)+)`, readPage(t, "docs/lists.md")) {
		for _, example := range findAll(t, `    (.*?) +gives (.*)`, section[2]) {
			script := fmt.Sprintf("xkpass words --sep + --format %s <<'END'\n%s\nEND", section[1], example[1])
			got, err := runShell(t, script)
			if err != nil || got != strings.ReplaceAll(example[2], ", ", "\n")+"\n" {
				t.Errorf("%s: got %q, %v; want %s", example[1], got, err, example[2])
			}
		}
	}
}

func TestTheExamplesOfTasksHaveTheirStrength(t *testing.T) {
	for _, task := range findAll(t, "`([^`]*)` \\| ([\\d.]+) \\|\n", readPage(t, "README.md")) {
		command, bits := task[1], task[2]
		// There is no terminal for -i here. Its first offer has the strength of a plain run.
		got, err := runShell(t, strings.NewReplacer("xkpass -i", "xkpass -e", "xkpass", "xkpass -e").Replace(command))
		if err != nil || !strings.Contains(got, "xkpass: "+bits+" bits") {
			t.Errorf("%s: got %q, %v; want %s bits", command, got, err, bits)
		}
	}
}

// These recipes show no output, because another program takes it. Each has to deliver exactly one passphrase.
func TestTheExamplesWithOtherProgramsRun(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("--clip would use the real clipboard")
	}
	const standIns = `set -e
		printf '#!/bin/sh\nsed -n 1p >taken' >xclip
		chmod +x xclip
		echo --clip-timeout 0 >config
		export DISPLAY=stand-in XKPASS_CONFIG=config
	`
	delivered := regexp.MustCompile(`\A(xkpass: copied to the clipboard\n)?.{16,}\n\z`)
	for _, block := range findAll(t, "(?s)```sh\n(.*?)```", readPage(t, "docs/guide.md")) {
		got, err := runShell(t, standIns+block[1]+`echo "${pw:-$(cat taken)}"`)
		if err != nil || !delivered.MatchString(got) {
			t.Errorf("%s: got %q, %v", block[1], got, err)
		}
	}
}

func TestTheExamplesForPowerShellAndCryptsetupRun(t *testing.T) {
	guide := readPage(t, "docs/guide.md")
	for program, test := range map[string]struct{ script, want string }{
		"pwsh": {
			`printf 'user,team\r\nu1,"a,\nb"\r\nu2,c\r\n' >users.csv; cat >recipe.ps1 <<'END'` + "\n" +
				findAll(t, "(?s)```powershell\n(.*?)```", guide)[0][1] + "END\npwsh -File recipe.ps1; cat passwords.csv",
			`"user","team","password"\n"u1","a,\nb","[\w-]{20,}"\n"u2","c","[\w-]{20,}"\n\z`,
		},
		// Without a terminal, cryptsetup reads the passphrase up to a newline, as it does from a keyboard.
		"cryptsetup": {
			`truncate -s 20M disk.img
			cryptsetup() {
				[ $1 = open ] || set -- "$@" --batch-mode --pbkdf pbkdf2 --pbkdf-force-iterations 1000
				(cat key; echo) | command cryptsetup "$@"
			}
			` + findAll(t, "(?s)```text\n(\\(umask.*?)```", guide)[0][1] + "echo opened",
			`\Aopened\n\z`,
		},
	} {
		t.Run(program, func(t *testing.T) {
			if _, err := exec.LookPath(program); err != nil {
				t.Skip(err)
			}
			got, err := runShell(t, "set -e; "+test.script)
			if err != nil || !regexp.MustCompile(test.want).MatchString(got) {
				t.Errorf("got %q, %v", got, err)
			}
		})
	}
}

func TestTheExamplesOfWordCountsAreRight(t *testing.T) {
	for _, row := range findAll(t, `\| (\d+) \| (\d+) \| (\d+) \|\n`, readPage(t, "docs/guide.md")) {
		for list, count := range map[string]string{"eff-long": row[2], "nl-short": row[3]} {
			got, err := runShell(t, "xkpass --list "+list+" --min-entropy "+row[1])
			if err != nil || fmt.Sprint(len(strings.Fields(got))) != count {
				t.Errorf("%s bits from %s: got %q, want %s words", row[1], list, got, count)
			}
		}
	}
}
