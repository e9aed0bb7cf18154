package correct

import (
	"bytes"
	"compress/gzip"
	_ "embed" // for the default ranker
	"fmt"
	"io"
	"sync"

	"github.com/emend-ocr/emend/internal/correct/boost"
	"github.com/emend-ocr/emend/internal/packed"
)

const (
	// Each version only has more features.
	rankerName, rankerVersion = "emend ranker", 4
	// maxRankerBytes is far above what training makes, and stops a file that unpacks without end.
	maxRankerBytes = 64 << 20
)

// Ranker gives the options at a site their probabilities.
type Ranker struct {
	trees boost.Chooser
	// byToken is set for one that was trained before lines were read whole. It is offered only the kinds of option that it has met.
	byToken bool
}

// shipped is made by the command that docs/quality.md gives.
//
//go:embed default.ranker
var shipped []byte

var shippedRanker = sync.OnceValues(func() (*Ranker, error) { return unpackRanker(shipped) })

// ReadRanker opens a file that Ranker.Bytes made. Given nil, it returns the ranker that ships with Emend.
func ReadRanker(data []byte) (*Ranker, error) {
	if data == nil {
		return shippedRanker()
	}
	return unpackRanker(data)
}

// RankerFile is the bytes of a ranker that is known to be readable.
type RankerFile []byte

// MarshalBinary implements encoding.BinaryMarshaler.
func (f RankerFile) MarshalBinary() ([]byte, error) { return f, nil }

// CheckRanker makes sure that a user's file is a ranker.
func CheckRanker(name string, data []byte) (RankerFile, error) {
	if _, err := unpackRanker(data); err != nil {
		return nil, fmt.Errorf("%s is not a model that this release of emend train wrote", name)
	}
	return data, nil
}

func unpackRanker(data []byte) (*Ranker, error) {
	zipped, err := gzip.NewReader(bytes.NewReader(data))
	if err == nil {
		data, err = io.ReadAll(io.LimitReader(zipped, maxRankerBytes))
	}
	if err != nil {
		return nil, fmt.Errorf("not a model made by emend train: %w", err)
	}
	r, version := packed.NewReaderOf(rankerName, rankerVersion, data)
	ranker := readRanker(r, version)
	if err := r.Err(); err != nil {
		return nil, fmt.Errorf("not a model made by emend train: %w", err)
	}
	return ranker, nil
}

// readRanker reads a ranker of some format, which is that of a model that holds it too.
func readRanker(r *packed.Reader, version int) *Ranker {
	ranker, known := &Ranker{}, siteFeaturesOf[min(max(version, 1), rankerVersion)]
	ranker.trees.Read(r)
	ranker.trees.Shift(known, siteFeatures-known)
	ranker.byToken = known < siteFeatures || r.Uint() != 0
	return ranker
}

func (r *Ranker) write(w *packed.Writer) {
	r.trees.Write(w)
	w.Uint(uint64(flag(r.byToken)))
}

// Bytes returns the ranker as a file.
func (r *Ranker) Bytes() []byte {
	w := packed.NewWriter(packed.Tag(rankerName, rankerVersion))
	r.write(w)
	var file bytes.Buffer
	zipped := gzip.NewWriter(&file)
	_, _ = zipped.Write(w.Data()) // a buffer takes every write
	_ = zipped.Close()
	return file.Bytes()
}

// rank sets the probabilities of a site and of its options.
func (c *corrector) rank(s *site, ranker *Ranker) {
	c.describeSite(s)
	c.rows = append(c.rows[:0], c.row)
	for k := range s.options {
		c.describeOption(s, k)
		c.rows = append(c.rows, c.row)
	}
	c.scores = ranker.trees.Choose(c.rows, c.scores)
	s.stay = c.scores[0]
	for k := range s.options {
		s.options[k].p = c.scores[k+1]
	}
	for k := range s.options {
		if o := &s.options[k]; ranker.byToken && (o.Unlisted || o.Phrase != nil || s.last > s.first+1) {
			o.p = 0
		}
	}
	c.obey(s)
	c.veto(s)
}

// best returns a ranked site's likeliest option, or nil.
func (s *site) best() *option {
	var best *option
	for k := range s.options {
		if o := &s.options[k]; best == nil || o.p > best.p {
			best = o
		}
	}
	return best
}
