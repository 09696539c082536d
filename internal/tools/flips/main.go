// Command flips measures how many flips the coin selectors take.
// It prints the results, and plots them in the SVG file that its argument names.
package main

import (
	"fmt"
	"log"
	"math"
	"os"
	"slices"

	"xkpass/internal/random"
	"xkpass/internal/sample"
	"xkpass/internal/statcheck"
)

const (
	k       = 4
	runs    = 1000
	decades = 6
)

// emptyItems is a stream for samplers whose result is not looked at.
type emptyItems []sample.Span

func (b emptyItems) Len() int                        { return len(b) }
func (b emptyItems) Packed() ([]byte, []sample.Span) { return nil, b }

type series struct {
	name, colour, dashes string
	flips                func(n int) float64
}

func meanFlips(name string, k int) func(int) float64 {
	selectors := sample.Selectors()
	selector := selectors[slices.IndexFunc(selectors, func(s sample.Selector) bool { return s.Name == name })]
	return func(n int) float64 {
		source := random.From(statcheck.Seeded(uint64(n)))
		items := make(emptyItems, n)
		for range runs {
			selector.New(source, k, 0).Add(items)
		}
		if err := source.Err(); err != nil {
			log.Fatal(err)
		}
		return float64(source.Used()) / runs
	}
}

// A panel is one of the two plots: its left edge in pixels, the flips at its top, and the flips between grid lines.
type panel struct {
	left      int
	top, step float64
}

func (p panel) x(decade int) int { return p.left + (decade-1)*72 }

func (p panel) y(flips float64) float64 { return 400 - 350*flips/p.top }

func (p panel) axes() (svg string) {
	for flips := 0.0; flips <= p.top; flips += p.step {
		svg += fmt.Sprintf(`<path d="M%d %.1fH%d" stroke="#ddd"/>`, p.x(1), p.y(flips), p.x(decades))
		svg += fmt.Sprintf(`<text x="%d" y="%.1f" dy="4" text-anchor="end">%g</text>`+"\n", p.left-8, p.y(flips), flips)
	}
	for decade := 1; decade <= decades; decade++ {
		svg += fmt.Sprintf(`<text x="%d" y="420" text-anchor="middle">%.0f</text>`+"\n",
			p.x(decade), math.Pow10(decade))
	}
	return svg + fmt.Sprintf(`<text x="%d" y="442" text-anchor="middle">N</text>`+"\n", (p.x(1)+p.x(decades))/2)
}

// line returns the SVG path of a series, or "" if the series would leave the panel.
func (p panel) line(flips []float64) (path string) {
	if slices.Max(flips) > p.top {
		return ""
	}
	for i, value := range flips {
		path += fmt.Sprintf(" %d,%.1f", p.x(i+1), p.y(value))
	}
	return " M" + path
}

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: flips FILE.svg")
	}
	fullPanel := panel{50, 700, 100}
	zoomedPanel := panel{490, 120, 20}
	svg := fmt.Sprintf(
		`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 890 455" font-family="sans-serif" font-size="13">
<rect width="890" height="455" fill="white"/>
<text x="50" y="28" font-weight="bold">Flips to draw %d of N items (mean of %d runs)</text>
<text x="490" y="28" font-weight="bold">The lower three, enlarged</text>
`, k, runs) + fullPanel.axes() + zoomedPanel.axes()
	for i, s := range []series{
		{"coin", "#e69f00", "none", meanFlips("coin", k)},
		{"H, the entropy of its decisions", "#000", "6 5", func(n int) float64 { return statcheck.CoinEntropy(n, k) }},
		{"coin-recycle", "#0072b2", "none", meanFlips("coin-recycle", k)},
		{"the lower bound for one pass", "#d55e00", "6 3", func(n int) float64 { return statcheck.OnePassFlips(n, k) }},
		{"the floor, log2(N!/(N-k)!)", "#666", "2 4", func(n int) float64 { return statcheck.MinFlips(n, k) }},
	} {
		var flips []float64
		for decade := 1; decade <= decades; decade++ {
			flips = append(flips, s.flips(int(math.Pow10(decade))))
		}
		fmt.Printf("%-32s%7.1f\n", s.name, flips)
		legendY := 64 + 22*i
		svg += fmt.Sprintf(`<path d="M60,%dh36%s" fill="none" stroke="%s" stroke-width="2" stroke-dasharray="%s"/>`,
			legendY, fullPanel.line(flips)+zoomedPanel.line(flips), s.colour, s.dashes)
		svg += fmt.Sprintf(`<text x="104" y="%d" dy="4">%s</text>`+"\n", legendY, s.name)
	}
	for _, words := range []int{1, k} {
		const dictionary = 104_334
		fmt.Printf("%d of %d: coin-recycle %.1f, lower bound %.1f\n",
			words, dictionary, meanFlips("coin-recycle", words)(dictionary), statcheck.OnePassFlips(dictionary, words))
	}
	if err := os.WriteFile(os.Args[1], []byte(svg+"</svg>\n"), 0o644); err != nil {
		log.Fatal(err)
	}
}
