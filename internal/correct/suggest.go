package correct

import (
	"math"
	"strings"

	"github.com/emend-ocr/emend/internal/correct/lesson"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/variants"
)

// account is what the model and the lessons say of a type in the place of a site. It may be several words.
type account struct {
	first, last   int32
	listed, known bool
	// Of a phrase, count is that of its rarest word.
	cost, count, printed float32
	chars, channel, fit  float32
}

func (c *corrector) lookUp(typ string, l *lesson.Lessons, piece int32) account {
	a := account{first: variants.None, listed: true, known: true, count: math.MaxFloat32, printed: float32(l.Printed(typ, piece))}
	for word := range strings.FieldsSeq(typ) {
		id := c.types.Lookup(word)
		if a.last = max(id, variants.Unknown); a.first == variants.None {
			a.first = a.last
		}
		if id == variants.None {
			a.listed, a.known, a.cost, a.count = false, false, a.cost+tuning.UnknownCost, 0
			continue
		}
		w := &c.types.Words[id]
		a.listed, a.cost, a.count = a.listed && w.Valid, a.cost+min(w.Cost, tuning.UnknownCost), min(a.count, float32(w.Count))
	}
	return a
}

// weigh adds what takes longer to find.
func (c *corrector) weigh(a *account, typ string, s *site) {
	var f fit
	r := c.units[s.first].Reading
	c.place(&f, s, a.first, a.last)
	a.chars, a.channel, a.fit = c.types.CharCost(typ, r), c.finder.ChannelCost(r, typ), f.total
}

// suggest adds the rows that the lessons make of another.
func (c *corrector) suggest(s *site, l *lesson.Lessons, piece int32, from int) {
	q, r := &c.taught, c.units[s.first].Reading
	given, score := q.texts[from], q.rows[from].Score
	old, weighed := c.lookUp(given, l, piece), false
	l.EachVariant(given, piece, func(v lesson.Variant) {
		now, whole := c.lookUp(v.Text, l, piece), v.Change.From == ""
		if now.first == variants.None || old.first == variants.None || v.Text == q.texts[leaveRow] || !whole && !now.known && now.printed == 0 && v.Seen < tuning.NovelSightings {
			return
		}
		if !weighed {
			weighed = true
			c.weigh(&old, given, s)
		}
		c.weigh(&now, v.Text, s)
		commoner, plainer, fitter := clamp(old.cost-now.cost, 12)/4, clamp(old.chars-now.chars, 12)/4, clamp(now.fit-old.fit, 8)/2
		// Each sign has the weight that it starts from: about the mean of those fitted to six collections.
		signs := [...]struct{ value, weight float32 }{
			{1, -tuning.TaughtCost},
			{flag(whole) * log(float32(v.Seen)), 0.4},
			{flag(now.listed), 0},
			{flag(old.listed), -0.5},
			{flag(now.known), 0.2},
			{flag(now.printed > 0), 0.6},
			{log(1 + now.printed), 0.3},
			{flag(old.printed > 0), -0.2},
			{log(1 + old.printed), -0.2},
			{commoner, 0.5 * flag(!whole)},
			{plainer, 0.7},
			{fitter, 0.4},
			{log(1+now.count) / 3, 0.1},
			{log(1+old.count) / 3, -0.2},
			{clamp(now.channel-old.channel, 12) / 4, -0.9},
			{log(1 + float32(c.local.words[now.first])*flag(now.known)), 0.3},
			{flag(from != leaveRow), 0.2},
			{flag(from == leaveRow) * score / 3, -0.9},
			{flag(from == leaveRow && r.Healthy), -0.5},
			{flag(r.Case != 0), 0.2 + flag(whole)},
			{s.errorLift, 0.3},
			{flag(strings.Count(v.Text, " ") > strings.Count(given, " ")), 0},
			{log(float32(v.Seen)), 0},
		}
		q.begin(v.Text, q.parents[from], score)
		kind := kTaught
		if whole {
			kind = kWhole
		}
		for i, sign := range signs {
			q.rows[len(q.rows)-1].Score += sign.value * sign.weight
			q.add(kind.Then(int32(i)), sign.value)
		}
		if q.add(kPair.Text(given).Then(0).Text(v.Text), 1); !whole {
			c.describeChange(kTaught, v.Change, s, 1)
			q.addAll(kTaught.Text(v.Change.From).Then(0).Text(v.Change.To), flag(now.listed), flag(old.listed), flag(now.known), plainer, commoner, fitter, flag(from != leaveRow))
		}
	})
}

func clamp(x, most float32) float32 { return min(max(x, -most), most) }
