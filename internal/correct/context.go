package correct

import (
	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/packed"
	"github.com/emend-ocr/emend/internal/variants"
)

// Kinds of sequence in the tables.
const (
	bigram ngram.Key = iota + 1
	trigram
	_ // skip-grams and two kinds of gap, in stored models
	_
	_
	hyphenated
	unigram
	number
)

// Context holds the n-gram counts of texts, read after a first pass has replaced
// their plain errors. It is not safe for concurrent use.
type Context struct {
	model   *Model
	pairs   ngram.Table // words, numbers, bigrams, and those with a hyphen
	wide    ngram.Table // trigrams
	fillers ngram.Table // see addFillers
	// classes counts bigrams of word classes, by row and column.
	classes []uint64
}

// NewContext returns empty counts. The model must have its candidates.
func (m *Model) NewContext() *Context {
	return &Context{model: m, classes: make([]uint64, classes*classes)}
}

// AddText counts one document. Of a very large corpus, only a sample of passages counts.
func (c *Context) AddText(text string) {
	reader := c.model.borrow()
	defer c.model.pool.Put(reader)
	reader.finder.BestOnly = true
	defer func() { reader.finder.BestOnly = false }()
	l := &c.model.language
	for p := range reader.passages(text, true) {
		if !p.counted {
			continue
		}
		c.pairs.Add(unigram, 1)
		for i := 1; i < len(p.words); i++ {
			a, b := p.words[i-1], p.words[i]
			c.pairs.Add(bigram.Then(a).Then(b), 1)
			c.pairs.Add(unigram.Then(b), 1)
			c.classes[l.class(a)*classes+l.class(b)]++
			if p.countedWide && i > 1 {
				c.wide.Add(trigram.Then(p.words[i-2]).Then(a).Then(b), 1)
			}
		}
		if p.countedWide {
			c.addFillers(p)
		}
		for i := range p.units {
			if u := &p.units[i]; u.Tail {
				c.pairs.Add(hyphenated.Then(p.units[i-1].Word).Then(u.Word), 1)
			} else if u.Word == variants.Number && u.End-u.Start > 2 {
				for _, key := range numberKeys(p.text[u.Start:u.End]) {
					c.pairs.Add(key, 1)
				}
			}
		}
	}
}

// Merge adds other's counts.
func (c *Context) Merge(other *Context) {
	c.pairs.Merge(&other.pairs)
	c.wide.Merge(&other.wide)
	c.fillers.MergeLeast(&other.fillers)
	if c.classes == nil {
		c.classes = make([]uint64, classes*classes)
	}
	for i, n := range other.classes {
		c.classes[i] += n
	}
}

// SetContext completes the model. Nothing else may use the model meanwhile, nor the counts afterwards.
func (m *Model) SetContext(c *Context) { m.language.setCounts(c) }

const contextName, contextVersion = "emend context", 2

// MarshalBinary implements encoding.BinaryMarshaler.
func (c *Context) MarshalBinary() ([]byte, error) {
	w := packed.NewWriter(packed.Tag(contextName, contextVersion))
	c.write(w)
	return w.Data(), nil
}

// UnmarshalBinary implements encoding.BinaryUnmarshaler.
func (c *Context) UnmarshalBinary(data []byte) error {
	r, version := packed.NewReaderOf(contextName, contextVersion, data)
	c.read(r, version > 1)
	return r.Err()
}

func (c *Context) write(w *packed.Writer) {
	c.pairs.Write(w)
	c.wide.Write(w)
	c.fillers.Write(w)
	w.Len(len(c.classes))
	for _, n := range c.classes {
		w.Uint(n)
	}
}

func (c *Context) read(r *packed.Reader, withFillers bool) {
	c.pairs.Read(r)
	if c.wide.Read(r); withFillers {
		c.fillers.Read(r)
	}
	c.classes = make([]uint64, classes*classes)
	for i := range r.Index(len(c.classes) + 1) {
		c.classes[i] = r.Uint()
	}
}
