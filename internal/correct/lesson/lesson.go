// Package lesson holds what transcribed pages teach beyond the model: the confusions that it
// missed, the words that were printed, and weights that move its probabilities.
//
// The pages are cut into pieces, and every fact remembers which pieces showed it. A piece is
// learnt from with only what the others show, so the weights say how far a fact holds on a page that was not seen.
package lesson

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/packed"
)

// NoPiece stands for text that was not transcribed.
const NoPiece = -1

// pieces has one entry for each time that a fact showed.
type pieces []int32

func (p pieces) without(piece int32) (n int) {
	for _, other := range p {
		if other != piece {
			n++
		}
	}
	return n
}

// Lessons is immutable and safe for concurrent use once its weights are fitted.
type Lessons struct {
	Weights Weights
	// Threshold says how sure an edit must be.
	Threshold tuning.Threshold

	words  map[string]pieces
	wholes map[string][]replacement // by the whole word that they replace
	rules  map[string][]replacement // by the letters that they replace
}

type replacement struct {
	to   string
	seen pieces
}

// New returns lessons with nothing in them.
func New() *Lessons {
	return &Lessons{words: map[string]pieces{}, wholes: map[string][]replacement{}, rules: map[string][]replacement{}}
}

// AddWord notes a type that was printed.
func (l *Lessons) AddWord(typ string, piece int32) { l.words[typ] = append(l.words[typ], piece) }

// Printed returns how often the other pieces have a type.
func (l *Lessons) Printed(typ string, piece int32) int { return l.words[typ].without(piece) }

// AddError notes that the model gave one type where another was printed.
func (l *Lessons) AddError(given, printed string, piece int32) {
	note(l.wholes, given, printed, piece)
	changes := Changes(given, printed)
	for _, c := range changes {
		from, to := []rune(c.From), []rune(c.To)
		if len(changes) > tuning.LessonChanges || max(len(from), len(to)) > tuning.MaxSide {
			continue
		}
		note(l.rules, c.From, c.To, piece)
		for i := 0; i < len(from) && len(from) > 1 && len(from) == len(to); i++ {
			if from[i] != to[i] {
				note(l.rules, string(from[i]), string(to[i]), piece)
			}
		}
	}
}

func note(table map[string][]replacement, from, to string, piece int32) {
	list := table[from]
	at, found := slices.BinarySearchFunc(list, to, func(r replacement, to string) int { return strings.Compare(r.to, to) })
	if !found {
		list = slices.Insert(list, at, replacement{to: to})
	}
	list[at].seen, table[from] = append(list[at].seen, piece), list
}

// Variant is a type that the lessons suggest for another.
type Variant struct {
	Text string
	// Change makes it. It is empty if the whole word was seen replaced.
	Change Change
	Seen   int // times that this was right in the other pieces
}

// EachVariant yields what the other pieces suggest for a type.
func (l *Lessons) EachVariant(typ string, piece int32, yield func(Variant)) {
	for _, r := range l.wholes[typ] {
		if n := r.seen.without(piece); n > 0 {
			yield(Variant{Text: r.to, Seen: n})
		}
	}
	for at := range typ {
		for end, n := at, 0; end < len(typ) && n < tuning.MaxSide; n++ {
			_, size := utf8.DecodeRuneInString(typ[end:])
			end += size
			for _, r := range l.rules[typ[at:end]] {
				seen := r.seen.without(piece)
				if seen == 0 {
					continue
				}
				v := Variant{typ[:at] + r.to + typ[end:], Change{typ[:at], typ[at:end], r.to, typ[end:]}, seen}
				if yield(v); !strings.Contains(v.Change.Before, v.Change.From) && strings.Contains(v.Change.After, v.Change.From) {
					v.Text = strings.ReplaceAll(typ, v.Change.From, r.to)
					yield(v)
				}
			}
		}
	}
}

// Write appends the lessons to w.
func (l *Lessons) Write(w *packed.Writer) {
	w.Len(len(l.words))
	for _, word := range slices.Sorted(maps.Keys(l.words)) {
		w.String(word)
		l.words[word].write(w)
	}
	for _, table := range [...]map[string][]replacement{l.wholes, l.rules} {
		w.Len(len(table))
		for _, from := range slices.Sorted(maps.Keys(table)) {
			w.String(from)
			w.Len(len(table[from]))
			for _, r := range table[from] {
				w.String(r.to)
				r.seen.write(w)
			}
		}
	}
	l.Weights.write(w)
	w.Float(l.Threshold.Power)
	w.Float(l.Threshold.Harm)
}

func (p pieces) write(w *packed.Writer) {
	w.Len(len(p))
	for _, piece := range p {
		w.Int(int64(piece))
	}
}

func readPieces(r *packed.Reader) pieces {
	p := make(pieces, r.Len())
	for i := range p {
		p[i] = int32(r.Int())
	}
	return p
}

// Read returns the lessons that Write stored.
func Read(r *packed.Reader) *Lessons {
	l := New()
	for range r.Len() {
		word := r.String()
		l.words[word] = readPieces(r)
	}
	for _, table := range [...]map[string][]replacement{l.wholes, l.rules} {
		for range r.Len() {
			from := r.String()
			for range r.Len() {
				table[from] = append(table[from], replacement{r.String(), readPieces(r)})
			}
		}
	}
	l.Weights = readWeights(r)
	l.Threshold = tuning.Threshold{Power: r.Float(), Harm: r.Float()}
	return l
}
