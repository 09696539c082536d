package interactive

import (
	"fmt"

	"xkpass/internal/strength"
)

// choose shows one offer after the other, until the user takes one.
func (d *dialogue) choose(offers Offers) (err error) {
	result := &d.result
	for key := ' '; key != enter; {
		isRefused := result.Offers > 0 && strength.AfterChoosing(offers.Bits, result.Offers+1) < offers.MinEntropy
		if !isRefused {
			result.Phrase, err = offers.Next()
			if err != nil {
				return err
			}
			result.Offers++
		}
		if err := d.terminal.Show(d.describeOffer(offers, isRefused)); err != nil {
			return err
		}
		key, err = d.readSpaceOrEnter()
		if err != nil {
			return err
		}
	}
	return nil
}

func (d *dialogue) describeOffer(offers Offers, anotherIsRefused bool) string {
	text := visible(d.result.Phrase.Text) + "\n\n"
	text += fmt.Sprintf("%v bits, offer %d\n", strength.AfterChoosing(offers.Bits, d.result.Offers), d.result.Offers)
	text += "Space shows another, Enter takes this one, Ctrl-C cancels."
	if anotherIsRefused {
		text += fmt.Sprintf("\n\nAnother offer would fall under --min-entropy %v, so this one stays.",
			offers.MinEntropy)
	}
	return text
}

func (d *dialogue) readSpaceOrEnter() (rune, error) {
	for {
		if key, err := d.keys.read(); err != nil || key == ' ' || key == enter {
			return key, err
		}
	}
}
