-- name: CreateCorpus :one
INSERT INTO corpora (name, language, settings) VALUES ($1, $2, $3)
ON CONFLICT (name) DO NOTHING
RETURNING *;

-- name: GetCorpus :one
SELECT * FROM corpora WHERE id = $1;

-- name: GetCorpusByName :one
SELECT * FROM corpora WHERE name = $1;

-- name: ListCorpora :many
SELECT * FROM corpora ORDER BY name;

-- Orders changes of documents and of runs. It does not block rows that only
-- refer to the corpus.
-- name: LockCorpus :one
SELECT * FROM corpora WHERE id = $1 FOR NO KEY UPDATE;

-- Keeps the corpus from being deleted, and blocks nothing else.
-- name: HoldCorpus :one
SELECT id FROM corpora WHERE id = $1 FOR KEY SHARE;

-- name: LockCorpusForDeletion :one
SELECT id FROM corpora WHERE id = $1 FOR UPDATE;

-- name: ConfigureCorpus :one
UPDATE corpora SET language = $2, settings = $3 WHERE id = $1 RETURNING *;

-- name: SetSchedule :one
UPDATE corpora SET schedule_cron = $2, schedule_threshold = $3, next_run_at = $4 WHERE id = $1 RETURNING *;

-- name: ListDueCorpora :many
SELECT id FROM corpora
WHERE next_run_at <= @now::timestamptz OR (schedule_threshold > 0 AND pending_documents >= schedule_threshold)
ORDER BY id;

-- name: RaiseRevision :exec
UPDATE corpora SET revision = revision + 1, pending_documents = pending_documents + @documents WHERE id = @id;

-- name: ClearPendingDocuments :exec
UPDATE corpora SET pending_documents = 0 WHERE id = $1;

-- name: SetPublishedRun :exec
UPDATE corpora SET published_run_id = @run_id::bigint, model_run_id = @model_run_id::bigint WHERE id = @id;

-- name: DeleteCorpus :exec
WITH own_runs AS (SELECT r.id FROM runs r WHERE r.corpus_id = @corpus_id),
    a AS (DELETE FROM types WHERE model_run_id IN (SELECT id FROM own_runs)),
    b AS (DELETE FROM run_contents WHERE model_run_id IN (SELECT id FROM own_runs)),
    c AS (DELETE FROM passages WHERE segment_id IN (SELECT s.id FROM segments s WHERE s.corpus_id = @corpus_id)),
    d AS (DELETE FROM postings p WHERE p.corpus_id = @corpus_id),
    e AS (DELETE FROM mapping_changes WHERE run_id IN (SELECT id FROM own_runs)),
    g AS (DELETE FROM mappings WHERE run_id IN (SELECT id FROM own_runs)),
    h AS (DELETE FROM clusters WHERE run_id IN (SELECT id FROM own_runs)),
    i AS (DELETE FROM decided_mappings WHERE run_id IN (SELECT id FROM own_runs)),
    f AS (DELETE FROM documents o WHERE o.corpus_id = @corpus_id)
DELETE FROM corpora WHERE corpora.id = @corpus_id;

-- name: SetIIIF :one
UPDATE corpora SET iiif = $2 WHERE id = $1 RETURNING *;
