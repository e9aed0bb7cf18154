-- Covers the corpus's present contents that the model run does not cover yet.
-- name: CoverContents :exec
INSERT INTO run_contents (model_run_id, content_id, added_by)
SELECT DISTINCT @model_run_id::bigint, d.content_id, @run_id::bigint FROM documents d
WHERE d.corpus_id = @corpus_id
    AND NOT EXISTS (SELECT FROM run_contents r WHERE r.model_run_id = @model_run_id AND r.content_id = d.content_id);

-- name: MarkRemovedContents :exec
UPDATE run_contents r SET removed_by = @run_id::bigint
WHERE r.model_run_id = @model_run_id AND NOT EXISTS (SELECT FROM documents d WHERE d.content_id = r.content_id);

-- Takes back what incremental runs that failed or were cancelled had begun.
-- name: UncoverUnpublished :exec
WITH added AS (DELETE FROM run_contents a WHERE a.model_run_id = @model_run_id AND a.added_by > @published_run_id)
UPDATE run_contents r SET removed_by = NULL
WHERE r.model_run_id = @model_run_id AND r.removed_by IS NOT NULL AND r.added_by <= @published_run_id;

-- name: MeasureDrift :one
SELECT coalesce(sum(c.text_size), 0)::bigint AS bytes, count(*) FILTER (WHERE r.error <> '') AS set_aside
FROM contents c LEFT JOIN run_contents r ON r.model_run_id = @model_run_id AND r.content_id = c.id
WHERE c.corpus_id = @corpus_id AND (r.content_id IS NULL) = EXISTS (SELECT FROM documents d WHERE d.content_id = c.id);

-- The contents that a run adds, or else those that it removes.
-- name: ListRunContents :many
SELECT r.content_id, c.size, c.text_size, r.added_by, r.strikes
FROM run_contents r JOIN contents c ON c.id = r.content_id
WHERE r.model_run_id = @model_run_id AND r.content_id BETWEEN @first AND @last AND r.error = ''
    AND CASE WHEN @removed::boolean THEN r.removed_by ELSE r.added_by END = @run_id::bigint
ORDER BY r.content_id;

-- name: SetEdits :exec
UPDATE run_contents r SET tokens = v.tokens, edit_count = v.edit_count, edits = v.edits, errors_before = v.errors_before, errors_after = v.errors_after
FROM (SELECT unnest(@content_ids::bigint[]) AS content_id, unnest(@tokens::bigint[]) AS tokens,
    unnest(@edit_counts::bigint[]) AS edit_count, unnest(@edits::bytea[]) AS edits,
    unnest(@errors_before::float8[]) AS errors_before, unnest(@errors_after::float8[]) AS errors_after) v
WHERE r.model_run_id = @model_run_id AND r.content_id = v.content_id;

-- name: GetEdits :many
SELECT content_id, edits, error FROM run_contents
WHERE model_run_id = @model_run_id AND content_id = ANY(@content_ids::bigint[]) AND added_by <= @run_id;

-- name: SetContentAside :exec
UPDATE run_contents SET error = $3 WHERE model_run_id = $1 AND content_id = $2;

-- name: SetStrikes :exec
UPDATE run_contents SET strikes = $3 WHERE model_run_id = $1 AND content_id = $2;

-- name: ListSetAside :many
SELECT d.name, r.error FROM run_contents r JOIN documents d ON d.content_id = r.content_id
WHERE r.model_run_id = @model_run_id AND r.added_by <= @run_id AND r.error <> ''
ORDER BY d.name LIMIT 1000;

-- name: DeleteRemovedContents :exec
DELETE FROM run_contents WHERE model_run_id = @model_run_id AND removed_by = @run_id::bigint;

-- name: SumRunContents :one
SELECT count(*) AS documents, coalesce(sum(edit_count), 0)::bigint AS edits, coalesce(sum(tokens), 0)::bigint AS tokens,
    coalesce(sum(errors_before::numeric), 0)::float8 AS errors_before, coalesce(sum(errors_after::numeric), 0)::float8 AS errors_after
FROM run_contents WHERE model_run_id = $1 AND error = '';

-- The added tokens keep a page of three words from coming first.
-- name: ListNoisiest :many
SELECT (SELECT min(d.name) FROM documents d WHERE d.content_id = r.content_id)::text AS name, r.tokens, r.edit_count AS edits
FROM run_contents r
WHERE r.model_run_id = $1 AND r.edit_count > 0 AND EXISTS (SELECT FROM documents d WHERE d.content_id = r.content_id)
ORDER BY r.edit_count::float8 / (r.tokens + 20) DESC, r.content_id LIMIT 20;

-- name: DeleteContentsOfRun :exec
DELETE FROM run_contents WHERE model_run_id = $1;

-- name: SumTextBytes :one
SELECT coalesce(sum(c.text_size), 0)::bigint FROM run_contents r JOIN contents c ON c.id = r.content_id WHERE r.model_run_id = $1;

-- A sample of the pages that a person could transcribe in one sitting, drawn by their hashes.
-- name: SampleContents :many
SELECT (SELECT min(d.name) FROM documents d WHERE d.content_id = r.content_id)::text AS name, r.tokens, r.errors_after, r.edits
FROM run_contents r JOIN contents c ON c.id = r.content_id
WHERE r.model_run_id = @model_run_id AND r.error = '' AND r.tokens BETWEEN @least_tokens::bigint AND @most_tokens::bigint
    AND EXISTS (SELECT FROM documents d WHERE d.content_id = r.content_id)
ORDER BY c.sha256 LIMIT @max_rows;
