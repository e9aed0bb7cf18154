package correct

import (
	"cmp"
	"slices"
	"sort"

	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/evaluate"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/transcription"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

// Transcribed is a page that a person has corrected.
type Transcribed struct {
	Name, OCR, Text string
	// Whole says that the text is known to be of all the page.
	Whole bool
}

// exercise is transcribed text to decode, with the pieces in it.
type exercise struct {
	text   string
	pieces []piece
	edits  []rewrite.Edit // that the model makes unaided, by default
}

// piece is a few hundred transcribed words.
type piece struct {
	transcription.Piece
	// group is what is left out at once: a page, or a piece where there are few pages.
	group int32
	judge *evaluate.Judge
}

// pieceOver returns the piece that holds a stretch, or nil.
func (e *exercise) pieceOver(start, end int) *piece {
	i := sort.Search(len(e.pieces), func(i int) bool { return e.pieces[i].End > start })
	if i == len(e.pieces) || start < e.pieces[i].Start || end > e.pieces[i].End {
		return nil
	}
	return &e.pieces[i]
}

// faithful aligns the pages, and leaves out those that must teach nothing, with a warning for each.
func (m *Model) faithful(pages []Transcribed) (aligned []*transcription.Alignment, warnings []Warning) {
	var all transcription.Respelling
	respellings := make([]transcription.Respelling, len(pages))
	for i, p := range pages {
		a := transcription.Align(p.OCR, p.Text, p.Whole)
		aligned, respellings[i] = append(aligned, a), a.Respelling(m.mayModernise)
		all.Merge(respellings[i])
	}
	for i, p := range pages {
		if warning := respellings[i].Modernises(all); warning != "" {
			aligned[i], warnings = nil, append(warnings, Warning{p.Name, warning})
		}
	}
	return slices.DeleteFunc(aligned, func(a *transcription.Alignment) bool { return a == nil || a.Covered == 0 }), warnings
}

// mayModernise reports a reading that the corpus prefers to a word which a lexicon prefers.
func (m *Model) mayModernise(read, transcribed string) bool {
	word := func(typ string) *variants.Word { return &m.types.Words[max(m.types.Lookup(typ), variants.Unknown)] }
	old, modern := word(read), word(transcribed)
	if !m.types.HasLexicon() {
		return old.Count > 1+2*modern.Count
	}
	return old.Count > modern.Count && modern.Valid && modern.Background > old.Background
}

// exercisesOf cuts pages into exercises, and draws as many as are learnt from. It returns the number of groups too.
func exercisesOf(pages []*transcription.Alignment) (list []exercise, groups int32) {
	words := 0
	for _, a := range pages {
		words += a.Covered
	}
	for _, a := range pages {
		list = append(list, cut(a.OCR(), a.Pieces(min(words/tuning.LessonGroups+1, tuning.PieceWords)))...)
	}
	lot := func(e exercise) float64 { return ngram.Key(len(e.text)).Text(e.text[:min(len(e.text), 64)]).Lot() }
	slices.SortStableFunc(list, func(a, b exercise) int { return cmp.Compare(lot(a), lot(b)) })
	for i, left := 0, tuning.LessonWords; i < len(list); i++ {
		for _, p := range list[i].pieces {
			left -= len(p.Pairs)
		}
		if left <= 0 {
			list = list[:i+1]
		}
	}
	for _, e := range list {
		for k := range e.pieces {
			p := &e.pieces[k]
			if k == 0 || len(list) < tuning.LessonGroups {
				groups++
			}
			p.group, p.judge = groups-1, evaluate.NewJudge(e.text[p.Start:p.End], p.Printed)
		}
	}
	return list, groups
}

// cut keeps a page whole, since its passages are judged by all their words. Of a long document it takes only what was transcribed.
func cut(text string, pieces []transcription.Piece) (list []exercise) {
	for len(pieces) > 0 {
		n, within := len(pieces), typelist.Span{End: len(text)}
		if len(text) > tuning.ExerciseBytes {
			n = max(sort.Search(n, func(i int) bool { return pieces[i].End-pieces[0].Start > tuning.ExerciseBytes }), 1)
			within = typelist.Span{Start: pieces[0].Start, End: pieces[n-1].End}
		}
		e := exercise{text: text[within.Start:within.End]}
		for _, p := range pieces[:n] {
			p.Start, p.End = p.Start-within.Start, p.End-within.Start
			for k := range p.Pairs {
				p.Pairs[k].Start, p.Pairs[k].End = p.Pairs[k].Start-within.Start, p.Pairs[k].End-within.Start
			}
			e.pieces = append(e.pieces, piece{Piece: p})
		}
		list, pieces = append(list, e), pieces[n:]
	}
	return list
}
