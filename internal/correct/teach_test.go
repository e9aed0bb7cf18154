package correct

import (
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/evaluate"
)

func transcribed(ocr, truth []string) (pages []Transcribed) {
	for i := range ocr {
		pages = append(pages, Transcribed{Name: "page", OCR: ocr[i], Text: truth[i]})
	}
	return pages
}

func TestTranscriptionsTeachWhatTheCorpusCannotShow(t *testing.T) {
	// The name is misread wherever it stands, and no lexicon has it.
	clean, pages := cleanPages(), misread(noisyPages(), 1, "Larkham", "Lurkham")
	unaided := build(t, pages, Input{Lexicon: wordList()})
	taught := travel(t, build(t, pages, Input{Lexicon: wordList(), Transcribed: transcribed(pages[:12], clean)}), new(Model))
	_, before := wrongLines(t, unaided, pages[12:], clean[12:])
	_, after := wrongLines(t, taught, pages[12:], clean[12:])
	if before < 30 || after > before/5 {
		t.Errorf("%d lines are wrong unaided, and %d taught", before, after)
	}
	teaching := taught.Teaching()
	if m := teaching.Measured; !teaching.Used || m.Pages != 12 || m.After.High >= m.Before.Low || m.After.Value >= m.Unaided.Value {
		t.Errorf("measured %+v", teaching)
	}
	for _, e := range edits(t, taught, "Mr. Lurkham said that the ships and boats had been seen.", Options{}) {
		if e.After != "Larkham" || !strings.Contains(e.Reason, "transcri") {
			t.Errorf("got %+v", e)
		}
	}
}

func TestLessonsThatDoNotHelpAreDropped(t *testing.T) {
	clean := cleanPages()
	m := build(t, clean, Input{Lexicon: wordList(), Transcribed: transcribed(clean[:6], clean)})
	if teaching := m.Teaching(); teaching.Used || teaching.Measured.Words == 0 || teaching.Measured.After.High == 0 {
		t.Errorf("got %+v", teaching)
	}
}

func TestModernSpellingIsNamedAndNotLearnt(t *testing.T) {
	modern := cleanPages()
	old := misread(modern, 1, "said", "sayd", "winter", "wynter", "ships", "shyps", "office", "offyce", "with", "wyth", "chairman", "chayrman")
	m := build(t, old, Input{Lexicon: wordList(), Transcribed: transcribed(old[:6], modern)})
	if warnings := m.Teaching().Warnings; len(warnings) != 6 || !strings.Contains(warnings[0].Text, "modernise") || m.Teaching().Used {
		t.Errorf("got %+v", m.Teaching())
	}
}

func TestEstimatesRiseWithTheNoise(t *testing.T) {
	m, clean := build(t, noisyPages(), Input{Lexicon: wordList()}), strings.Join(cleanPages()[:3], "")
	var last Estimate
	for _, share := range []float64{0, 0.1, 0.4} {
		var e Estimate
		var s evaluate.Score
		text := misread([]string{clean}, share, "h", "li", "m", "rn", "e", "c")[0]
		s.Add(text, clean, corrected(t, m, text, Options{Estimate: &e}))
		if errors := float64(s.WordErrorsBefore); e.Before <= last.Before || e.After > e.Before || e.Before < errors/2 || e.Before > 2*errors+10 {
			t.Errorf("with %.0f errors the estimate is %+v", errors, e)
		}
		last = e
	}
}
