package wordlist

import (
	"cmp"
	"errors"
	"fmt"
	"hash/maphash"
	"runtime"
	"sync"
	"sync/atomic"
	"time"
)

const (
	// maxWorkers keeps memory flat on machines with many cores.
	maxWorkers = 4
	// soloChunks are read before more workers start, which a short list would not repay.
	soloChunks = 10
)

// A scan shares one pass among workers. Each takes the next chunk, parses it
// alongside the others, and waits for its turn to hand it over, so nothing that
// the visitor sees in order depends on the number of workers.
type scan struct {
	list    *List
	visitor Visitor
	result  chan error

	reading sync.Mutex // guards the two fields below
	chunker *chunker   // nil once it has no more
	taken   int64

	turn     sync.Cond // guards the four fields below
	finished atomic.Int64
	failed   bool
	lines    int
	summary  Summary
}

func (l *List) scan(visitor Visitor) (Summary, error) {
	text, err := decode(l.reader, l.Options)
	if err != nil {
		return Summary{}, err
	}
	s := &scan{
		list: l, visitor: visitor, result: make(chan error, 1),
		chunker: &chunker{text: text, raw: l.Options.Raw, size: l.chunkSize}, turn: sync.Cond{L: new(sync.Mutex)},
	}
	step, more := s.newWorker(), true
	for i := 0; i < soloChunks && more; i++ {
		more = step()
	}
	// With two workers for each core, one that waits for its turn leaves no core idle.
	workers := cmp.Or(l.workers, min(2*runtime.GOMAXPROCS(0), maxWorkers))
	for i := 0; more && i < workers; i++ {
		if i > 0 {
			step = s.newWorker()
		}
		go func(step func() bool) {
			for running := true; running; {
				running = step()
			}
		}(step)
	}
	// After a failure a worker may be stuck in a read, so wait only for the verdict.
	if err := <-s.result; err != nil {
		return Summary{}, err
	}
	s.summary.Guessed = text.guessed
	return s.summary, nil
}

// newWorker returns a function that sees one chunk through, and reports whether there may be more.
func (s *scan) newWorker() (step func() bool) {
	var buffer []byte
	p := newParser(s.list.Options, s.list.plain)
	return func() bool {
		c, number, err := s.take(buffer)
		if number < 0 {
			return false
		}
		if buffer = c.text; err == nil {
			err = p.parse(c)
		}
		var checksum uint64
		if s.list.again != nil {
			checksum = maphash.Bytes(s.list.seed, c.text)
		}
		if err == nil && s.visitor.Concurrently != nil {
			s.visitor.Concurrently(&p.words)
		}
		return s.handOver(number, c.last, p, checksum, err)
	}
}

// take reads the next chunk and numbers it. The number is -1 if none is left.
func (s *scan) take(buffer []byte) (c chunk, number int64, err error) {
	if !spin(s.reading.TryLock) {
		s.reading.Lock()
	}
	defer s.reading.Unlock()
	if s.chunker == nil {
		return chunk{}, -1, nil
	}
	if c, err = s.chunker.next(buffer); err != nil || c.last {
		s.chunker = nil
	}
	s.taken++
	return c, s.taken - 1, err
}

// handOver waits for the chunk's turn, and reports whether the scan goes on.
func (s *scan) handOver(number int64, last bool, p *parser, checksum uint64, err error) bool {
	spin(func() bool { return s.finished.Load() == number })
	s.turn.L.Lock()
	defer s.turn.L.Unlock()
	defer s.turn.Broadcast()
	for s.finished.Load() < number && !s.failed {
		s.turn.Wait()
	}
	if s.failed {
		return false
	}
	if at, ok := errors.AsType[*lineError](err); ok {
		err = fmt.Errorf("line %d: %w", s.lines+at.linesBefore+1, at.cause)
	}
	if err == nil {
		s.lines += p.lines
		s.summary.Kept += uint64(p.words.Len())
		s.summary.checksum = s.summary.checksum*0x9e3779b97f4a7c15 + checksum
		for reason, count := range p.dropped {
			s.summary.Dropped[reason] += count
		}
		err = s.visitor.InOrder(&p.words)
	}
	s.finished.Add(1)
	if s.failed = err != nil; s.failed || last {
		s.result <- err
		return false
	}
	return true
}

// spin yields and polls for a moment. Putting a thread to sleep and waking it again takes
// longer than another worker needs for a chunk, and would leave a core idle.
func spin(done func() bool) bool {
	const patience = 100 * time.Microsecond
	for start := time.Now(); !done(); {
		if runtime.Gosched(); time.Since(start) > patience {
			return false
		}
	}
	return true
}
