package jobs_test

import (
	"maps"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/storetest"
)

// tsvOf is Tesseract's TSV of one line. The first readers took each word for a text of its own.
func tsvOf(words ...string) string {
	tsv := "level\tpage_num\tblock_num\tpar_num\tline_num\tword_num\tleft\ttop\twidth\theight\tconf\ttext\n"
	for i, w := range words {
		tsv += "5\t1\t1\t1\t1\t" + string(rune('1'+i)) + "\t0\t0\t9\t9\t90\t" + w + "\n"
	}
	return tsv
}

// putAsFirstRelease stores a file with the columns of schema version 2, as its backups have them.
func (f *fixture) putAsFirstRelease(name, data string) {
	d := must(document.ParseStored(name, []byte(data), document.Options{}, 1))
	must(f.store.PutDocuments(f.ctx, f.id, []store.NewDocument{must(store.PrepareDocument(name, []byte("text\n"+name), document.Options{}))}))
	f.exec(`UPDATE contents SET reader = DEFAULT, sha256 = sha256($2), data = $3, size = length($2), format = $4, text_size = $5
		WHERE name = $1`, name, []byte(data), rawZstd(data), d.Format, len(d.Text))
}

// rawZstd is the stored form of fewer than 256 bytes: a zstd frame with one block that is not compressed.
func rawZstd(data string) []byte {
	block := len(data)<<3 | 1
	return append([]byte{1, 0x28, 0xb5, 0x2f, 0xfd, 0x20, byte(len(data)), byte(block), byte(block >> 8), 0}, data...)
}

func (f *fixture) texts() map[string]string {
	texts := map[string]string{}
	for doc, err := range f.store.AllDocuments(f.ctx, f.id) {
		_, d, openErr := f.store.OpenDocument(f.ctx, must(doc, err))
		if texts[doc.Name] = must(d, openErr).Text; string(d.Format) != doc.Format {
			f.Errorf("%s is listed as %s and read as %s", doc.Name, doc.Format, d.Format)
		}
	}
	return texts
}

func TestDocumentsOfAnEarlierReleaseGetTheNewReading(t *testing.T) {
	f := newFixture(t)
	box := strings.Repeat("T 20 30 32 52 0\n", 2)
	files := map[string]string{
		"same.txt": "tbe man", "again.txt": "tbe dog", "p.box": box,
		"run.tsv": tsvOf("tbe", "cat"), "again.tsv": tsvOf("tbe", "hen"), "decided.tsv": tsvOf("tbe", "cow"),
	}
	for name, data := range files {
		f.putAsFirstRelease(name, data)
	}
	overrule := review.Decision{ID: 1, Kind: review.Overrule, Document: "decided.tsv", Start: 5, Variant: "cow", Focus: "sow"}
	storetest.Decide(t, f.store, f.id, overrule)
	want := map[string]string{"same.txt": "tbe man", "again.txt": "tbe dog", "p.box": box, "run.tsv": "tbe\n\ncat", "again.tsv": "tbe\n\nhen", "decided.tsv": "tbe\n\ncow"}
	if got := f.texts(); !maps.Equal(got, want) {
		t.Fatalf("before anything happens they read %q", got)
	}
	contentOf := func(name string) int64 { return f.number(`SELECT content_id FROM documents WHERE name = $1`, name) }
	before := map[string]int64{}
	for name := range files {
		before[name] = contentOf(name)
	}

	for name, outcome := range map[string]store.Outcome{"again.txt": store.Unchanged, "again.tsv": store.Replaced} {
		doc := must(store.PrepareDocument(name, []byte(files[name]), document.Options{}))
		if got := must(f.store.PutDocuments(f.ctx, f.id, []store.NewDocument{doc})); got[0] != outcome {
			t.Errorf("adding %s again: %s, want %s", name, got[0], outcome)
		}
	}
	f.start(f.engine)
	if run := f.run(); len(must(f.store.SetAside(f.ctx, run))) > 0 || run.Revision != f.corpus().Revision {
		t.Errorf("the run set documents aside, or is behind the corpus: %+v", run)
	}
	original := maps.Clone(want)
	want["again.tsv"], want["run.tsv"], want["p.box"] = "tbe hen", "tbe cat", ""
	if got := f.texts(); !maps.Equal(got, want) {
		t.Errorf("after a run they read %q", got)
	}
	// Edits belong to a content, so other text must mean another content.
	for name := range files {
		if moved := contentOf(name) != before[name]; moved != (want[name] != original[name]) {
			t.Errorf("%s has a new content: %t", name, moved)
		}
	}
	if n := f.number(`SELECT count(*) FROM documents d JOIN contents c ON c.id = d.content_id WHERE c.reader < $1`, document.Reader); n != 1 {
		t.Errorf("%d documents are left to read again, want the decided one", n)
	}
}
