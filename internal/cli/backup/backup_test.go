package backup_test

import (
	"archive/tar"
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/klauspost/compress/zstd"

	"github.com/emend-ocr/emend/internal/cli/backup"
	"github.com/emend-ocr/emend/internal/jobs"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/storetest"
)

// notInBackups are the tables whose rows a backup leaves out on purpose.
var notInBackups = []string{"tokens", "closure", "uploads", "run_steps"}

// ownTables lists Emend's tables, each after those that it refers to.
func ownTables(t *testing.T, s *store.Store) []string {
	t.Helper()
	rows, _ := s.Pool().Query(t.Context(), `SELECT relname::text FROM pg_class
		WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r'
			AND relname NOT LIKE 'river%' AND relname <> 'schema_migrations' ORDER BY oid`)
	return must(pgx.CollectRows(rows, pgx.RowTo[string]))
}

func countRows(t *testing.T, s *store.Store, table string) (n int) {
	t.Helper()
	check(t, s.Pool().QueryRow(t.Context(), "SELECT count(*) FROM "+table).Scan(&n))
	return n
}

func write(t *testing.T, s *store.Store, corpus string) []byte {
	t.Helper()
	var file bytes.Buffer
	must(backup.Write(t.Context(), s, corpus, &file))
	return file.Bytes()
}

func TestARestoredCorpusIsTheSame(t *testing.T) {
	t.Parallel()
	ctx, from, to := t.Context(), storetest.New(t), storetest.New(t)
	original := fill(t, from, "gazette")
	want := observe(t, from, "gazette")
	for _, subject := range []string{"mappings", "edits", "concordance", "changes", "decisions", "transcriptions", "scans"} {
		if len(want[subject]) == 0 {
			t.Fatalf("the corpus has no %s to compare", subject)
		}
	}
	must(must(jobs.New(from, jobs.Config{})).Request(ctx, original.ID, true)) // a run in progress stays behind
	put(t, from, storetest.Corpus(t, from, "other").ID, "other.txt", []byte("fram elsewhere"))
	file := write(t, from, "gazette")

	summary := must(backup.Restore(ctx, to, "", bytes.NewReader(file)))
	if got := summary.String(); got != "corpus gazette: 18 documents, 4 decisions, 1 release and its published run" {
		t.Errorf("the summary is %q", got)
	}
	compare(t, observe(t, to, "gazette"), want)
	for _, table := range ownTables(t, to) {
		if empty := countRows(t, to, table) == 0; empty != slices.Contains(notInBackups, table) {
			t.Errorf("table %s is empty: %v. Should backups hold it?", table, empty)
		}
	}

	// Beside its twin, every id has to change.
	must(backup.Restore(ctx, to, "copy", bytes.NewReader(file)))
	check(t, to.DeleteCorpus(ctx, must(to.CorpusByName(ctx, "gazette")).ID))
	compare(t, observe(t, to, "copy"), want)

	restored := must(to.CorpusByName(ctx, "copy"))
	if run := refresh(t, to, restored.ID, false); run.ID != *restored.PublishedRunID {
		t.Errorf("the restored corpus needed run %d", run.ID)
	}
	put(t, to, restored.ID, "later.txt", []byte("One more fram the press."))
	if refresh(t, to, restored.ID, false).IsFull {
		t.Error("the next run could not use the restored model")
	}
	compare(t, observe(t, to, "copy"), want, "decisions", "releases")
}

func TestLargeDocumentsBeforeAnyRun(t *testing.T) {
	t.Parallel()
	ctx, s := t.Context(), storetest.New(t)
	id, rng := storetest.Corpus(t, s, "big").ID, rand.New(rand.NewPCG(1, 1))
	pages := map[string][]byte{}
	for _, name := range []string{"a.txt", "b.txt", "c.txt"} { // together they take more than one chunk
		page := make([]byte, 2<<20)
		for i := range page {
			page[i] = "abcdefghijklmnopqrstuvwxyz \n"[rng.IntN(28)]
		}
		pages[name] = page
		put(t, s, id, name, page)
	}
	if summary := must(backup.Restore(ctx, s, "copy", bytes.NewReader(write(t, s, "big")))); summary.Published || summary.Documents != 3 {
		t.Errorf("got %+v", summary)
	}
	for doc, err := range s.AllDocuments(ctx, must(s.CorpusByName(ctx, "copy")).ID) {
		check(t, err)
		if bytes.Equal(must(must(s.Content(ctx, doc)).Original()), pages[doc.Name]) {
			delete(pages, doc.Name)
		}
	}
	if len(pages) > 0 {
		t.Errorf("%d documents did not come back", len(pages))
	}
}

// edited changes a backup's content under sound compression, which leaves only
// its own checksum to notice.
func edited(file []byte, old, replacement string) []byte {
	unpacker := must(zstd.NewReader(nil))
	defer unpacker.Close()
	plain := bytes.Replace(must(unpacker.DecodeAll(file, nil)), []byte(old), []byte(replacement), 1)
	return must(zstd.NewWriter(nil)).EncodeAll(plain, nil)
}

func TestABadBackupChangesNothing(t *testing.T) {
	t.Parallel()
	ctx, s := t.Context(), storetest.New(t)
	put(t, s, storetest.Corpus(t, s, "small").ID, "page.txt", []byte("Two words"))
	file := write(t, s, "small")
	flipped := bytes.Clone(file)
	flipped[len(file)-2] ^= 1
	for name, c := range map[string]struct {
		file       []byte
		name, want string
	}{
		"empty":          {nil, "new", "not an Emend backup"},
		"text":           {[]byte("variant\tfocus\n"), "new", "not an Emend backup"},
		"another tar":    {edited(file, `"emend backup"`, `"other backup"`), "new", "not an Emend backup"},
		"cut short":      {file[:len(file)/2], "new", "damaged"},
		"last bytes":     {flipped, "new", "damaged"},
		"a changed name": {edited(file, "page.txt", "cage.txt"), "new", "checksum is wrong"},
		"a broken row":   {edited(file, "\tpage.txt", " page.txt"), "new", "checksum is wrong"},
		"later format":   {edited(file, `"version": 1`, `"version": 9`), "new", "later release"},
		"later schema":   {edited(file, `  "schema_version": `, `"schema_version":999`), "new", "later release"},
		"name in use":    {file, "", "already exists"},
		"bad name":       {file, "a\tb", "corpus name"},
	} {
		if _, err := backup.Restore(ctx, s, c.name, bytes.NewReader(c.file)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", name, err, c.want)
		}
		if _, err := backup.Check(ctx, bytes.NewReader(c.file)); (err == nil) != bytes.Equal(c.file, file) {
			t.Errorf("%s: Check gave %v", name, err)
		}
	}
	if countRows(t, s, "corpora")+countRows(t, s, "contents")+countRows(t, s, "documents") != 3 {
		t.Error("a failed restore left rows behind")
	}
}

func TestWriteReportsItsOwnErrors(t *testing.T) {
	t.Parallel()
	s := storetest.New(t)
	storetest.Corpus(t, s, "empty")
	if _, err := backup.Write(t.Context(), s, "missing", io.Discard); store.CodeOf(err) != store.NotFound {
		t.Errorf("a missing corpus gave %v", err)
	}
	reader, writer := io.Pipe()
	full := errors.New("the disk is full")
	check(t, reader.CloseWithError(full))
	if _, err := backup.Write(t.Context(), s, "empty", writer); !errors.Is(err, full) {
		t.Errorf("a failing file gave %v", err)
	}
}

type entry struct {
	name    string
	content []byte
}

func tarOf(entries []entry) []byte {
	var file bytes.Buffer
	archive := tar.NewWriter(&file)
	for _, e := range entries {
		_ = archive.WriteHeader(&tar.Header{Name: e.name, Size: int64(len(e.content)), Mode: 0o600})
		must(archive.Write(e.content))
	}
	_ = archive.Close()
	return file.Bytes()
}

func FuzzCheck(f *testing.F) {
	manifest := `{"format": "emend backup", "version": 1}`
	f.Add(tarOf([]entry{{"manifest.json", []byte(manifest)}, {"documents/1.tsv", []byte("id\n1\n")}, {"sha256", []byte("0\n")}}))
	packer := must(zstd.NewWriter(nil))
	f.Fuzz(func(t *testing.T, plain []byte) {
		if _, err := backup.Check(t.Context(), bytes.NewReader(packer.EncodeAll(plain, nil))); err == nil {
			t.Fatal("a backup with a made-up checksum passed")
		}
	})
}
