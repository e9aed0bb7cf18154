package variants

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/packed/huge"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/typelist/glyph"
)

// newModel lists the words and readings of a corpus. The lexicon's words keep
// their order, from FirstWord on.
func newModel(counts *typelist.Counts, lex lexicon.Joined, limits Limits) *Model {
	m := &Model{Spelling: &spelling.Model{}, limits: limits, Tokens: float32(counts.Stats().Tokens), compounds: lex.Compounds || len(lex.Words) == 0}
	m.addLexicon(lex.Lexicon, min(int(counts.Stats().Types), limits.MaxReadings))
	m.languages = newLanguages(lex)
	floor := rarestKept(counts, limits.MaxReadings)
	plain := m.countPlain(counts, floor)
	s := splitter{clitics: m.clitics, scripts: m.languages.scripts, share: func(typ string) (float32, bool) {
		if id := m.Lookup(typ); id != None {
			return plainShare(plain[typ], m.Tokens, &m.Words[id])
		}
		return plainShare(plain[typ], m.Tokens, &Word{})
	}}
	tails := m.listReadings(counts, s, floor)
	m.listWords(plain, tails)
	return m
}

// rarestKept returns the least count that a form must have for the model to stay within its limit.
func rarestKept(counts *typelist.Counts, limit int) int64 {
	var byCount [1000]int
	for _, n := range counts.Forms() {
		byCount[min(n, int64(len(byCount)-1))]++
	}
	for n, kept := len(byCount)-1, 0; n > 0; n-- {
		if kept += byCount[n]; kept > limit {
			return int64(n + 1)
		}
	}
	return 1
}

// addLexicon leaves room for so many words of the corpus.
func (m *Model) addLexicon(lex *lexicon.Lexicon, room int) {
	m.Words = huge.Make[Word](int(FirstWord), len(lex.Words)+int(FirstWord)+room)
	for i, p := range lex.Probabilities() {
		w := &lex.Words[i]
		m.Words = append(m.Words, Word{Text: w.Type, Background: p, Valid: w.Valid, Name: w.Name})
	}
	m.indexWords()
	for id := FirstWord; int(id) < len(m.Words); id++ {
		w := &m.Words[id]
		if plain := glyph.Fold(w.Text); plain == w.Text {
			continue
		} else if same := m.wordID(plain); same != None {
			m.Words[same].Valid = m.Words[same].Valid || w.Valid
		} else {
			w.Text = plain
			m.words.add(hashText(plain), id)
		}
	}
}

// countPlain counts the types that are printed in one piece, and finds the elided words.
func (m *Model) countPlain(counts *typelist.Counts, floor int64) map[string]uint32 {
	plain, elisions := map[string]uint32{}, map[string]int{}
	for form, n := range counts.Forms() {
		t, _ := typelist.Next(form, 0)
		word := form[t.Start:t.End]
		if n < floor || strings.ContainsFunc(word, typelist.IsHyphen) {
			continue
		}
		typ := glyph.Letters(word)
		if prefix, rest, ok := strings.Cut(typ, "'"); ok && len(rest) > 2 {
			elisions[prefix+"'"]++
			typ = rest
		}
		plain[typ] = saturated(plain[typ], n)
	}
	m.clitics = map[string]bool{}
	for prefix, n := range elisions {
		id := m.Lookup(prefix)
		if float64(n) >= max(tuning.MinElisions, float64(len(plain))/tuning.TypesPerElision) || id != None && m.Words[id].Valid {
			m.clitics[prefix] = true
		}
	}
	return plain
}

func saturated(count uint32, n int64) uint32 { return uint32(min(int64(count)+n, math.MaxUint32)) }

func (m *Model) listReadings(counts *typelist.Counts, s splitter, floor int64) (tails map[string]uint32) {
	// A reading is large, so they are counted and ordered as keys first.
	type counted struct {
		lead, text, trail string
		count             uint32
	}
	var list []counted
	tails = map[string]uint32{}
	seen := newDirectory(min(int(counts.Stats().Types), m.limits.MaxReadings))
	var pieces []piece
	for form, n := range counts.Forms() {
		t, ok := typelist.Next(form, 0)
		if !ok || n < floor {
			continue
		}
		pieces = s.split(form, t, pieces[:0])
		for i := range pieces {
			p := &pieces[i]
			if p.Text == "" {
				m.Words[p.Word].Count = saturated(m.Words[p.Word].Count, n)
				continue
			}
			hash := hashReading(p.Lead, p.Text, p.Trail)
			id := seen.find(hash, func(id int32) bool {
				return list[id].text == p.Text && list[id].lead == p.Lead && list[id].trail == p.Trail
			})
			if id == None {
				id, list = int32(len(list)), append(list, counted{p.Lead, p.Text, p.Trail, 0})
				seen.add(hash, id)
			}
			if list[id].count = saturated(list[id].count, n); p.tail && strings.ContainsFunc(form[pieces[i-1].end:p.start], typelist.IsHyphen) {
				typ := strings.ToLower(p.Text)
				tails[typ] = saturated(tails[typ], n)
			}
		}
	}
	slices.SortFunc(list, func(a, b counted) int {
		if a.count != b.count {
			return cmp.Compare(b.count, a.count)
		}
		if order := strings.Compare(a.text, b.text); order != 0 {
			return order
		}
		return cmp.Or(strings.Compare(a.lead, b.lead), strings.Compare(a.trail, b.trail))
	})
	m.Readings = huge.Make[Reading](len(list), len(list))
	for i, c := range list {
		m.Readings[i] = Reading{Lead: c.lead, Text: c.text, Trail: c.trail, Word: None, Count: c.count, Case: rewrite.CaseOf(c.text)}
	}
	m.indexReadings()
	return tails
}

func (m *Model) listWords(plain, tails map[string]uint32) {
	for i := range m.Readings {
		r := &m.Readings[i]
		typ := glyph.Letters(r.Text)
		if r.Word = m.Lookup(typ); r.Word == None {
			r.Word = m.addWord(Word{Text: typ})
		}
		w := &m.Words[r.Word]
		w.Count, w.Plain, w.Tails = saturated(w.Count, int64(r.Count)), plain[typ], tails[typ]
		switch r.Case {
		case rewrite.Title:
			w.Titles = saturated(w.Titles, int64(r.Count))
		case rewrite.Upper:
			w.Uppers = saturated(w.Uppers, int64(r.Count))
		case rewrite.Lower:
		}
	}
	var covered float64
	for i := range m.Words {
		w := &m.Words[i]
		w.Valid = w.Valid || m.clitics[w.Text]
		if w.Own, w.TrueCount, w.Best = 1, float32(w.Count), None; w.Valid {
			covered += float64(w.Count)
		}
	}
	m.Coverage = float32(covered) / (m.Tokens + 1)
}

// alphabet returns the characters of the readings and the lexicon, commonest first.
func (m *Model) alphabet() []rune {
	counts := map[rune]int64{}
	for _, r := range channel.Gaps {
		counts[r] = math.MaxInt32
	}
	for i := range m.Readings {
		for _, r := range m.Readings[i].key() {
			counts[r] += 100
			counts[unicode.ToUpper(r)]++
		}
	}
	for i := 0; i < len(m.Words); i += 7 {
		for _, r := range m.Words[i].Text {
			counts[r]++
		}
	}
	return slices.SortedFunc(maps.Keys(counts), func(a, b rune) int {
		return cmp.Or(cmp.Compare(counts[b], counts[a]), cmp.Compare(a, b))
	})
}

// IsElided reports whether a type with an apostrophe added is a word that leans on the next, as l' does.
func (m *Model) IsElided(typ string) bool { return m.clitics[typ+"'"] }
