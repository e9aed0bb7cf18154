package backup_test

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"image"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/edition"
	"github.com/emend-ocr/emend/internal/jobs"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/storetest"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func put(t *testing.T, s *store.Store, corpusID int64, name string, data []byte) {
	t.Helper()
	must(s.PutDocuments(t.Context(), corpusID, []store.NewDocument{must(store.PrepareDocument(name, data, document.Options{}))}))
}

// refresh brings a corpus's published run up to date.
func refresh(t *testing.T, s *store.Store, corpusID int64, full bool) store.Run {
	t.Helper()
	engine := must(jobs.New(s, jobs.Config{Workers: 1}))
	check(t, engine.Start(t.Context()))
	defer func() { check(t, engine.Stop(context.Background())) }()
	return must(engine.Refresh(t.Context(), corpusID, full, nil))
}

// fill makes a corpus that has rows in every table: documents in two formats and
// encodings, a lexicon, a schedule, decisions, a release, a full run and an
// incremental one.
func fill(t *testing.T, s *store.Store, name string) store.Corpus {
	t.Helper()
	ctx, id := t.Context(), storetest.Corpus(t, s, name).ID
	var truth []byte
	for _, path := range must(filepath.Glob("../../../sample/ocr/*.txt")) {
		put(t, s, id, filepath.Base(path), must(os.ReadFile(path)))
		truth = append(truth, must(os.ReadFile(filepath.Join("../../../sample/truth", filepath.Base(path))))...)
	}
	put(t, s, id, "alto/page.xml", must(os.ReadFile("../../../sample/alto/page-01.xml")))
	put(t, s, id, "même.txt", must(os.ReadFile("../../../sample/ocr/page-01.txt")))
	words := must(lexicon.Read("words.txt", []byte(strings.Join(strings.Fields(string(truth)), "\n"))))
	check(t, s.PutResource(ctx, id, store.LexiconResource, store.Resource{Name: "words.txt", Data: must(words.MarshalBinary())}))
	must(s.SetSchedule(ctx, id, "0 3 29 2 *", 1000))

	storetest.Decide(t, s, id, review.Decision{Kind: review.Map, Variant: "fram", Focus: "from"}, review.Decision{Kind: review.Protect, Variant: "larkham"})
	storetest.Decide(t, s, id, review.Decision{Kind: review.Undo, Undoes: 2}, review.Decision{Kind: review.AcceptPattern, Pattern: "a→o", MinConfidence: 0.7})
	typed := string(must(os.ReadFile("../../../sample/truth/page-02.txt")))
	must(s.PutTranscription(ctx, id, store.NewTranscription{Document: must(s.DocumentByName(ctx, id, "page-02.txt")), Text: typed, Checked: true, Author: "Zoë"}))
	var picture bytes.Buffer
	check(t, png.Encode(&picture, image.NewGray(image.Rect(0, 0, 6, 10))))
	check(t, s.PutScans(ctx, id, "", source.File{Name: "alto/page.png", Data: picture.Bytes()}))
	must(s.SetIIIF(ctx, id, "https://iiif.example.org/{stem}"))
	refresh(t, s, id, true)
	put(t, s, id, "late.txt", []byte("A note fram the caf\xe9.\r\n"))
	if refresh(t, s, id, false).IsFull {
		t.Fatal("the second run is not incremental")
	}
	corpus := must(s.Corpus(ctx, id))
	e := edition.Edition{Store: s, Corpus: corpus, Review: must(s.Review(ctx, corpus)), Policy: review.Confident, MinConfidence: 0.2}
	must(e.Freeze(ctx, store.Release{Name: "first", CreatedBy: "Zoë"}))
	return must(s.Corpus(ctx, id))
}

// view is what users can see of a corpus, by subject. It leaves out database ids,
// and names each field, so that it stays the same when later releases add more.
type view map[string][]string

func (v view) add(subject string, fields ...any) {
	v[subject] = append(v[subject], strings.TrimSpace(fmt.Sprintln(fields...)))
}

func digest(data []byte) string { return fmt.Sprintf("%.8x", sha256.Sum256(data)) }

func observe(t *testing.T, s *store.Store, name string) view {
	t.Helper()
	ctx, v := t.Context(), view{}
	corpus := must(s.CorpusByName(ctx, name))
	v.add("corpus", corpus.Language, string(corpus.Settings), corpus.Revision, corpus.ScheduleCron, corpus.ScheduleThreshold, corpus.CreatedAt.UTC())
	for _, r := range must(s.Resources(ctx, corpus.ID, store.LexiconResource)) {
		var words lexicon.Lexicon
		check(t, words.UnmarshalBinary(r.Data))
		v.add("lexicons", r.Name, len(words.Words))
	}
	for name, typed := range must(s.Transcriptions(ctx, corpus.ID, "page-02.txt")) {
		v.add("transcriptions", name, digest([]byte(typed.Text)), typed.Author, typed.Checked, typed.Whole)
	}
	if scan := must(s.FindScan(ctx, corpus.ID, "alto/page.xml", []string{"page"})); scan.Name != "" {
		v.add("scans", scan.Name, digest(must(s.ScanData(ctx, corpus.ID, scan))), corpus.Iiif)
	}
	v.addReview(t, s, corpus)
	v.addResults(t, s, corpus)
	for subject, lines := range v {
		if len(lines) > 25 {
			v[subject] = append(lines[:5:5], fmt.Sprintf("%d in all: %s", len(lines), digest([]byte(strings.Join(lines, "\n")))))
		}
	}
	return v
}

func (v view) addReview(t *testing.T, s *store.Store, corpus store.Corpus) {
	ctx := t.Context()
	for _, d := range must(s.DecisionsAfter(ctx, corpus.ID, 0)) {
		v.add("decisions", d.ID, d.Action, d.Kind, d.Variant, d.Focus, d.Pattern, d.MinConfidence, d.Undoes, d.Reviewer, d.At)
	}
	for _, a := range must(s.Actions(ctx, corpus.ID, "", math.MaxInt64, 100)) {
		v.add("actions", a.ID, a.Summary, a.Note, a.Size)
	}
	info := must(s.Release(ctx, corpus.ID, "first"))
	release := edition.Edition{Store: s, Corpus: corpus, Release: must(s.OpenRelease(ctx, info.ID)), ReleaseID: info.ID}
	v.add("releases", info.Name, info.Policy, info.Mappings, digest(info.SHA256), info.CreatedBy, info.CreatedAt.UTC())
	for doc, err := range s.AllDocuments(ctx, corpus.ID) {
		check(t, err)
		original, parsed, err := s.OpenDocument(ctx, doc)
		check(t, err)
		v.add("documents", doc.Name, digest(original))
		v.add("release output", doc.Name, digest([]byte(rewrite.Apply(parsed.Text, must(release.Stored(ctx, doc))[0].Edits))))
		edits, covered, err := s.Edits(ctx, corpus, doc)
		check(t, err)
		v.add("coverage", doc.Name, covered)
		for _, e := range edits {
			v.add("edits", doc.Name, e.Start, e.End, e.Before, e.After, e.Confidence, e.Reason)
		}
	}
}

func (v view) addResults(t *testing.T, s *store.Store, corpus store.Corpus) {
	ctx, published := t.Context(), *corpus.PublishedRunID
	for _, r := range must(s.Runs(ctx, corpus.ID, 0, 100)) {
		v.add("runs", r.State, r.IsFull, r.Revision, r.NewMappings, r.ID == published, r.ID == *corpus.ModelRunID, r.CreatedAt.UTC())
		for _, c := range must(s.RunChanges(ctx, r.ID, []string{"new", "changed", "gone"}, "", 10_000)) {
			v.add("changes", c.Variant, c.Change, c.Focus)
		}
	}
	for _, m := range storetest.Collect(t, s.Mappings(ctx, published)) {
		v.add("mappings", m.Variant, m.Focus, m.VariantCount, m.Confidence, m.Confident)
	}
	for _, c := range must(s.Confusions(ctx, published)) {
		v.add("confusions", c.Pattern, c.Count)
	}
	for _, e := range must(s.TypeList(ctx, published, true)).Types() {
		v.add("cleaned types", e.Type, e.Count)
	}
	for _, row := range must(s.BrowseTypes(ctx, corpus, store.TypeQuery{ByCount: true, Limit: 10_000})) {
		v.add("types", row.Type, row.Count, row.Documents)
	}
	figures := must(s.Statistics(ctx, published))
	v.add("statistics", figures.Documents, figures.Edits)
	lines, _, err := s.Concordance(ctx, corpus.ID, "fram", "", 100)
	check(t, err)
	for _, line := range lines {
		v.add("concordance", line.Document, line.StartByte, line.Match)
	}
	// What the model says is for the code to decide, but it must load.
	must(s.Model(ctx, *corpus.ModelRunID))
}

// compare checks the subjects that want has, or only those named.
func compare(t *testing.T, got, want view, subjects ...string) {
	t.Helper()
	for subject, lines := range want {
		if (len(subjects) == 0 || slices.Contains(subjects, subject)) && !slices.Equal(got[subject], lines) {
			t.Errorf("%s:\n got %q\nwant %q", subject, got[subject], lines)
		}
	}
}
