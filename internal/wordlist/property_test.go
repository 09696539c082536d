package wordlist

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A reading is everything that a scan gives.
type reading struct {
	words   []string
	summary Summary
	failed  bool
}

func read(list *List) (r reading) {
	scan := list.Scan(nil)
	defer scan.Close()
	for scan.Next() {
		for word := range scan.Batch().All() {
			r.words = append(r.words, string(word))
		}
	}
	if scan.Err() != nil {
		return reading{failed: true}
	}
	r.summary = list.Summary()
	return r
}

func optionsFrom(seed uint64) Options {
	return Options{
		Case: Case(seed % 5), KeepApostrophes: seed&8 != 0, Raw: seed%7 == 0,
		Separator: []string{" ", " ", "a", "'"}[seed>>4%4], MinLen: []int{0, 0, 0, 3}[seed>>6%4],
	}
}

// checkReader compares the fast paths, on several workers and awkward reads,
// with the plain path on one worker and one chunk.
func checkReader(t *testing.T, text []byte, options Options, smallChunks bool) {
	t.Helper()
	want := read(&List{Options: options, reader: bytes.NewReader(text), chunkSize: max(len(text)+1, hunspellHead), workers: 1, plain: true})
	for i, cut := range []func(io.Reader) io.Reader{iotest.OneByteReader, iotest.HalfReader, iotest.DataErrReader} {
		list := &List{Options: options, reader: cut(bytes.NewReader(text)), chunkSize: max(len(text)+1, hunspellHead), workers: 1 + 2*i}
		if smallChunks {
			list.chunkSize = hunspellHead + 37*i
		}
		got := read(list)
		if got.failed != want.failed || got.summary != want.summary || !slices.Equal(got.words, want.words) {
			t.Fatalf("%+v, chunks of %d, on %q:\n got %v\nwant %v", options, list.chunkSize, text, got, want)
		}
	}
	for _, word := range want.words {
		if !options.Raw && (word == "" || !utf8.ValidString(word) || !norm.NFC.IsNormalString(word) ||
			strings.ContainsFunc(word, func(r rune) bool { return unicode.IsSpace(r) || !unicode.IsGraphic(r) })) {
			t.Fatalf("%+v: %q is not clean", options, word)
		}
	}
}

func randomList(random *rand.Rand, longLines bool) []byte {
	common := strings.Fields("a b e z A Z qu abcdefgh ABCDEFGHIJKLMNOP é Ł ż ß Σ σ İ ı ж Ж ǅ ŉ '")
	rare := append(strings.Fields("’ ʼ - . , ; / # 1 23 @ [ ` { \u0301 \u00ad \u200b \u037e 日 😀 \x1b \x7f"),
		" ", "\t", "\u00a0", "\r", "\r\n", "\n\n", strings.Repeat("y", 250))
	var text []byte
	for size := random.IntN(20_000); len(text) < size; {
		text = append(text, "w"[:random.IntN(2)]...)
		for range random.IntN(6) {
			from := common
			if random.IntN(8) == 0 {
				from = rare
			}
			text = append(text, from[random.IntN(len(from))]...)
		}
		switch random.IntN(200) {
		case 0:
			text = append(text, "\n-----BEGIN PGP SIGNATURE-----\n"+strings.Repeat("c2ln\n", random.IntN(400))+"-----END PGP SIGNATURE-----"...)
		case 1, 2:
			if longLines {
				piece := []string{"wé 12 ", "é", "xy\u3000"}[random.IntN(3)]
				text = append(text, []string{"\n", "\n#"}[random.IntN(2)]+"w "+strings.Repeat(piece, random.IntN(1500))...)
			}
		}
		text = append(text, '\n')
	}
	return text
}

func TestFastPathsMatchThePlainOneAcrossChunkBorders(t *testing.T) {
	for seed := range uint64(300) {
		options := optionsFrom(seed)
		checkReader(t, randomList(rand.New(rand.NewPCG(seed, 1)), !options.Raw), options, true)
	}
}

func TestEveryShortCharacterMatchesThePlainPath(t *testing.T) {
	var text []byte
	for r := rune(1); r < 0x900; r++ {
		text = fmt.Appendf(text, "%c\n%cA\nA%c\nα%c%cσ\n", r, r, r, r, r)
	}
	for wordCase := range Keep + 1 {
		checkReader(t, text, Options{Case: wordCase}, true)
	}
}

func TestRawLinesAreCountedRightWhereverABlankOneStands(t *testing.T) {
	lines := strings.Repeat("apple\nfig\n", 12)
	for at := range len(lines) {
		for _, blank := range []string{"\n\n", "\n \n", "\n\t\n", "\r", " "} {
			checkReader(t, []byte(lines[:at]+blank+lines[at:]), Options{Raw: true}, false)
		}
	}
}

func FuzzReader(f *testing.F) {
	padding := strings.Repeat("\npad", blockSize/3) // the quick path needs a full block
	for seed, text := range []string{
		"apple\r\nCafé\r\n", "2\napple/S\npear\n", "11111\tit's\n", "caf\xe9\n", "\xff\xfea\x00\n\x00", "ΟΔΟΣ\ne\u0301\n",
		"-----BEGIN PGP SIGNED MESSAGE-----\nHash: x\n\napple\n", "a\n\n b\n",
	} {
		f.Add([]byte(text+padding), uint64(seed))
	}
	f.Fuzz(func(t *testing.T, text []byte, seed uint64) { checkReader(t, text, optionsFrom(seed), false) })
}

func BenchmarkScan(b *testing.B) {
	text := bytes.Repeat([]byte("niespieniężająca\nAachen\nkot\nprzykładowy\napple's\nzbudowaniem\n"), 100_000)
	for name, list := range map[string]List{"quick": {}, "plain": {plain: true}, "raw": {Options: Options{Raw: true}}} {
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for b.Loop() {
				list.reader, list.chunkSize, list.workers = bytes.NewReader(text), chunkSize, 1
				if _, err := drain(&list); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
