package dict

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"testing"
)

func TestEveryListIsDescribedCreditedAndUnchanged(t *testing.T) {
	sums, err := os.ReadFile("SHA256SUMS")
	if err != nil {
		t.Fatal(err)
	}
	credits, err := os.ReadFile("CREDITS.md")
	if err != nil {
		t.Fatal(err)
	}
	if embedded, _ := fs.Glob(files, "*"); len(embedded) != len(Lists()) {
		t.Errorf("%d lists are described, but these are embedded: %v", len(Lists()), embedded)
	}
	for _, list := range Lists() {
		text, err := files.ReadFile(list.Name + ".txt")
		if err != nil {
			t.Fatal(err)
		}
		if line := fmt.Sprintf("%x  %s.txt\n", sha256.Sum256(text), list.Name); !strings.Contains(string(sums), line) {
			t.Errorf("SHA256SUMS lacks %s", line)
		}
		if !strings.Contains(string(credits), " "+list.Name+",") && !strings.Contains(string(credits), " "+list.Name+" |") {
			t.Errorf("CREDITS.md lacks %s", list.Name)
		}
	}
}
