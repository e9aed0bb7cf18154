package variants

import (
	"cmp"
	"maps"
	"slices"
	"sync"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/channel/spelling"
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
	wg.Go(m.indexFast)
	readings := r.Len()
	m.Readings = huge.Make[Reading](readings, readings)
	var room slab[Candidate]
	for i := range m.Readings {
		reading := &m.Readings[i]
		*reading = Reading{Lead: r.String(), Text: r.String(), Trail: r.String(), Word: int32(r.Index(len(m.Words))), Count: uint32(r.Uint())}
		reading.Case = rewrite.CaseOf(reading.Text)
		m.readSearch(r, reading, &room, firstFormat)
	}
	m.indexReadings()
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
