package review

import (
	"cmp"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/typelist/glyph"
)

// formIndex finds spelling forms by either of their words.
type formIndex struct {
	all        []correct.Form // in order of Printed
	byPrinted  map[string]*correct.Form
	byStandard map[string][]*correct.Form
}

func indexForms(forms []correct.Form) formIndex {
	x := formIndex{forms, make(map[string]*correct.Form, len(forms)), map[string][]*correct.Form{}}
	for i := range forms {
		f := &forms[i]
		x.byPrinted[f.Printed], x.byStandard[f.Standard] = f, append(x.byStandard[f.Standard], f)
	}
	return x
}

// Thesaurus knows the words that a search should take for one: a standard word, the
// printers' spellings of it, and the OCR variants of each. Nothing rewrites by it.
type Thesaurus struct {
	find       func(variant string) (Entry, bool)
	variantsOf func(focus string) []Entry
	forms      formIndex
	keeps      func(*correct.Form) bool
	// folds has a query's glyphs read as plain letters.
	folds bool
}

// Thesaurus returns that of a policy's mappings, which it asks entries for as it goes.
// Spelling forms change no text, so every policy has them.
func (s *State) Thesaurus(policy Policy, run *RunSpellings, entries func(Reach) []Entry) Thesaurus {
	if policy == All {
		policy = Confident // A mere proposal does not make a form a variant.
	}
	return Thesaurus{
		find: func(variant string) (Entry, bool) {
			found := entries(Reach{Variants: []string{variant}})
			if len(found) == 0 {
				return Entry{}, false
			}
			return found[0], policy.Includes(found[0].Status)
		},
		variantsOf: func(focus string) []Entry {
			found := slices.DeleteFunc(entries(s.ReachTo(focus)), func(e Entry) bool { return e.Focus != focus || !policy.Includes(e.Status) })
			slices.SortFunc(found, commonestFirst)
			return found
		},
		forms: run.forms, keeps: s.keeps, folds: true,
	}
}

// Forms is Thesaurus.Forms, given the entries within run.Reach().
func (s *State) Forms(policy Policy, run *RunSpellings, reached []Entry) []correct.Form {
	return s.Thesaurus(policy, run, func(of Reach) []Entry {
		if i, ok := findVariant(reached, of.Variants[0]); ok {
			return reached[i : i+1]
		}
		return nil
	}).Forms()
}

func findVariant(sorted []Entry, variant string) (int, bool) {
	return slices.BinarySearchFunc(sorted, variant, func(e Entry, v string) int { return strings.Compare(e.Variant, v) })
}

// Thesaurus returns the release's. An older one has no spelling forms, and answers as it always did.
func (r *Release) Thesaurus() Thesaurus {
	return Thesaurus{
		find: r.Find, variantsOf: r.VariantsOf, forms: r.forms,
		keeps: func(*correct.Form) bool { return true }, folds: r.version >= spellingsVersion,
	}
}

func (t Thesaurus) focus(word string) string {
	if e, ok := t.find(word); ok {
		return e.Focus
	}
	return word
}

// stands reports whether f, which may be nil, is a spelling. One that a mapping changes is a variant instead.
func (t Thesaurus) stands(f *correct.Form) bool {
	return f != nil && t.keeps(f) && t.focus(f.Printed) == f.Printed
}

// standard follows a word that is no variant to the end of its spellings. Mappings
// can lead those in a circle, and then the circle's least word stands for all.
func (t Thesaurus) standard(word string) string {
	var path []string
	for f := t.forms.byPrinted[word]; t.stands(f); f = t.forms.byPrinted[word] {
		if at := slices.Index(path, word); at >= 0 {
			return slices.Min(path[at:])
		}
		path, word = append(path, word), t.focus(f.Standard)
	}
	return word
}

// Forms returns the spelling forms that stand, each with the word at the end of its chain, in order of Printed.
func (t Thesaurus) Forms() []correct.Form {
	var forms []correct.Form
	for _, f := range t.forms.all {
		if standard := t.standard(f.Printed); standard != f.Printed {
			forms = append(forms, correct.Form{Printed: f.Printed, Standard: standard, Count: f.Count})
		}
	}
	return forms
}

// Expansion is what a search for a type should find.
type Expansion struct {
	// Focus is the type without its misreadings, in its own spelling.
	Focus string
	// Others are all the other words to search for: the standard spelling, and then the commonest first.
	Others []string
	// Spellings are those of Others that are no misreadings.
	Spellings []string
}

// Expand returns the words that go with a type.
func (t Thesaurus) Expand(typ string) Expansion {
	x := t.expand(typ)
	plain := glyph.Fold(typ)
	if plain == typ || !t.folds {
		return x
	}
	// The model knows words in plain letters, while the text that is searched may be written as the query is.
	style, folded := glyph.StyleOf(typ), t.expand(plain)
	if x.Focus == typ && folded.Focus != plain {
		x.Focus, x.Others = inStyle(folded.Focus, style), append(x.Others, typ)
	}
	add := func(list, words []string) []string {
		for _, word := range append([]string{folded.Focus}, words...) {
			for _, written := range []string{word, inStyle(word, style)} {
				if written != x.Focus && !slices.Contains(list, written) {
					list = append(list, written)
				}
			}
		}
		return list
	}
	x.Others, x.Spellings = add(x.Others, folded.Others), add(x.Spellings, folded.Spellings)
	return x
}

func inStyle(word string, style glyph.Style) string {
	var out strings.Builder
	for _, r := range word {
		out.WriteString(style.Write(r, true))
	}
	return out.String()
}

func (t Thesaurus) expand(typ string) Expansion {
	type member struct {
		word  string
		count int64
		spelt bool
	}
	x := Expansion{Focus: t.focus(typ)}
	standard := t.standard(x.Focus)
	members := []member{{word: standard, spelt: true}}
	for i := 0; i < len(members); i++ {
		m := members[i]
		if m.spelt {
			for _, e := range t.variantsOf(m.word) {
				members = append(members, member{e.Variant, e.VariantCount, false})
			}
		}
		for _, f := range t.forms.byStandard[m.word] {
			if f.Printed != standard && t.stands(f) {
				members = append(members, member{f.Printed, f.Count, true})
			}
		}
	}
	slices.SortStableFunc(members[1:], func(a, b member) int { return cmp.Compare(b.count, a.count) })
	for _, m := range members {
		if m.word == x.Focus {
			continue
		}
		if x.Others = append(x.Others, m.word); m.spelt {
			x.Spellings = append(x.Spellings, m.word)
		}
	}
	return x
}
