package channel

import (
	"strings"

	"github.com/emend-ocr/emend/internal/correct/ngram"
)

// Difference is one place where a reading and a word differ, whichever rules the
// aligner used there. Neither side is empty: a letter that only one of them has
// comes with a neighbour (th for t). It holds until the aligner's next call.
type Difference struct {
	Reading, Right []rune
	// Before and After are the word's letters beside it, or 0 at its ends.
	Before, After rune
	From          int // in the reading
}

// Rule spells out the difference, with the reading in its case.
func (d Difference) Rule() Rule { return Rule{string(d.Reading), string(d.Right)} }

// Key is the same for differences with the same Rule.
func (d Difference) Key() (k ngram.Key) {
	for _, r := range d.Reading {
		k = k.Then(r)
	}
	k = k.Then(0)
	for _, r := range d.Right {
		k = k.Then(r)
	}
	return k
}

// Differences appends those of the last alignment, given its ops.
func (a *Aligner) Differences(ops []Op, out []Difference) []Difference {
	for len(ops) > 0 {
		op := ops[0]
		// A letter that only one side has belongs to the op beside it. Two whole ops stay two: fy for sij.
		for ops = ops[1:]; len(ops) > 0 && ops[0].From == op.To && ops[0].RightFrom == op.RightTo && (a.isOneSided(op) || a.isOneSided(ops[0])); ops = ops[1:] {
			op.To, op.RightTo = ops[0].To, ops[0].RightTo
		}
		op = a.Bare(op)
		if op.To-op.From != op.RightTo-op.RightFrom {
			out = append(out, a.difference(a.withNeighbour(op)))
			continue
		}
		for from, right := op.From, op.RightFrom; from < op.To; from, right = from+1, right+1 {
			if a.Chars[from].Lower != a.right[right] {
				out = append(out, a.difference(Op{From: from, To: from + 1, RightFrom: right, RightTo: right + 1}))
			}
		}
	}
	return out
}

func (a *Aligner) isOneSided(op Op) bool {
	op = a.Bare(op)
	return op.From == op.To || op.RightFrom == op.RightTo
}

func (a *Aligner) difference(op Op) Difference {
	d := Difference{Reading: a.reading[op.From:op.To], Right: a.right[op.RightFrom:op.RightTo], From: op.From}
	if op.RightFrom > 0 {
		d.Before = a.right[op.RightFrom-1]
	}
	if op.RightTo < len(a.right) {
		d.After = a.right[op.RightTo]
	}
	return d
}

// withNeighbour widens an op that has an empty side by the letter before it, or by
// the one after if there is none before or only that makes the sides sound alike.
func (a *Aligner) withNeighbour(op Op) Op {
	if op.From < op.To && op.RightFrom < op.RightTo {
		return op
	}
	left, right := op, op
	left.From, left.RightFrom, right.To, right.RightTo = op.From-1, op.RightFrom-1, op.To+1, op.RightTo+1
	hasLeft, hasRight := min(left.From, left.RightFrom) >= 0, right.To <= len(a.reading) && right.RightTo <= len(a.right)
	switch {
	case hasLeft && (!hasRight || !a.soundsAlike(right) || a.soundsAlike(left)):
		return left
	case hasRight:
		return right
	}
	return op
}

func (a *Aligner) soundsAlike(op Op) bool {
	reading, right := a.reading[op.From:op.To], a.right[op.RightFrom:op.RightTo]
	if len(reading)+len(right) != 3 {
		return false
	}
	k := Difference{Reading: reading, Right: right}.Key()
	alike, known := a.alike[k]
	if !known {
		alike = SoundsAlike(Rule{strings.ToLower(string(reading)), string(right)})
		a.alike[k] = alike
	}
	return alike
}
