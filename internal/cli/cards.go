package cli

import (
	"bufio"
	"cmp"
	"strconv"
)

// A cardPrinter formats and writes cards on a goroutine of its own, since that
// takes as long as drawing them.
type cardPrinter struct {
	batch       []uint64
	full, empty chan []uint64
	result      chan error // closed after it has delivered one
}

func startCardPrinter(out *bufio.Writer) *cardPrinter {
	const batches, batchSize = 3, 1 << 15
	p := &cardPrinter{full: make(chan []uint64, batches), empty: make(chan []uint64, batches), result: make(chan error, 1)}
	for range batches {
		p.empty <- make([]uint64, 0, batchSize)
	}
	p.batch = <-p.empty
	go func() {
		p.result <- p.write(out)
		close(p.result)
	}()
	return p
}

func (p *cardPrinter) write(out *bufio.Writer) error {
	var digits []byte
	for batch := range p.full {
		for _, card := range batch {
			digits = strconv.AppendUint(digits[:0], card, 10)
			if err := writeLine(out, digits, true); err != nil {
				return err
			}
		}
		p.empty <- batch[:0]
	}
	return nil
}

func (p *cardPrinter) print(card uint64) error {
	if p.batch = append(p.batch, card); len(p.batch) < cap(p.batch) {
		return nil
	}
	p.full <- p.batch
	select {
	case p.batch = <-p.empty:
		return nil
	case err := <-p.result:
		return err
	}
}

// finish prints the last cards, unless the deal failed, and waits for the printing to end.
func (p *cardPrinter) finish(dealError error) error {
	if dealError == nil {
		p.full <- p.batch
	}
	close(p.full)
	return cmp.Or(dealError, <-p.result)
}
