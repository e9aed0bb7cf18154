package store

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"
	"strconv"

	"github.com/jackc/pgx/v5"

	"github.com/emend-ocr/emend/internal/store/db"
)

// Load makes a new corpus of a dump, in one transaction: after any error, one
// that chunks yields included, nothing has been stored. Every row gets new ids,
// so the database may hold other corpora, or this one under another name. A
// corpus that was kept behind tokens makes this database require them too.
func (s *Store) Load(ctx context.Context, name string, info DumpInfo, chunks iter.Seq2[Rows, error]) (corpus Corpus, err error) {
	var callerErr error
	err = s.InTx(ctx, func(tx *Tx) error {
		if err := tx.checkLoadable(ctx, name, info); err != nil {
			return err
		}
		l := loader{tx: tx, name: name, ids: map[string]*idMap{}}
		for rows, err := range chunks {
			if callerErr = err; err != nil {
				return err
			}
			if err := l.load(ctx, rows); err != nil {
				return fmt.Errorf("table %s: %w", rows.Table, err)
			}
		}
		if corpus, err = l.finish(ctx, info); err != nil || !info.RequiresTokens {
			return err
		}
		return tx.q.RequireTokens(ctx)
	})
	if callerErr != nil {
		return Corpus{}, callerErr
	}
	return corpus, err
}

func (tx *Tx) checkLoadable(ctx context.Context, name string, info DumpInfo) error {
	if !corpusName.MatchString(name) {
		return Errorf(Invalid, "corpus name %q: use up to 100 letters, digits, dots, hyphens and underscores, starting with a letter or digit", name)
	}
	version, err := tx.beginCopying(ctx)
	if err != nil {
		return err
	}
	if info.SchemaVersion > version {
		return Errorf(Invalid, "it has schema version %d, from a later release of Emend: upgrade this program", info.SchemaVersion)
	}
	switch _, err := tx.q.GetCorpusByName(ctx, name); {
	case err == nil:
		return Errorf(Conflict, "corpus %q already exists", name)
	case errors.Is(err, pgx.ErrNoRows):
		return nil
	default:
		return err
	}
}

// idMap pairs the dumped ids of one table with the new ones. Both ascend.
type idMap struct{ dumped, loaded []int64 }

type loader struct {
	tx   *Tx
	name string
	ids  map[string]*idMap
}

func (l *loader) load(ctx context.Context, rows Rows) error {
	i := slices.IndexFunc(dumpedTables, func(t dumpedTable) bool { return t.name == rows.Table })
	if i < 0 {
		return Errorf(Invalid, "it does not belong to a corpus")
	}
	table := dumpedTables[i]
	if table.ids["id"] != "" {
		if err := l.drawIDs(ctx, rows); err != nil {
			return err
		}
	}
	text, err := l.rewrite(table, rows)
	if err != nil {
		return err
	}
	_, err = l.tx.Conn().PgConn().CopyFrom(ctx, bytes.NewReader(text), fmt.Sprintf("COPY %s (%s) FROM STDIN", table.name, columnList(rows.Columns)))
	return err
}

// drawIDs takes a new id from the table's sequence for each row.
func (l *loader) drawIDs(ctx context.Context, rows Rows) error {
	if l.ids[rows.Table] == nil {
		l.ids[rows.Table] = &idMap{}
	}
	m, column := l.ids[rows.Table], slices.Index(rows.Columns, "id")
	for line := range bytes.Lines(rows.Text) {
		id := int64(0)
		if fields := splitRow(line); column >= 0 && column < len(fields) {
			id, _ = strconv.ParseInt(string(fields[column]), 10, 64)
		}
		if id <= 0 || len(m.dumped) > 0 && id <= m.dumped[len(m.dumped)-1] {
			return Errorf(Invalid, "its ids are missing or out of order")
		}
		m.dumped = append(m.dumped, id)
	}
	drawn, _ := l.tx.Query(ctx, `SELECT nextval((SELECT pg_get_serial_sequence($1, 'id')::regclass)) FROM generate_series(1, $2::bigint) ORDER BY 1`,
		rows.Table, len(m.dumped)-len(m.loaded))
	var err error
	m.loaded, err = pgx.AppendRows(m.loaded, drawn, pgx.RowTo[int64])
	return err
}

func splitRow(line []byte) [][]byte {
	return bytes.Split(bytes.TrimSuffix(line, []byte{'\n'}), []byte{'\t'})
}

// rewrite gives the rows their new ids, and the corpus its name.
func (l *loader) rewrite(table dumpedTable, rows Rows) ([]byte, error) {
	owners := make([]string, len(rows.Columns))
	for i, column := range rows.Columns {
		if owners[i] = table.ids[column]; column == "corpus_id" {
			owners[i] = corporaIDs
		}
		if slices.Contains(table.blank, column) {
			return nil, Errorf(Invalid, "column %s does not belong in a backup", column)
		}
	}
	text := make([]byte, 0, len(rows.Text)+len(rows.Text)/8)
	for line := range bytes.Lines(rows.Text) {
		fields := splitRow(line)
		if len(fields) != len(rows.Columns) {
			return nil, Errorf(Invalid, "a row has %d fields for %d columns", len(fields), len(rows.Columns))
		}
		for i, field := range fields {
			switch {
			case owners[i] != "" && string(field) != `\N`:
				dumped, _ := strconv.ParseInt(string(field), 10, 64)
				id, err := l.newID(owners[i], dumped)
				if err != nil {
					return nil, err
				}
				text = strconv.AppendInt(text, id, 10)
			case table.name == "corpora" && rows.Columns[i] == "name":
				text = append(text, l.name...) // it has no character that needs escaping
			default:
				text = append(text, field...)
			}
			text = append(text, '\t')
		}
		text[len(text)-1] = '\n'
	}
	return text, nil
}

// newID translates a reference. One to a run that has been pruned only serves to
// say "before" or "after", so the nearest earlier run, or else the first, stands in.
func (l *loader) newID(table string, dumped int64) (int64, error) {
	if m := l.ids[table]; m != nil && len(m.loaded) > 0 {
		switch i, found := slices.BinarySearch(m.dumped, dumped); {
		case found:
			return m.loaded[i], nil
		case table == runIDs:
			return m.loaded[max(i-1, 0)], nil
		}
	}
	return 0, Errorf(Invalid, "a row refers to id %d of %s, which is missing", dumped, table)
}

func (l *loader) finish(ctx context.Context, info DumpInfo) (Corpus, error) {
	corpus, err := l.tx.q.GetCorpusByName(ctx, l.name)
	if errors.Is(err, pgx.ErrNoRows) {
		return corpus, Errorf(Invalid, "it holds no corpus")
	}
	if err == nil { // No backup may lead the server to a file of its own.
		err = l.tx.q.DeleteScansOnDisk(ctx, corpus.ID)
	}
	if err != nil || info.PublishedRun == 0 {
		return corpus, err
	}
	published, publishedErr := l.newID(runIDs, info.PublishedRun)
	model, modelErr := l.newID(runIDs, info.ModelRun)
	if err := errors.Join(publishedErr, modelErr); err != nil {
		return corpus, err
	}
	corpus.PublishedRunID, corpus.ModelRunID = &published, &model
	if err := l.tx.q.SetPublishedRun(ctx, db.SetPublishedRunParams{ID: corpus.ID, RunID: published, ModelRunID: model}); err != nil {
		return corpus, err
	}
	packed, err := l.tx.q.ListRunsWithBlob(ctx, db.ListRunsWithBlobParams{Kind: string(mappingsBlob), CorpusID: corpus.ID})
	for i := 0; i < len(packed) && (err == nil || CodeOf(err) == NotFound); i++ {
		err = l.tx.unpackMappings(ctx, packed[i].ID)
	}
	if err != nil && CodeOf(err) != NotFound {
		return corpus, err
	}
	return corpus, l.tx.applyAllDecisions(ctx, corpus.ID, published)
}
