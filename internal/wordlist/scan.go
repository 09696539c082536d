package wordlist

import (
	"cmp"
	"errors"
	"fmt"
	"hash/maphash"
	"runtime"

	"xkpass/internal/parallel"
)

// maxWorkers keeps memory flat on machines with many cores.
const maxWorkers = 4

// A Scan is one pass over a list. It yields the words in batches, in the list's
// order, repeats included. Until Next has returned false and Err nil, they are
// only a part of the list, and nothing may be concluded from them.
type Scan struct {
	list     *List
	chunker  *chunker
	layout   *layout
	pipeline *parallel.Pipeline[*job]

	job     *job
	ended   bool
	err     error
	lines   int
	summary Summary
}

// Scan starts a pass, which the caller must close. If early is not nil, it is
// given each batch before Next is: on any core, several at once and in any order.
func (l *List) Scan(early func(*Batch)) *Scan {
	s := &Scan{list: l}
	if s.chunker, s.layout, s.err = l.open(); s.err != nil {
		return s
	}
	s.pipeline = parallel.New(func() *job {
		return &job{list: l, chunker: s.chunker, early: early, parser: newParser(&l.Options, s.layout, l.plain)}
	}, cmp.Or(l.workers, min(runtime.GOMAXPROCS(0), maxWorkers)))
	return s
}

// Next moves on to the next batch, and reports whether there is one.
func (s *Scan) Next() bool {
	if s.ended || s.err != nil {
		return false
	}
	s.job, s.ended = s.pipeline.Next()
	if s.err = s.job.err; s.err != nil {
		if at, ok := errors.AsType[*lineError](s.err); ok {
			s.err = at.cause
			if s.layout.Format != JSONFormat { // whose lines are not those of the file
				s.err = fmt.Errorf("line %d: %w", s.lines+at.linesBefore+1, at.cause)
			}
		}
		return false
	}
	s.lines += s.job.parser.lineFeeds
	s.list.rows = append(s.list.rows, s.job.parser.rows...)
	s.summary.add(s.job.parser.counts, s.job.checksum)
	if s.ended {
		options := &s.list.Options
		s.summary.finish(s.layout, options.Column != "" || options.Format != "" && options.Format != AutoFormat)
		s.summary.GuessedEncoding = s.chunker.decoder.Guessed()
		s.err = s.list.finish(s.summary)
	}
	return s.err == nil
}

// Batch returns the current batch. It is valid until the next call of Next, and words may be dropped from it.
func (s *Scan) Batch() *Batch { return &s.job.parser.words }

// Err returns the error that ended the scan, if any.
func (s *Scan) Err() error { return s.err }

// Close ends the work that the scan does ahead.
func (s *Scan) Close() {
	if s.pipeline != nil {
		s.pipeline.Close()
	}
}

// A job takes one chunk of a list from text to words.
type job struct {
	list    *List
	chunker *chunker
	parser  *parser
	early   func(*Batch)

	chunk    chunk
	checksum uint64
	err      error
}

func (j *job) Read() (more bool) {
	j.chunk, j.err = j.chunker.next(j.chunk.text)
	return j.err == nil && !j.chunk.last
}

func (j *job) Process() {
	if j.err == nil {
		j.err = j.parser.parse(j.chunk)
	}
	if j.err != nil {
		return
	}
	j.parser.counts.Kept = uint64(j.parser.words.Len())
	if j.list.again != nil {
		j.checksum = maphash.Bytes(j.list.seed, j.chunk.text)
	}
	if j.early != nil {
		j.early(&j.parser.words)
	}
}
