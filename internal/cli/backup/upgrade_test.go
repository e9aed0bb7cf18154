package backup_test

import (
	"archive/tar"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/golang-migrate/migrate/v4"
	migratepgx "github.com/golang-migrate/migrate/v4/database/pgx/v5"
	"github.com/golang-migrate/migrate/v4/source/iofs"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/klauspost/compress/zstd"

	"github.com/emend-ocr/emend/internal/cli/backup"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/pgtest"
	"github.com/emend-ocr/emend/internal/test/storetest"
	"github.com/emend-ocr/emend/migrations"
)

var update = flag.Bool("update", false, "write the fixture of the newest schema version; never use it on one that has been released")

// The files of a fixture.
const (
	databaseFile = "database.tar.zst" // every row of every table, as COPY wrote it
	backupFile   = "backup.tar.zst"
	expectedFile = "expected.json"
)

const fixtureCorpus = "gazette"

type expectations struct {
	// Token is the secret of a token that exists only in the fixture.
	Token string `json:"token"`
	View  view   `json:"view"`
}

// TestUpgrade opens what each released schema version stored, and its backup.
func TestUpgrade(t *testing.T) {
	t.Parallel()
	files := must(fs.Glob(migrations.Files, "*.up.sql"))
	number, _, _ := strings.Cut(files[len(files)-1], "_")
	newest := fmt.Sprintf("testdata/schema-%d", must(strconv.Atoi(number)))
	if *update {
		writeFixture(t, newest)
	}
	if _, err := os.Stat(newest); err != nil {
		t.Fatalf("%v; make it with: go test ./internal/cli/backup -run TestUpgrade -update", err)
	}
	for _, dir := range must(filepath.Glob("testdata/schema-*")) {
		var want expectations
		check(t, json.Unmarshal(must(os.ReadFile(filepath.Join(dir, expectedFile))), &want))
		t.Run(filepath.Base(dir)+"/database", func(t *testing.T) {
			t.Parallel()
			url := pgtest.URL(t)
			loadDatabase(t, url, dir)
			s := must(store.Open(t.Context(), url))
			defer s.Close()
			if token := must(s.FindToken(t.Context(), want.Token)); token.Name != "curator" {
				t.Errorf("the token is %+v", token)
			}
			checkWhole(t, s, want.View)
		})
		t.Run(filepath.Base(dir)+"/backup", func(t *testing.T) {
			t.Parallel()
			s := storetest.New(t)
			must(backup.Restore(t.Context(), s, "", bytes.NewReader(must(os.ReadFile(filepath.Join(dir, backupFile))))))
			checkWhole(t, s, want.View)
		})
	}
}

// checkWhole compares the corpus with what its release saw, and then works with it.
func checkWhole(t *testing.T, s *store.Store, want view) {
	t.Helper()
	compare(t, observe(t, s, fixtureCorpus), want)
	corpus := must(s.CorpusByName(t.Context(), fixtureCorpus))
	checkRows(t, s, corpus)
	id := corpus.ID
	put(t, s, id, "new.txt", []byte("A page fram after the upgrade."))
	refresh(t, s, id, false)
	must(s.DeleteDocuments(t.Context(), id, []string{"new.txt"}))
	refresh(t, s, id, true)
	compare(t, observe(t, s, fixtureCorpus), want, "documents", "lexicons", "decisions", "actions", "releases", "release output")
}

// checkRows makes sure that no blob of mappings is left, and that the views show the run with its decisions.
func checkRows(t *testing.T, s *store.Store, corpus store.Corpus) {
	t.Helper()
	r := must(s.Review(t.Context(), corpus))
	accepted, all := storetest.Collect(t, r.Mappings(t.Context(), review.Reviewed)), storetest.Collect(t, r.Mappings(t.Context(), review.All))
	for rows, want := range map[string]int{
		"run_blobs WHERE kind = 'mappings'":                                      0,
		"emend_public.mappings WHERE corpus = 'gazette'":                         len(all),
		"emend_public.mappings WHERE status = 'accepted' AND decided_by = 'Zoë'": len(accepted),
		"emend_public.mappings WHERE variant = 'fram' AND focus = 'from'":        1,
		"emend_public.types WHERE type = 'the'":                                  1,
		"emend_public.clusters":                                                  int(must(r.Progress(t.Context())).Clusters),
		"emend_public.decisions WHERE in_force":                                  2,
		"mappings WHERE change <> '' AND run_id = " + fmt.Sprint(r.Run):          len(must(s.RunChanges(t.Context(), r.Run, []string{"new", "changed"}, "", 10_000))),
	} {
		if got := countRows(t, s, rows); got != want {
			t.Errorf("%s: %d rows, want %d", rows, got, want)
		}
	}
}

// A run whose mappings cannot be read must not keep the database from opening, and the next run replaces them.
func TestUpgradePastDamagedMappings(t *testing.T) {
	t.Parallel()
	ctx, url := t.Context(), pgtest.URL(t)
	must(loadDatabase(t, url, "testdata/schema-2").Exec(ctx, `UPDATE run_blobs SET data = substr(data, 1, 50) WHERE kind = 'mappings'`))
	s := must(store.Open(ctx, url))
	defer s.Close()
	corpus := must(s.CorpusByName(ctx, fixtureCorpus))
	if _, err := s.Review(ctx, corpus); err == nil || !strings.Contains(err.Error(), "damaged") {
		t.Errorf("the review opened with %v", err)
	}
	refresh(t, s, corpus.ID, true)
	if p := must(must(s.Review(ctx, must(s.Corpus(ctx, corpus.ID)))).Progress(ctx)); p.Variants == 0 {
		t.Error("the next run gave no mappings")
	}
}

func writeFixture(t *testing.T, dir string) {
	t.Helper()
	ctx, s := t.Context(), storetest.New(t)
	corpus := fill(t, s, fixtureCorpus)
	_, secret, err := s.CreateToken(ctx, "curator", "reviewer", &corpus.ID)
	check(t, err)
	conn := must(s.Pool().Acquire(ctx))
	defer conn.Release()
	var tables []entry
	for _, table := range ownTables(t, s) {
		var rows bytes.Buffer
		must(conn.Conn().PgConn().CopyTo(ctx, &rows, "COPY "+table+" TO STDOUT"))
		tables = append(tables, entry{table, rows.Bytes()})
	}
	check(t, os.MkdirAll(dir, 0o750))
	for name, content := range map[string][]byte{
		databaseFile: must(zstd.NewWriter(nil, zstd.WithEncoderLevel(zstd.SpeedBestCompression))).EncodeAll(tarOf(tables), nil),
		backupFile:   write(t, s, fixtureCorpus),
		expectedFile: append(must(json.MarshalIndent(expectations{secret, observe(t, s, fixtureCorpus)}, "", "  ")), '\n'),
	} {
		check(t, os.WriteFile(filepath.Join(dir, name), content, 0o600))
	}
}

// migrateTo gives an empty database the schema of an earlier release, and connects to it.
func migrateTo(t *testing.T, url string, version int) *pgx.Conn {
	t.Helper()
	config := must(pgx.ParseConfig(url))
	driver := must(migratepgx.WithInstance(stdlib.OpenDB(*config), &migratepgx.Config{}))
	migrator := must(migrate.NewWithInstance("iofs", must(iofs.New(migrations.Files, ".")), "pgx", driver))
	check(t, migrator.Migrate(uint(version)))
	check(t, errors.Join(migrator.Close()))
	conn := must(pgx.ConnectConfig(t.Context(), config))
	t.Cleanup(func() { check(t, conn.Close(context.Background())) })
	return conn
}

// loadDatabase migrates only as far as the fixture's version, and copies its rows in.
func loadDatabase(t *testing.T, url, dir string) *pgx.Conn {
	t.Helper()
	ctx, conn := t.Context(), migrateTo(t, url, must(strconv.Atoi(strings.TrimPrefix(filepath.Base(dir), "schema-"))))
	unpacker := must(zstd.NewReader(bytes.NewReader(must(os.ReadFile(filepath.Join(dir, databaseFile))))))
	defer unpacker.Close()
	for tables := tar.NewReader(unpacker); ; {
		header, err := tables.Next()
		if errors.Is(err, io.EOF) {
			break
		}
		check(t, err)
		must(conn.PgConn().CopyFrom(ctx, tables, "COPY "+header.Name+" FROM STDIN"))
	}
	must(conn.Exec(ctx, `SELECT setval(quote_ident(sequencename), 1000000) FROM pg_sequences WHERE schemaname = current_schema()`))
	return conn
}
