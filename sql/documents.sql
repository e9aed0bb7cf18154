-- name: FindDocuments :many
SELECT name, content_id, origin FROM documents WHERE corpus_id = @corpus_id AND name = ANY(@names::text[]);

-- name: UpsertDocuments :exec
INSERT INTO documents (corpus_id, name, content_id, origin, revision)
SELECT @corpus_id, unnest(@names::text[]), unnest(@content_ids::bigint[]), unnest(@origins::text[]), @revision
ON CONFLICT (corpus_id, name) DO UPDATE
SET content_id = excluded.content_id, origin = excluded.origin, revision = excluded.revision, updated_at = now();

-- A content's documents, less those with a decision on an occurrence: that is
-- an offset in the text as it was read, also in the releases that hold it.
-- name: ListUndecidedDocuments :many
SELECT d.id, d.content_id FROM documents d
WHERE d.content_id = ANY(@content_ids::bigint[])
    AND d.name NOT IN (SELECT document FROM decisions WHERE decisions.corpus_id = @corpus_id AND kind = 'overrule');

-- name: MoveDocuments :exec
UPDATE documents SET content_id = @content_id, revision = @revision, updated_at = now() WHERE id = ANY(@ids::bigint[]);

-- name: DeleteDocuments :execrows
DELETE FROM documents WHERE corpus_id = @corpus_id AND name = ANY(@names::text[]);

-- name: CountDocuments :one
SELECT count(*) FROM documents WHERE corpus_id = $1;

-- name: GetDocument :one
SELECT d.id, d.name, d.content_id, d.origin, c.format, c.size, c.sha256, c.encoding, c.text_column
FROM documents d JOIN contents c ON c.id = d.content_id
WHERE d.corpus_id = $1 AND d.id = $2;

-- name: WalkDocuments :many
SELECT d.id, d.name, d.content_id, d.origin, c.format, c.size, c.sha256, c.encoding, c.text_column
FROM documents d JOIN contents c ON c.id = d.content_id
WHERE d.corpus_id = @corpus_id AND d.name > @after
ORDER BY d.name LIMIT @page_size;

-- name: GetDocumentByName :one
SELECT d.id, d.name, d.content_id, d.origin, c.format, c.size, c.sha256, c.encoding, c.text_column
FROM documents d JOIN contents c ON c.id = d.content_id
WHERE d.corpus_id = $1 AND d.name = $2;

-- The first name of each content whose hash starts with one of some bytes.
-- name: NameContents :many
SELECT p.start::bytea AS start, coalesce((
    SELECT (SELECT min(d.name) FROM documents d WHERE d.content_id = c.id) AS name FROM contents c
    WHERE c.corpus_id = sqlc.arg(corpus_id) AND c.sha256 BETWEEN p.start AND p.start || decode(repeat('ff', 32), 'hex') ORDER BY 1 LIMIT 1
), '')::text AS name
FROM unnest(sqlc.arg(starts)::bytea[]) AS p (start);
