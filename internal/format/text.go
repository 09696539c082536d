package format

// recogniseText takes any list that the other formats have left. One that is
// nearly all lines of one to three words may have been meant as one entry a line,
// and is read so if it is sorted and most lines have one word.
func recogniseText(h *head, forced bool) (*Layout, error) {
	const fewestSorted, fewestUnsorted = 5, 10
	text := &Layout{decode: func(d *Decoder, line []byte) { d.Sink.Text(line) }}
	if forced {
		return text, nil
	}
	shape := h.shape()
	if !nearlyAll(shape.single+shape.phrases, shape.total) || shape.total < fewestSorted {
		return text, nil
	}
	switch sorted, mostlySingle := h.isSorted(), overHalf(shape.single, shape.total); {
	case sorted && mostlySingle:
		return &Layout{reading: Reading{Format: Lines, Guess: PhrasesKeptWhole}, decode: (*Decoder).entryLine}, nil
	case sorted, mostlySingle && shape.total >= fewestUnsorted:
		text.reading.Guess = PhrasesSplit
	}
	return text, nil
}
