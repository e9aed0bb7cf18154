-- What the API reads of the published run, a page at a time.

-- name: ListTypesByCount :many
SELECT type, count, documents FROM types
WHERE model_run_id = @model_run_id AND (count, type) < (@before_count::bigint, @before_type::text)
    AND count BETWEEN @min_count::bigint AND @max_count::bigint AND strpos(type, @search::text) > 0
ORDER BY count DESC, type DESC LIMIT @max_rows;

-- name: ListTypesByName :many
SELECT type, count, documents FROM types
WHERE model_run_id = @model_run_id AND type > @after::text
    AND count BETWEEN @min_count::bigint AND @max_count::bigint AND strpos(type, @search::text) > 0
ORDER BY type LIMIT @max_rows;

-- The lateral join makes each key one probe of the index. Left to itself, the
-- planner may scan a run that was loaded after the table was last analysed.
-- name: FindTypesByKey :many
SELECT t.type, t.count, t.documents
FROM unnest(sqlc.arg(keys)::bigint[]) AS k (key), LATERAL (
    SELECT type, count, documents FROM types WHERE model_run_id = sqlc.arg(model_run_id) AND anagram_key = k.key OFFSET 0
) t;

-- A run that is not done may have rows already, but has changed nothing.
-- name: ListMappingChanges :many
SELECT variant, change, focus, old_focus, tokens FROM mapping_changes
WHERE run_id = (SELECT r.id FROM runs r WHERE r.id = @run_id AND r.state = 'done') AND variant > @after::text AND change = ANY(@changes::text[])
ORDER BY variant LIMIT @max_rows;

-- name: BrowseDocuments :many
SELECT d.id, d.name, c.format, c.size, c.sha256,
    coalesce(r.tokens, 0)::bigint AS tokens, coalesce(r.edit_count, 0)::bigint AS edits,
    coalesce(r.edit_count::float8 / nullif(r.tokens, 0), 0)::float8 AS noise,
    coalesce(r.errors_before, 0)::float8 AS errors_before, coalesce(r.errors_after, 0)::float8 AS errors_after,
    ((SELECT true FROM transcriptions t WHERE t.corpus_id = d.corpus_id AND t.document = d.name) IS NOT NULL)::boolean AS transcribed,
    0::float8 AS weight
FROM documents d JOIN contents c ON c.id = d.content_id
LEFT JOIN run_contents r ON r.model_run_id = @model_run_id AND r.content_id = d.content_id AND r.added_by <= @run_id
WHERE d.corpus_id = @corpus_id AND d.name >= @first::text AND d.name <> @after::text
    AND strpos(lower(d.name), lower(sqlc.arg(search)::text COLLATE "C")) > 0
ORDER BY d.name LIMIT @max_rows;

-- By edits for each token, or by estimated errors. The added tokens keep a page of three words from being the worst.
-- name: BrowseDocumentsByWeight :many
SELECT d.id, d.name, c.format, c.size, c.sha256, d.tokens, d.edits, d.noise, d.errors_before, d.errors_after,
    ((SELECT true FROM transcriptions t WHERE t.corpus_id = c.corpus_id AND t.document = d.name) IS NOT NULL)::boolean AS transcribed, d.weight
FROM (
    SELECT * FROM (
        SELECT d.id, d.name, d.content_id, coalesce(r.tokens, 0)::bigint AS tokens, coalesce(r.edit_count, 0)::bigint AS edits,
            coalesce(r.edit_count::float8 / nullif(r.tokens, 0), 0)::float8 AS noise,
            coalesce(r.errors_before, 0)::float8 AS errors_before, coalesce(r.errors_after, 0)::float8 AS errors_after,
            coalesce(CASE WHEN sqlc.arg(by_errors)::boolean THEN r.errors_after / (r.tokens + 20) ELSE r.edit_count::float8 / nullif(r.tokens, 0) END, 0)::float8 AS weight
        FROM documents d
        LEFT JOIN run_contents r ON r.model_run_id = @model_run_id AND r.content_id = d.content_id AND r.added_by <= @run_id
        WHERE d.corpus_id = @corpus_id AND strpos(lower(d.name), lower(sqlc.arg(search)::text COLLATE "C")) > 0
    ) listed
    WHERE (-weight, name) > (-(sqlc.arg(after_weight)::float8), @after::text)
    ORDER BY weight DESC, name LIMIT @max_rows
) d JOIN contents c ON c.id = d.content_id
ORDER BY d.weight DESC, d.name;

-- name: CountRunsByState :many
SELECT state, count(*) FROM runs GROUP BY state;

-- name: IsContentInModel :one
SELECT EXISTS (SELECT FROM run_contents WHERE model_run_id = $1 AND content_id = $2 AND added_by = model_run_id AND error = '');

-- name: FindDocumentHolding :one
SELECT d.id, c.reader FROM contents c JOIN documents d ON d.content_id = c.id
WHERE c.corpus_id = @corpus_id AND c.sha256 = @sha256 AND c.format = @format AND c.encoding = @encoding AND c.text_column = @text_column
ORDER BY d.name = @name DESC, d.name LIMIT 1;
