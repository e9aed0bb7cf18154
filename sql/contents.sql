-- name: FindContents :many
SELECT id, sha256, encoding, text_column, reader FROM contents WHERE corpus_id = @corpus_id AND sha256 = ANY(@hashes::bytea[]);

-- name: InsertContents :copyfrom
INSERT INTO contents (corpus_id, sha256, name, encoding, text_column, format, size, text_size, data, reader)
VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10);

-- name: GetContents :many
SELECT id, name, encoding, text_column, indexed, data, reader, sha256 FROM contents WHERE id = ANY(@ids::bigint[]) ORDER BY id;

-- name: ListOutdatedContents :many
SELECT c.id, c.size FROM contents c
WHERE c.corpus_id = @corpus_id AND c.reader < @reader AND EXISTS (SELECT FROM documents d WHERE d.content_id = c.id)
ORDER BY c.id;

-- name: SetReader :exec
UPDATE contents c SET reader = @reader WHERE c.id = ANY(@ids::bigint[]) AND NOT EXISTS (
    SELECT FROM contents n
    WHERE (n.corpus_id, n.sha256, n.encoding, n.text_column, n.reader) = (c.corpus_id, c.sha256, c.encoding, c.text_column, @reader)
);

-- Returns the row with a content's bytes for another reader, and makes it if need be.
-- name: CopyContent :one
INSERT INTO contents (corpus_id, sha256, name, encoding, text_column, format, size, text_size, data, reader)
SELECT c.corpus_id, c.sha256, c.name, c.encoding, c.text_column, @format, c.size, @text_size, c.data, @reader
FROM contents c WHERE c.id = @id
ON CONFLICT ON CONSTRAINT content_unique DO UPDATE SET reader = excluded.reader
RETURNING id;

-- name: MarkIndexed :exec
UPDATE contents SET indexed = true WHERE id = ANY(@ids::bigint[]);

-- name: DeleteUnusedContents :exec
WITH gone AS (
    DELETE FROM contents c
    WHERE c.corpus_id = $1
        AND NOT EXISTS (SELECT FROM documents d WHERE d.content_id = c.id)
        AND NOT EXISTS (SELECT FROM run_contents r WHERE r.content_id = c.id)
    RETURNING c.id
)
DELETE FROM passages WHERE content_id IN (SELECT id FROM gone);
