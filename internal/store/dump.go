package store

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"
)

// A dump is a corpus's rows in COPY's text format, which does not depend on the
// version of Postgres. The columns come from the catalogue and travel with the
// rows, so a migration that adds one with a default needs no change here. This
// SQL is put together at run time, which is why it is not in sql/.

// dumpChunkBytes is the size past which a chunk of rows is handed on.
const dumpChunkBytes = 4 << 20

// portableText pins the settings that COPY's text depends on. GMT is the one
// zone that a server knows on a machine without tzdata.
const portableText = `SET LOCAL client_encoding = 'UTF8'; SET LOCAL DateStyle = 'ISO, YMD'; SET LOCAL TimeZone = 'GMT';
	SET LOCAL bytea_output = 'hex'; SET LOCAL extra_float_digits = 3;
	SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0`

// dumpedTable says which rows of a table belong in a dump.
type dumpedTable struct {
	name string
	// filter may use @corpus, @published, @model and @lasting. A table with ids of
	// its own is ordered by them, since new ones must keep that order.
	filter string
	// ids names, for each column that holds a database-wide id, the table that gave it out.
	ids map[string]string
	// blank columns are left out, and so restored as NULL.
	blank []string
}

const (
	ofCorpus   = "corpus_id = @corpus"
	endedRuns  = "corpus_id = @corpus AND id <= @published AND state NOT IN ('queued', 'running')"
	corporaIDs = "corpora"
	contentIDs = "contents"
	segmentIDs = "segments"
	runIDs     = "runs"
)

// dumpedTables are in the order of their references. Of the runs, only the
// published one keeps its results, and one in progress leaves no trace.
var dumpedTables = []dumpedTable{
	{"corpora", "id = @corpus", map[string]string{"id": corporaIDs}, []string{"published_run_id", "model_run_id"}},
	{"resources", ofCorpus, nil, nil},
	{"contents", ofCorpus + " ORDER BY id", map[string]string{"id": contentIDs}, nil},
	{"documents", ofCorpus + " ORDER BY id", map[string]string{"id": "documents", "content_id": contentIDs}, nil},
	{"transcriptions", ofCorpus, nil, nil},
	{"scans", ofCorpus + " AND path = ''", nil, nil},
	{"actions", ofCorpus + " ORDER BY id", nil, nil},
	{"decisions", ofCorpus + " ORDER BY id", nil, nil},
	{"releases", ofCorpus + " ORDER BY id", map[string]string{"id": "releases"}, nil},
	{"release_documents", "release_id IN (SELECT id FROM releases WHERE " + ofCorpus + ")", map[string]string{"release_id": "releases"}, nil},
	{"segments", ofCorpus + " ORDER BY id", map[string]string{"id": segmentIDs}, nil},
	{
		"passages", "segment_id IN (SELECT id FROM segments WHERE " + ofCorpus + ") AND content_id IN (SELECT id FROM contents WHERE " + ofCorpus + ")",
		map[string]string{"segment_id": segmentIDs, "content_id": contentIDs}, nil,
	},
	{"postings", ofCorpus, map[string]string{"segment_id": segmentIDs}, nil},
	{"runs", endedRuns + " ORDER BY id", map[string]string{"id": runIDs, "model_run_id": runIDs}, nil},
	{"mapping_changes", "run_id IN (SELECT id FROM runs WHERE " + endedRuns + ")", map[string]string{"run_id": runIDs}, nil},
	{"run_blobs", "run_id IN (@published, @model) AND kind IN (@lasting)", map[string]string{"run_id": runIDs}, nil},
	{
		"run_contents", "model_run_id = @model AND added_by <= @published",
		map[string]string{"model_run_id": runIDs, "added_by": runIDs, "content_id": contentIDs}, []string{"removed_by"},
	},
	{"mapping_sets", "run_id = @published", map[string]string{"run_id": runIDs}, nil},
	{"mappings", "run_id = @published", map[string]string{"run_id": runIDs}, nil},
	{"clusters", "run_id = @published", map[string]string{"run_id": runIDs}, nil},
	{"types", "model_run_id = @model", map[string]string{"model_run_id": runIDs}, nil},
}

// DumpInfo describes a dump.
type DumpInfo struct {
	Corpus        string `json:"corpus"`
	SchemaVersion int64  `json:"schema_version"`
	// PublishedRun and ModelRun are ids in the dumped rows, 0 before the first run.
	PublishedRun int64 `json:"published_run"`
	ModelRun     int64 `json:"model_run"`
	// RequiresTokens says that the corpus was served only to holders of tokens.
	RequiresTokens bool `json:"requires_tokens,omitempty"`
}

// Rows are some rows of one table, each a line in COPY's text format.
type Rows struct {
	Table   string
	Columns []string
	Text    []byte
}

// Count returns the number of rows.
func (r Rows) Count() int64 { return int64(bytes.Count(r.Text, []byte{'\n'})) }

// Dump reads a corpus as it stands at one moment, without holding up its users.
// It calls begin, then visit for each chunk of rows. Visit must not keep their Text.
func (s *Store) Dump(ctx context.Context, name string, begin func(DumpInfo) error, visit func(Rows) error) error {
	var callerErr error // not the database's, so not to be given one of its codes
	err := s.InSnapshot(ctx, func(tx *Tx) error {
		corpus, err := tx.q.GetCorpusByName(ctx, name)
		if err != nil {
			return notFound(err, "there is no corpus %q", name)
		}
		info := DumpInfo{Corpus: name}
		if corpus.PublishedRunID != nil && corpus.ModelRunID != nil {
			info.PublishedRun, info.ModelRun = *corpus.PublishedRunID, *corpus.ModelRunID
		}
		if info.SchemaVersion, err = tx.beginCopying(ctx); err != nil {
			return err
		}
		if info.RequiresTokens, err = tx.q.RequiresTokens(ctx); err != nil {
			return err
		}
		if callerErr = begin(info); callerErr != nil {
			return callerErr
		}
		// COPY takes no parameters. These are numbers and this package's constants.
		values := strings.NewReplacer("@corpus", fmt.Sprint(corpus.ID), "@published", fmt.Sprint(info.PublishedRun),
			"@model", fmt.Sprint(info.ModelRun), "@lasting", "'"+strings.Join(lastingBlobs, "', '")+"'")
		for _, table := range dumpedTables {
			err := tx.dumpTable(ctx, table, values.Replace(table.filter), func(rows Rows) error {
				callerErr = visit(rows)
				return callerErr
			})
			if err != nil {
				return err
			}
		}
		return nil
	})
	if callerErr != nil {
		return callerErr
	}
	return err
}

// beginCopying readies the transaction for COPY, and returns the schema's version.
func (tx *Tx) beginCopying(ctx context.Context) (version int64, err error) {
	if _, err = tx.Exec(ctx, portableText); err == nil {
		err = tx.QueryRow(ctx, `SELECT version FROM schema_migrations`).Scan(&version)
	}
	return version, err
}

func (tx *Tx) dumpTable(ctx context.Context, table dumpedTable, filter string, visit func(Rows) error) error {
	rows, _ := tx.Query(ctx, `SELECT attname::text FROM pg_attribute
		WHERE attrelid = $1::text::regclass AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum`, table.name)
	columns, err := pgx.CollectRows(rows, pgx.RowTo[string])
	if err != nil {
		return err
	}
	columns = slices.DeleteFunc(columns, func(column string) bool { return slices.Contains(table.blank, column) })
	chunks := &rowChunker{rows: Rows{Table: table.name, Columns: columns}, visit: visit}
	statement := fmt.Sprintf("COPY (SELECT %s FROM %s WHERE %s) TO STDOUT", columnList(columns), table.name, filter)
	if _, err := tx.Conn().PgConn().CopyTo(ctx, chunks, statement); err != nil {
		return err
	}
	return chunks.flush()
}

func columnList(columns []string) string {
	quoted := make([]string, len(columns))
	for i, column := range columns {
		quoted[i] = pgx.Identifier{column}.Sanitize()
	}
	return strings.Join(quoted, ", ")
}

// rowChunker gathers COPY's output into chunks of whole rows.
type rowChunker struct {
	rows  Rows
	visit func(Rows) error
}

func (c *rowChunker) Write(p []byte) (int, error) {
	if c.rows.Text = append(c.rows.Text, p...); len(c.rows.Text) >= dumpChunkBytes && bytes.HasSuffix(p, []byte{'\n'}) {
		return len(p), c.flush()
	}
	return len(p), nil
}

func (c *rowChunker) flush() error {
	if len(c.rows.Text) == 0 {
		return nil
	}
	err := c.visit(c.rows)
	c.rows.Text = c.rows.Text[:0]
	return err
}
