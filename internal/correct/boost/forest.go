// Package boost trains and runs gradient-boosted trees that choose among options.
//
// A choice has one row of features for leaving things as they are and one for
// each alternative. Each kind of row has a forest that scores it, "none of these"
// scores 0, and a softmax over the scores gives the probabilities. Training is
// deterministic.
package boost

import (
	"math"

	"github.com/emend-ocr/emend/internal/packed"
)

// Every tree is complete, so that walking it takes no unpredictable branch.
const (
	depth  = 6
	leaves = 1 << depth
)

// MaxFeatures is the width of a row.
const MaxFeatures = 256

// Row holds the features of one option.
type Row = [MaxFeatures]float32

// tree keeps its root at 1 and the children of node i at 2i and 2i+1.
type tree struct {
	feature   [leaves]uint8
	threshold [leaves]float32 // a greater value goes right
	value     [leaves]float32
}

func (t *tree) step(i uint, row *Row) uint {
	var right uint
	if row[t.feature[i%leaves]] > t.threshold[i%leaves] {
		right = 1
	}
	return 2*i + right
}

// Forest scores rows of one kind.
type Forest []tree

// Score returns the sum of the trees' values. It walks four trees at a time, as
// each step waits for the memory that the one before it chose.
func (f Forest) Score(row *Row) float32 {
	var sum float32
	for ; len(f) >= 4; f = f[4:] {
		t0, t1, t2, t3 := &f[0], &f[1], &f[2], &f[3]
		var a, b, c, d uint = 1, 1, 1, 1
		for range depth {
			a, b, c, d = t0.step(a, row), t1.step(b, row), t2.step(c, row), t3.step(d, row)
		}
		sum += t0.value[a%leaves] + t1.value[b%leaves] + t2.value[c%leaves] + t3.value[d%leaves]
	}
	for k := range f {
		var i uint = 1
		for range depth {
			i = f[k].step(i, row)
		}
		sum += f[k].value[i%leaves]
	}
	return sum
}

// Chooser holds the two forests.
type Chooser struct{ Leave, Change Forest }

// The later trees seldom move a score by much, so a row that trails the best by
// hopeless after a stage is left as it is. That spares most of the work.
const (
	stage    = 64 // trees
	hopeless = 5
)

// Choose appends the probabilities of a choice's rows, of which the first is for leaving.
func (c *Chooser) Choose(rows []Row, p []float32) []float32 {
	p = append(p[:0], make([]float32, len(rows))...)
	least := float32(-math.MaxFloat32)
	for from, open := 0, 2; from < max(len(c.Leave), len(c.Change)) && open > 1; from += stage {
		var top float32
		for i, forest := 0, c.Leave; i < len(rows); i, forest = i+1, c.Change {
			if p[i] >= least {
				p[i] += forest[min(from, len(forest)):min(from+stage, len(forest))].Score(&rows[i])
			}
			top = max(top, p[i])
		}
		if least, open = top-hopeless, 0; least <= 0 {
			open++ // none of these
		}
		for _, score := range p {
			if score >= least {
				open++
			}
		}
	}
	Softmax(p)
	return p
}

// Softmax turns the scores of a choice into probabilities, in place. What they
// lack of 1 is the probability that none of the options is right.
func Softmax(scores []float32) {
	var top float32
	for _, s := range scores {
		top = max(top, s)
	}
	sum := float32(math.Exp(float64(-top)))
	for i, s := range scores {
		scores[i] = float32(math.Exp(float64(s - top)))
		sum += scores[i]
	}
	for i := range scores {
		scores[i] /= sum
	}
}

// Shift moves the features from one on by so many places, to make room for new ones.
func (c *Chooser) Shift(from, by int) {
	for _, f := range []Forest{c.Leave, c.Change} {
		for i := range f {
			for node, feature := range f[i].feature {
				if int(feature) >= from {
					f[i].feature[node] += uint8(by)
				}
			}
		}
	}
}

// Write appends the chooser to w.
func (c *Chooser) Write(w *packed.Writer) {
	for _, f := range []Forest{c.Leave, c.Change} {
		w.Len(len(f))
		for i := range f {
			for node := range leaves {
				w.Uint(uint64(f[i].feature[node]))
				w.Float(f[i].threshold[node])
				w.Float(f[i].value[node])
			}
		}
	}
}

// Read replaces the chooser by the one that Write stored.
func (c *Chooser) Read(r *packed.Reader) {
	for _, f := range []*Forest{&c.Leave, &c.Change} {
		*f = make(Forest, r.Len())
		for i := range *f {
			t := &(*f)[i]
			for node := range leaves {
				t.feature[node], t.threshold[node], t.value[node] = uint8(r.Index(MaxFeatures)), r.Float(), r.Float()
			}
		}
	}
}
