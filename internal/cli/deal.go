package cli

import (
	"bufio"
	"fmt"
	"math/big"
	"regexp"

	"xkpass/internal/console"
	"xkpass/internal/random"
	"xkpass/internal/sample"
)

// maxShuffle cards take 800 MB.
const maxShuffle = 100_000_000

func dealCards(c *console.Console, handSize, deckSize string, shuffle bool, sourcePath string) error {
	k, err := parseDeckNumber("K", handSize)
	if err != nil {
		return err
	}
	n, err := parseDeckNumber("N", deckSize)
	switch {
	case err != nil:
		return err
	case k.Cmp(n) > 0:
		return console.WrongCall(fmt.Sprintf("cannot deal %v different cards from %v", k, n), "")
	case shuffle && k.Cmp(big.NewInt(maxShuffle)) > 0:
		return console.WrongCall(fmt.Sprintf("--shuffle holds the cards in memory, so K can be at most %d", maxShuffle), "")
	}
	randomness, err := openRandomness(c, sourcePath, false)
	if err != nil {
		return err
	}
	defer randomness.Close()
	produce := func(source *random.Source, out *bufio.Writer) error {
		printer := console.StartNumberPrinter(out)
		deal := sample.Deal
		if shuffle {
			deal = sample.DealShuffled
		}
		return printer.Finish(deal(source, k, n, printer.Print))
	}
	if shuffle || k.Cmp(n) == 0 { // the source cannot fail once the first card is out
		return produce(randomness.Source(), c.Out)
	}
	return randomness.Stream(c.Out, produce)
}

// parseDeckNumber reads 1000, 1e3, 2.5e6 or 10^3, exactly.
func parseDeckNumber(name, text string) (*big.Int, error) {
	var n *big.Int
	if power := regexp.MustCompile(`^(\d{1,20})\^(\d{1,3})$`).FindStringSubmatch(text); power != nil {
		base, _ := new(big.Int).SetString(power[1], 10)
		exponent, _ := new(big.Int).SetString(power[2], 10)
		n = base.Exp(base, exponent, nil)
	} else if regexp.MustCompile(`^\d+((\.\d+)?[eE]\+?\d{1,3})?$`).MatchString(text) {
		if number, ok := new(big.Rat).SetString(text); ok && number.IsInt() {
			n = number.Num()
		}
	}
	if n == nil || n.Cmp(new(big.Int).Lsh(big.NewInt(1), 64)) > 0 {
		return nil, console.WrongCall(fmt.Sprintf("%s is %q: want a whole number from 0 to 2^64", name, text), "write it as 1000, 1e3 or 10^3")
	}
	return n, nil
}
