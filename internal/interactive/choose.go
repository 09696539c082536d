package interactive

import (
	"fmt"

	"xkpass/internal/strength"
)

// choose shows one offer after the other, until the user takes one.
func (d *dialogue) choose(offers Offers) error {
	for key := ' '; key != enter; {
		refusal := ""
		if d.result.Offers == 0 || strength.AfterChoosing(offers.Bits, d.result.Offers+1) >= offers.MinEntropy {
			next, err := offers.Next()
			if err != nil {
				return err
			}
			d.result.Phrase = next
			d.result.Offers++
		} else {
			refusal = fmt.Sprintf("\n\nAnother offer would fall under --min-entropy %v, so this one stays.", offers.MinEntropy)
		}

		err := d.terminal.Show(fmt.Sprintf("%s\n\n%v bits, offer %d\nSpace shows another, Enter takes this one, Ctrl-C cancels.%s",
			visible(d.result.Phrase.Text), strength.AfterChoosing(offers.Bits, d.result.Offers), d.result.Offers, refusal))
		if err != nil {
			return err
		}
		if key, err = d.readSpaceOrEnter(); err != nil {
			return err
		}
	}
	return nil
}

func (d *dialogue) readSpaceOrEnter() (rune, error) {
	for {
		if key, err := d.keys.read(); err != nil || key == ' ' || key == enter {
			return key, err
		}
	}
}
