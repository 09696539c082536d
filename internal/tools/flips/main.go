// Command flips measures how many flips the coin selectors take, prints the
// figures, and plots them to the SVG file that its argument names.
package main

import (
	"fmt"
	"log"
	"math"
	"os"

	"xkpass/internal/random"
	"xkpass/internal/sample"
	"xkpass/internal/statcheck"
)

const (
	k       = 4
	runs    = 1000
	decades = 6
)

// blanks is a stream whose items do not matter.
type blanks []sample.Span

func (b blanks) Len() int                        { return len(b) }
func (b blanks) Packed() ([]byte, []sample.Span) { return nil, b }

type series struct {
	name, colour, dashes string
	flips                func(n int) float64
}

func measured(name string) func(int) float64 {
	return func(n int) float64 {
		source, items := random.From(statcheck.Seeded(uint64(n))), make(blanks, n)
		for _, selector := range sample.Selectors() {
			for run := 0; run < runs && selector.Name == name; run++ {
				selector.New(source, k, 0).Add(items)
			}
		}
		return float64(source.Used()) / runs
	}
}

func floor(n int) (bits float64) {
	for i := range k {
		bits += math.Log2(float64(n - i))
	}
	return bits
}

func x(decade int) int { return 60 + (decade-1)*100 }

func y(flips float64) float64 { return 400 - flips/2 }

func axes() string {
	svg := fmt.Sprintf(`<text x="60" y="28" font-weight="bold">Flips to draw %d of N items (mean of %d runs)</text>`+"\n", k, runs)
	for flips := 0.0; flips <= 700; flips += 100 {
		svg += fmt.Sprintf(`<path d="M60 %[1]gH560" stroke="#ddd"/><text x="52" y="%[1]g" dy="4" text-anchor="end">%g</text>`+"\n", y(flips), flips)
	}
	for decade := 1; decade <= decades; decade++ {
		svg += fmt.Sprintf(`<text x="%d" y="420" text-anchor="middle">%.0f</text>`+"\n", x(decade), math.Pow10(decade))
	}
	return svg + `<text x="310" y="442" text-anchor="middle">N</text>` + "\n"
}

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: flips FILE.svg")
	}
	svg := `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 600 455" font-family="sans-serif" font-size="13">
<rect width="600" height="455" fill="white"/>
` + axes()
	for i, s := range []series{
		{"coin", "#e69f00", "none", measured("coin")},
		{"H, the entropy of its decisions", "#000", "6 5", func(n int) float64 { return statcheck.CoinEntropy(n, k) }},
		{"coin-recycle", "#0072b2", "none", measured("coin-recycle")},
		{"the floor, log2(N!/(N-k)!)", "#666", "2 4", floor},
	} {
		fmt.Printf("%-32s", s.name)
		path := ""
		for decade := 1; decade <= decades; decade++ {
			flips := s.flips(int(math.Pow10(decade)))
			path += fmt.Sprintf(" %d,%.1f", x(decade), y(flips))
			fmt.Printf("%7.1f", flips)
		}
		fmt.Println()
		svg += fmt.Sprintf(`<path d="M%s M75,%dh36" fill="none" stroke="%s" stroke-width="2" stroke-dasharray="%s"/><text x="120" y="%[2]d" dy="4">%[5]s</text>`+"\n",
			path, 64+22*i, s.colour, s.dashes, s.name)
	}
	if err := os.WriteFile(os.Args[1], []byte(svg+"</svg>\n"), 0o644); err != nil {
		log.Fatal(err)
	}
}
