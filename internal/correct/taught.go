package correct

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/correct/lesson"
	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

// choice is a ranked site as the lessons see it. Its first row leaves the text, its second says that
// no row is right, then come the site's options, and then what the lessons suggest.
type choice struct {
	rows     []lesson.Row
	texts    []string // by row: the type that it gives
	parents  []int    // by row: the option that it is or is made from, or -1 for the text itself
	features []lesson.Feature
	scores   []float32
}

const leaveRow, noneRow, firstOptionRow = 0, 1, 2

// The kinds of feature. Stored weights are keyed by these numbers.
const (
	kLeave ngram.Key = iota + 1
	kNone
	kOption
	kTaught
	kWhole
	kRule
	kPair
)

func (q *choice) begin(text string, parent int, score float32) {
	q.rows, q.texts, q.parents = append(q.rows, lesson.Row{Score: score, Features: q.features[len(q.features):]}), append(q.texts, text), append(q.parents, parent)
}

func (q *choice) add(key ngram.Key, value float32) {
	if row := &q.rows[len(q.rows)-1]; value != 0 {
		q.features = append(q.features, lesson.Feature{Key: key, Value: value})
		row.Features = q.features[len(q.features)-len(row.Features)-1:]
	}
}

func (q *choice) addAll(kind ngram.Key, values ...float32) {
	for i, x := range values {
		q.add(kind.Then(int32(i)), x)
	}
}

// openAll gives every word a site, since the lessons may know of errors that the model does not suspect.
func (c *corrector) openAll() {
	has := cleared(c.lattice.inSite, len(c.units))
	for i := range c.sites {
		has[c.sites[i].first] = has[c.sites[i].first] || !c.sites[i].isJoin()
	}
	for i := range c.units {
		if c.units[i].Reading != nil && !has[i] && !c.isSpaced(i) {
			s := site{first: i, last: i, stay: 1}
			s.errorLift = c.errorLift(&s)
			c.sites = append(c.sites, s)
		}
	}
	slices.SortStableFunc(c.sites, byEnd)
}

func (c *corrector) typeAt(s *site) string {
	return typelist.Normalize(c.text[c.units[s.first].Start:c.units[s.last].End])
}

// ask lays out the choice of a site. What one piece of the lessons shows is left out.
func (c *corrector) ask(s *site, l *lesson.Lessons, piece int32) *choice {
	q, read, r := &c.taught, c.typeAt(s), c.units[s.first].Reading
	q.rows, q.texts, q.parents, q.features = q.rows[:0], q.texts[:0], q.parents[:0], q.features[:0]
	printed := func(typ string) float32 { return log(1 + float32(l.Printed(typ, piece))) }
	rest, best := 1-s.stay, -1
	for k := range s.options {
		if rest -= s.options[k].p; s.options[k].p >= tuning.LeastProposed && (best < 0 || s.options[k].p > s.options[best].p) {
			best = k
		}
	}
	stay := log(max(s.stay, tuning.LeastOption))
	q.begin(read, -1, stay)
	q.addAll(kLeave, 1, stay/3, flag(r.Valid), printed(read), flag(s.isJoin()), flag(r.Case != 0))
	q.add(kLeave.Text(read), 1)
	q.begin("", -1, log(max(rest, exp(-tuning.UnsuspectedCost))))
	q.addAll(kNone, flag(len(s.options) == 0), flag(len(s.options) == 0 && !r.Healthy), s.errorLift, flag(s.isJoin()))
	for k := range s.options {
		o, text := &s.options[k], ""
		if !o.isDrop() {
			text = typelist.Normalize(c.edit(s, o).After)
		}
		score := log(max(o.p, tuning.LeastOption))
		q.begin(text, k, score)
		q.addAll(kOption, 1, score/3, printed(text), flag(o.isDrop()), flag(s.isJoin()), flag(o.Len() > 1), flag(o.Unlisted), flag(o.Kept))
		q.add(kPair.Text(read).Then(0).Text(text), 1)
		for _, change := range lesson.Changes(read, text) {
			c.describeChange(kOption, change, s, 0.7)
		}
	}
	if !s.isJoin() {
		c.suggest(s, l, piece, leaveRow)
	}
	if best >= 0 && !s.options[best].isDrop() {
		c.suggest(s, l, piece, firstOptionRow+best)
	}
	return q
}

// describeChange adds a confusion, by itself and in its surroundings.
func (c *corrector) describeChange(kind ngram.Key, change lesson.Change, s *site, value float32) {
	q, rule := &c.taught, kRule.Text(change.From).Then(0).Text(change.To)
	left, size := utf8.DecodeLastRuneInString(change.Before)
	right, n := utf8.DecodeRuneInString(change.After)
	q.add(rule, value)
	q.add(rule.Then(int32(kind)), value)
	q.add(rule.Then(-1).Then(left), value)
	q.add(rule.Then(-2).Then(right), value)
	q.add(rule.Then(-3).Then(left).Then(right), value)
	q.add(rule.Then(-4).Then(left).Then(typelist.LastRune(change.Before[:len(change.Before)-size])), value)
	q.add(rule.Then(-5).Then(right).Then(typelist.FirstRune(change.After[n:])), value)
	for g, p := range c.rules.groups {
		if p > 0.05 {
			q.add(rule.Then(-6).Then(int32(g)), value*p)
		}
	}
	q.add(rule.Then(-7), value*s.errorLift)
}

// applyLessons weighs the passage's ranked sites again.
func (c *corrector) applyLessons() {
	l := c.lessons
	c.openAll()
	for i := range c.sites {
		s := &c.sites[i]
		q := c.ask(s, l, lesson.NoPiece)
		q.scores = q.scores[:0]
		for k := range q.rows {
			q.scores = append(q.scores, l.Weights.Score(&q.rows[k]))
		}
		lesson.Normalise(q.scores)
		c.takeAnswer(s, q)
	}
}

// takeAnswer gives a site the probabilities of its choice's rows. Rows with one text are one option.
func (c *corrector) takeAnswer(s *site, q *choice) {
	own := len(s.options)
	for k := firstOptionRow + own; k < len(q.rows); k++ {
		if same := firstOptionRow + slices.Index(q.texts[firstOptionRow:], q.texts[k]); same < k {
			q.scores[same], q.scores[k] = q.scores[same]+q.scores[k], 0
		}
	}
	s.stay = q.scores[leaveRow]
	for k := firstOptionRow; k < len(q.rows); k++ {
		p := q.scores[k]
		if k < firstOptionRow+own {
			o := &s.options[k-firstOptionRow]
			o.posterior, o.p, o.Kept = min(o.posterior+log(max(p, 1e-9)/max(o.p, tuning.LeastOption)), 0), p, false
		} else if p >= tuning.LeastTallied {
			o := c.optionOf(s, q, k)
			o.posterior, o.p = log(p), p
			s.options = append(s.options, o)
		}
	}
	c.veto(s)
}

// optionOf returns the option of a row, which it makes if the lessons suggested that.
func (c *corrector) optionOf(s *site, q *choice, row int) option {
	if parent := q.parents[row]; row == firstOptionRow+parent {
		return s.options[parent]
	}
	o := option{Candidate: variants.NewCandidate(variants.Unknown), source: byLesson}
	if parent := q.parents[row]; parent >= 0 {
		o.Lead, o.Trail = s.options[parent].Lead, s.options[parent].Trail
	}
	o.Phrase = &variants.Phrase{Text: q.texts[row]}
	for word := range strings.FieldsSeq(q.texts[row]) {
		o.Phrase.Words = append(o.Phrase.Words, max(c.types.Lookup(word), variants.Unknown))
	}
	o.Phrase.Glue = make([]variants.Glue, len(o.Phrase.Words)-1)
	copy(o.Words[:], o.Phrase.Words)
	return o
}

func byEnd(a, b site) int { return cmp.Or(cmp.Compare(a.last, b.last), cmp.Compare(a.first, b.first)) }
