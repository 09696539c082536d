package cli

import (
	"bytes"
	"encoding/json"

	"xkpass/internal/phrase"
	"xkpass/internal/strength"
)

type passphraseJSON struct {
	Passphrase  string             `json:"passphrase"`
	Words       []string           `json:"words"`
	EntropyBits strength.Centibits `json:"entropy_bits"`
	ListSize    uint64             `json:"list_size"`
	// ListSizeAtLeast appears only past the limit of the count.
	ListSizeAtLeast bool   `json:"list_size_at_least,omitempty"`
	Selector        string `json:"selector"`
	RandomBits      uint64 `json:"random_bits"`
}

func toJSON(p *phrase.Phrase, s phrase.Strength, method string) ([]byte, error) {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(passphraseJSON{
		Passphrase:      string(p.Text),
		Words:           p.Words(),
		EntropyBits:     s.Bits,
		ListSize:        s.ListSize,
		ListSizeAtLeast: s.CountTruncated,
		Selector:        method,
		RandomBits:      p.RandomBits,
	})
	return bytes.TrimSpace(text.Bytes()), err
}
