package variants

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/typelist/glyph"
)

// Piece is one of several readings in a row that may not be the words that were printed.
type Piece struct {
	*Reading
	Known float32 // the cost of its best account, right or wrong
	Gap   string  // what stands between it and the next, as GapOf gives it
	Kept  float32 // the cost of that as punctuation, beyond the readings' edges
}

// Span is a candidate for two or more pieces.
type Span struct {
	First, Last int
	Read        string // the text that it stands for, as the channel sees it
	Candidate
}

// GapOf returns what stands between two readings as the channel sees it: one character for each mark
// and for each run of white space. Spaced says that the readings are among letters set apart.
func GapOf(printed string, spaced bool) string {
	if spaced {
		return string(channel.LetterSpace)
	}
	if printed == " " || printed == "\n" || printed == "-" {
		return printed
	}
	var gap []rune
	for _, r := range printed {
		last := len(gap) - 1
		switch folded := []rune(glyph.Letters(string(r))); {
		case unicode.IsSpace(r) && last >= 0 && unicode.IsSpace(gap[last]):
			if r == '\n' {
				gap[last] = r
			}
		case unicode.IsSpace(r) && r != '\n':
			gap = append(gap, ' ')
		case typelist.IsHyphen(r):
			gap = append(gap, '-')
		case len(folded) == 1 && r != '\n':
			gap = append(gap, folded[0])
		default:
			gap = append(gap, r)
		}
	}
	return string(gap)
}

// Read searches some pieces together, for the candidates that cross a gap, in the order of their ends and starts.
func (f *Finder) Read(pieces []Piece) []Span {
	m, s := f.model, &f.search
	// The same pieces come again and again in a large corpus.
	key := ngram.Key(len(pieces))
	for _, p := range pieces {
		key = key.Text(p.Lead).Text(p.Text).Text(p.Trail).Then(int32(math.Float32bits(p.Known))).Text(p.Gap).Then(int32(math.Float32bits(p.Kept)))
	}
	if spans, known := f.read[key]; known {
		return spans
	}
	m.indexOnce.Do(m.index)
	f.lay(pieces)
	worst := slices.MaxFunc(pieces, func(a, b Piece) int { return cmp.Compare(a.Known, b.Known) })
	s.margin, s.width, s.spare = tuning.LineMargin, tuning.LineBeam, int8(min(1, m.limits.Distance))
	s.open, s.speller.half = m.open, half(m.TypeOf(worst.Reading))
	f.aligner.Set(string(f.line))
	s.run(f.aligner.Chars)

	slices.SortStableFunc(s.found, func(a, b found) int { return cmp.Or(cmp.Compare(a.end, b.end), cmp.Compare(a.cost, b.cost)) })
	f.spans = f.spans[:0]
	var from int
	var bound float32
	for i, p := range s.found {
		if t := &s.tokens[p.end]; i == 0 || p.end != s.found[i-1].end {
			from, bound = len(f.spans), min(p.cost, t.reach+t.known)+s.margin
		}
		if p.cost <= bound && len(f.spans) < from+tuning.MostSpans {
			f.keepSpan(p, from)
		}
	}
	slices.SortStableFunc(f.spans, func(a, b Span) int { return cmp.Or(cmp.Compare(a.Last, b.Last), cmp.Compare(a.First, b.First)) })
	if len(f.read) >= maxUnseen {
		clear(f.read)
	}
	f.read[key] = slices.Clone(f.spans)
	return f.read[key]
}

// lay puts the pieces' characters in f.line, and their places in the search.
func (f *Finder) lay(pieces []Piece) {
	s := &f.search
	f.line, s.tokens = append(f.line[:0], []rune(pieces[0].Lead)...), s.tokens[:0]
	free := len(f.line)
	for i, p := range pieces {
		t := token{Reading: p.Reading, start: len(f.line), lead: min(utf8.RuneCountInString(p.Lead), free), known: p.Known, gap: p.Kept}
		f.line = append(f.line, []rune(p.Text)...)
		if t.end = len(f.line); i == len(pieces)-1 {
			p.Gap = p.Trail
		} else if marks := strings.TrimSpace(p.Gap); marks == "-" && p.Gap[0] == '-' {
			t.hyphen = t.end
		}
		f.line = append(f.line, []rune(p.Gap)...)
		t.trail = min(utf8.RuneCountInString(p.Trail), len(f.line)-t.end)
		free, s.tokens = len(f.line)-t.end-t.trail, append(s.tokens, t)
	}
}

// keepSpan scores a path, and adds it to the spans unless those from an index on have its text.
func (f *Finder) keepSpan(p found, from int) {
	tokens := f.search.tokens[p.token : p.end+1]
	first, last := &tokens[0], &tokens[len(tokens)-1]
	whole := Reading{Lead: first.Lead, Text: first.Text, Trail: last.Trail, Word: None, Case: first.Case}
	if first.Case == rewrite.Title && (tokens[1].Case == rewrite.Upper || tokens[1].Case == rewrite.Title && tokens[1].end-tokens[1].start == 1) {
		whole.Case = rewrite.Upper
	}
	c, ok := f.candidateOf(&whole, p)
	if !ok {
		return
	}
	start := first.start - int(p.lead)
	span := Span{First: int(p.token), Last: p.end, Read: string(f.line[start : last.end+int(p.trail)]), Candidate: c}
	ops, text := f.weighUp(&whole, span.Read, &span.Candidate)
	if len(ops) == 0 || f.dropsEdge(&span.Candidate, ops) || !f.needsAll(tokens, start, ops) {
		return
	}
	if first.hyphen > 0 && ops[0].From == first.hyphen-start && strings.Contains(text, " ") {
		span.Channel -= max(ops[0].Cost-tuning.SpeckCost, 0)
	}
	// A capital seldom stands inside a word.
	capitals := 0
	for _, t := range tokens[1:] {
		capitals += int(flags(t.Case != rewrite.Lower && whole.Case != rewrite.Upper))
	}
	span.Prior += tuning.InnerCapitalCost * float32(max(capitals-strings.Count(text, " "), 0))
	at := slices.IndexFunc(f.spans[from:], func(old Span) bool { return old.First == span.First && f.model.Text(&old.Candidate) == text })
	if at < 0 {
		f.spans = append(f.spans, span)
	} else if span.Cost() < f.spans[from+at].Cost() {
		f.spans[from+at] = span
	}
}

// needsAll is false for an alignment that smaller edits give too: one that drops its first or its last
// token whole, or that keeps a space. It is false too if it only drops hyphens, which may be meant.
func (f *Finder) needsAll(tokens []token, start int, ops []channel.Op) bool {
	first, last := &tokens[0], &tokens[len(tokens)-1]
	var dropped [2]int
	changed, spaces := false, 0
	for _, op := range ops {
		op = f.aligner.Bare(op)
		for at := op.From; at < op.To; at++ {
			char := f.aligner.Chars[at].Lower
			changed = changed || char != '-' && (char != ' ' || at == 0 || f.aligner.Chars[at-1].Lower != '-')
			if op.RightFrom == op.RightTo {
				dropped[0] += int(flags(start+at >= first.start && start+at < first.end))
				dropped[1] += int(flags(start+at >= last.start && start+at < last.end))
			}
		}
		changed = changed || op.RightFrom < op.RightTo
		for k := range tokens[1:] {
			spaces |= int(flags(start+op.From < tokens[k+1].start && start+op.To > tokens[k].end)) << k
		}
	}
	specks := first.hyphen > 0 && len(ops) == 1 && ops[0].To-ops[0].From == 1 && tokens[1].start > first.end+1
	return (changed || specks) && spaces == 1<<(len(tokens)-1)-1 && dropped[0] < first.end-first.start && dropped[1] < last.end-last.start
}

// Stray returns the candidate of no words for a reading that may be a speck, and what the channel sees of it.
func (f *Finder) Stray(r *Reading) (Candidate, string) {
	c, read := NewCandidate(None), r.Text+" "
	f.aligner.Set(read)
	f.align(&c)
	c.Distance, c.Kept = uint8(len(r.Text)), false
	c.Channel = min(c.Channel, tuning.StrayCost+tuning.StrayByteCost*float32(c.Distance))
	return c, read
}

// GapCost is -log P(a gap | it stands inside a word).
func (f *Finder) GapCost(gap string) float32 {
	f.aligner.Set(gap)
	cost, _ := f.aligner.Align("")
	return cost
}
