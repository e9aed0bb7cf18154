package variants

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"sync"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/packed"
	"github.com/emend-ocr/emend/internal/packed/huge"
	"github.com/emend-ocr/emend/internal/rewrite"
)

// Write appends the model to w, with the candidates that it has.
func (m *Model) Write(w *packed.Writer) {
	w.Floats([]float32{m.Tokens, m.Noise, m.Coverage})
	for _, n := range m.limits.fields() {
		w.Int(int64(*n))
	}
	w.Uint(flags(m.compounds))
	m.Channel.Write(w)
	m.Groups.Write(w)
	w.Len(len(m.Splits))
	for _, split := range m.Splits {
		w.String(split[0])
		w.String(split[1])
	}
	m.Spelling.Write(w)
	m.writeSpelling(w)
	w.Len(len(m.Words))
	for i := range m.Words {
		m.Words[i].write(w)
	}
	w.Len(len(m.Readings))
	for i := range m.Readings {
		r := &m.Readings[i]
		w.String(r.Lead)
		w.String(r.Text)
		w.String(r.Trail)
		w.Len(int(r.Word))
		w.Uint(uint64(r.Count))
		r.writeSearch(w)
	}
}

// Read returns the model that Write stored. It is usable only if r reports no error.
// One of the first format has a single channel, and so no spellings.
func Read(r *packed.Reader, version int) *Model {
	firstFormat := version == 1
	m := &Model{Spelling: &spelling.Model{}, open: true}
	if totals := r.Floats(); len(totals) == 3 {
		m.Tokens, m.Noise, m.Coverage = totals[0], totals[1], totals[2]
	}
	for _, n := range m.limits.fields() {
		*n = int(r.Int())
	}
	m.compounds, m.Channel = r.Uint() != 0, channel.Read(r, version >= 4)
	if version >= 4 {
		m.Groups = channel.ReadGroups(r, len(m.Channel.Rules))
		for range r.Len() {
			m.Splits = append(m.Splits, [2]string{r.String(), r.String()})
		}
	}
	if !firstFormat {
		m.Spelling = spelling.Read(r)
	}
	m.readSpelling(r, firstFormat)
	words := r.Len()
	m.Words = huge.Make[Word](words, words)
	for i := range m.Words {
		m.Words[i].read(r, len(m.Words))
	}
	var wg sync.WaitGroup
	defer wg.Wait()
	wg.Go(m.indexWords)
	readings := r.Len()
	m.Readings = huge.Make[Reading](readings, readings)
	m.readings = make(map[string]int32, len(m.Readings))
	for i := range m.Readings {
		reading := &m.Readings[i]
		*reading = Reading{Lead: r.String(), Text: r.String(), Trail: r.String(), Word: int32(r.Index(len(m.Words))), Count: uint32(r.Uint())}
		reading.Case, m.readings[reading.key()] = rewrite.CaseOf(reading.Text), int32(i)
		m.readSearch(r, reading, firstFormat)
	}
	m.indexFast()
	return m
}

func (l *Limits) fields() []*int {
	return []*int{&l.MinFrequency, &l.MaxFrequency, &l.MinLength, &l.MaxLength, &l.Distance, &l.LongDistance, &l.LongLength, &l.MaxReadings}
}

func flags(set ...bool) (bits uint64) {
	for i, on := range set {
		if on {
			bits |= 1 << i
		}
	}
	return bits
}

func (m *Model) writeSpelling(w *packed.Writer) {
	m.chars[0].Write(w)
	m.chars[1].Write(w)
	w.Len(len(m.endings))
	for _, pair := range slices.SortedFunc(maps.Keys(m.endings), func(a, b [2]string) int { return slices.Compare(a[:], b[:]) }) {
		w.String(pair[0])
		w.String(pair[1])
		w.Float(m.endings[pair])
	}
	w.Len(len(m.edgeCost))
	for _, e := range slices.SortedFunc(maps.Keys(m.edgeCost), func(a, b edge) int { return cmp.Compare(a.number(), b.number()) }) {
		w.Uint(e.number())
		w.Float(m.edgeCost[e])
	}
	w.Len(len(m.clitics))
	for _, clitic := range slices.Sorted(maps.Keys(m.clitics)) {
		w.String(clitic)
	}
}

func (e edge) number() uint64 { return uint64(e.char)<<1 | flags(e.after) }

func (m *Model) readSpelling(r *packed.Reader, firstFormat bool) {
	m.chars[0].Read(r)
	m.chars[1].Read(r)
	m.endings, m.edgeCost, m.clitics = map[[2]string]float32{}, map[edge]float32{}, map[string]bool{}
	for range r.Len() {
		pair := [2]string{r.String(), r.String()}
		m.endings[pair] = r.Float()
	}
	for range r.Len() {
		n := r.Uint()
		m.edgeCost[edge{rune(n >> 1), n&1 != 0}] = r.Float()
	}
	if firstFormat {
		for range r.Len() { // its habits
			r.Fixed()
			r.Float()
		}
	}
	for range r.Len() {
		m.clitics[r.String()] = true
	}
}

func (word *Word) write(w *packed.Writer) {
	w.String(word.Text)
	w.Uint(flags(word.Valid, word.Name, word.Focus, word.Implied > 0, word.Misread > 0))
	for _, n := range [...]uint32{word.Count, word.Plain, word.Tails, word.Titles, word.Uppers, uint32(word.Best + 1)} {
		w.Uint(uint64(n))
	}
	for _, x := range [...]float32{word.Background, word.Own, word.TrueCount, word.Cost} {
		w.Float(x)
	}
	if word.Implied > 0 {
		w.Float(word.Implied)
		w.Len(int(word.Standard))
	}
	if word.Misread > 0 {
		w.Float(word.Misread)
	}
}

func (word *Word) read(r *packed.Reader, words int) {
	word.Text = r.String()
	bits := r.Uint()
	word.Valid, word.Name, word.Focus = bits&1 != 0, bits&2 != 0, bits&4 != 0
	for _, n := range [...]*uint32{&word.Count, &word.Plain, &word.Tails, &word.Titles, &word.Uppers} {
		*n = uint32(r.Uint())
	}
	word.Best = int32(r.Index(words+1)) - 1
	word.Background, word.Own, word.TrueCount, word.Cost = r.Float(), r.Float(), r.Float(), r.Float()
	if bits&8 != 0 {
		word.Implied, word.Standard = r.Float(), int32(r.Index(words))
	}
	if bits&16 != 0 {
		word.Misread = r.Float()
	}
}

func (r *Reading) writeSearch(w *packed.Writer) {
	if w.Uint(flags(r.Searched, r.Spelling.Exists(), len(r.Unlisted) > 0, r.Trimmed)); !r.Searched {
		return
	}
	if s := &r.Spelling; s.Exists() {
		w.Len(int(s.Standard))
		w.Float(s.Cost)
		for _, id := range s.Patterns {
			w.Len(int(id + 1))
		}
	}
	for _, x := range [...]float32{r.Leave, r.Expected, r.Wrong, r.CharCost, r.WorstChar, r.Compound, r.Stranger} {
		w.Float(x)
	}
	if writeCandidates(w, r.Candidates); len(r.Unlisted) > 0 {
		writeCandidates(w, r.Unlisted)
	}
}

func writeCandidates(w *packed.Writer, candidates []Candidate) {
	w.Len(len(candidates))
	for i := range candidates {
		c := &candidates[i]
		for k := range c.Words {
			w.Len(int(c.Words[k] + 1))
			w.Len(int(c.Rules[k] + 1))
		}
		for _, n := range [...]uint8{uint8(c.Glue[0]), uint8(c.Glue[1]), c.Lead, c.Trail, c.Ops, c.Distance} {
			w.Len(int(n))
		}
		for _, x := range [...]float32{c.Channel, c.WorstRule, c.Prior, c.Spelling, c.Inflection, c.Doubt, c.Habit} {
			w.Float(x)
		}
		w.Len(int(c.Pattern + 1))
		if w.Uint(flags(c.Kept, c.Unlisted, c.Accepted, c.Phrase != nil)); c.Phrase == nil {
			continue
		}
		w.String(c.Phrase.Text)
		w.Len(len(c.Phrase.Glue))
		for k, id := range c.Phrase.Words {
			if w.Len(int(id)); k > 0 {
				w.Len(int(c.Phrase.Glue[k-1]))
			}
		}
	}
}

func (m *Model) readPattern(r *packed.Reader) int16 {
	return int16(r.Index(len(m.Spelling.Patterns)+1) - 1)
}

func (m *Model) readSearch(r *packed.Reader, to *Reading, firstFormat bool) {
	bits := r.Uint()
	if to.Searched, to.Trimmed = bits&1 != 0, bits&8 != 0; !to.Searched {
		return
	}
	if bits&2 != 0 {
		to.Spelling = Spelling{Standard: int32(r.Index(len(m.Words))), Cost: r.Float(), Patterns: [3]int16{m.readPattern(r), m.readPattern(r), m.readPattern(r)}}
	}
	if int(to.Word) < len(m.Words) {
		m.label(to)
	}
	to.Leave, to.Expected, to.Wrong, to.CharCost, to.WorstChar, to.Compound = r.Float(), r.Float(), r.Float(), r.Float(), r.Float(), r.Float()
	if to.Stranger = to.CharCost; !firstFormat {
		to.Stranger = r.Float()
	}
	if to.Candidates = m.readCandidates(r, firstFormat); bits&4 != 0 {
		to.Unlisted = m.readCandidates(r, firstFormat)
	}
}

func (m *Model) readCandidates(r *packed.Reader, firstFormat bool) []Candidate {
	glue := func() Glue { return Glue(r.Index(len(glueText))) }
	candidates := make([]Candidate, r.Index(MaxCandidates+1))
	for i := range candidates {
		c := &candidates[i]
		for k := range c.Words {
			c.Words[k], c.Rules[k] = int32(r.Index(len(m.Words)+1))-1, int16(r.Index(len(m.Channel.Rules)+1)-1)
		}
		c.Glue = [2]Glue{glue(), glue()}
		c.Lead, c.Trail, c.Ops, c.Distance = uint8(r.Uint()), uint8(r.Uint()), uint8(r.Uint()), uint8(r.Uint())
		c.Channel, c.WorstRule, c.Prior, c.Spelling, c.Inflection = r.Float(), r.Float(), r.Float(), r.Float(), r.Float()
		if c.Doubt, c.Pattern, c.Kept = c.Spelling, -1, c.Spelling >= 1; firstFormat {
			continue
		}
		c.Doubt, c.Habit, c.Pattern = r.Float(), r.Float(), m.readPattern(r)
		bits := r.Uint()
		if c.Kept, c.Unlisted, c.Accepted = bits&1 != 0, bits&2 != 0, bits&4 != 0; bits&8 == 0 {
			continue
		}
		c.Phrase = &Phrase{Text: r.String()}
		for k := range r.Index(tuning.MostWords) + 1 {
			if c.Phrase.Words = append(c.Phrase.Words, int32(r.Index(len(m.Words)))); k > 0 {
				c.Phrase.Glue = append(c.Phrase.Glue, glue())
			}
		}
	}
	return candidates
}

const shardName, shardVersion = "emend candidates", 3

// SearchShard searches one of so many equal parts of the readings and returns
// what AddShard takes. It does not change the model. Readings after the commonest so many are trimmed.
func (m *Model) SearchShard(ctx context.Context, shard, shards, whole int) ([]byte, error) {
	var found []Reading
	for i := shard; i < len(m.Readings); i += shards {
		found = append(found, m.Readings[i])
	}
	if err := m.each(ctx, len(found), func(f *Finder, i int) {
		r := &found[i]
		if f.Search(r); shard+i*shards >= whole && (len(r.Candidates) > 1 || len(r.Unlisted) > 0) {
			r.Trimmed, r.Candidates, r.Unlisted = true, slices.Clone(r.Candidates[:min(len(r.Candidates), 1)]), nil
		}
	}); err != nil {
		return nil, err
	}
	w := packed.NewWriter(packed.Tag(shardName, shardVersion))
	w.Len(shard)
	w.Len(shards - 1)
	for i := range found {
		found[i].writeSearch(w)
	}
	return w.Data(), nil
}

// AddShard takes in the result of SearchShard.
func (m *Model) AddShard(data []byte) error {
	r, version := packed.NewReaderOf(shardName, shardVersion, data)
	shard, shards := r.Index(1<<30), r.Index(1<<30)+1
	for i := shard; i < len(m.Readings); i += shards {
		m.readSearch(r, &m.Readings[i], version == 1)
	}
	return r.Err()
}
