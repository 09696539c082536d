package cli

import (
	"bufio"
	"fmt"
	"math/big"
	"regexp"
	"strconv"

	"xkpass/internal/random"
	"xkpass/internal/sample"
)

// maxShuffle cards take 800 MB.
const maxShuffle = 100_000_000

func dealCards(c *console, handSize, deckSize string, shuffle bool, sourcePath string) error {
	k, err := parseDeckNumber("K", handSize)
	if err != nil {
		return err
	}
	n, err := parseDeckNumber("N", deckSize)
	switch {
	case err != nil:
		return err
	case k.Cmp(n) > 0:
		return wrongCall(fmt.Sprintf("cannot deal %v different cards from %v", k, n), "")
	case shuffle && k.Cmp(big.NewInt(maxShuffle)) > 0:
		return wrongCall(fmt.Sprintf("--shuffle holds the cards in memory, so K can be at most %d", maxShuffle), "")
	}
	randomness, err := openRandomness(c, sourcePath, false)
	if err != nil {
		return err
	}
	dealInOrder := func(source *random.Source, out *bufio.Writer) error {
		return sample.Deal(source, k, n, cardPrinter(out))
	}
	switch {
	case shuffle:
		return dealShuffled(randomness.source(), k, n, cardPrinter(c.out))
	case k.Cmp(n) == 0: // needs no randomness, so there is nothing to try out
		return dealInOrder(randomness.source(), c.out)
	}
	return randomness.stream(c.out, dealInOrder)
}

func dealShuffled(source *random.Source, k, n *big.Int, emit func(uint64) error) error {
	hand := make([]uint64, 0, k.Int64())
	err := sample.Deal(source, k, n, func(card uint64) error {
		hand = append(hand, card)
		return nil
	})
	if err == nil {
		random.Shuffle(source, hand)
		err = source.Err()
	}
	for i := 0; i < len(hand) && err == nil; i++ {
		err = emit(hand[i])
	}
	return err
}

func cardPrinter(out *bufio.Writer) func(uint64) error {
	var digits []byte
	return func(card uint64) error {
		digits = strconv.AppendUint(digits[:0], card, 10)
		return writeLine(out, digits, true)
	}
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
		return nil, wrongCall(fmt.Sprintf("%s is %q: want a whole number from 0 to 2^64", name, text), "write it as 1000, 1e3 or 10^3")
	}
	return n, nil
}
