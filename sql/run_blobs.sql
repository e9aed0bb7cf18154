-- name: InsertBlobChunk :exec
INSERT INTO run_blobs (run_id, kind, shard, chunk, data) VALUES ($1, $2, $3, $4, $5);

-- name: GetBlob :many
SELECT data FROM run_blobs WHERE run_id = $1 AND kind = $2 AND shard = $3 ORDER BY chunk;

-- name: ListBlobShards :many
SELECT shard FROM run_blobs WHERE run_id = $1 AND kind = $2 AND chunk = 0 ORDER BY shard;

-- name: DeleteBlobsExcept :exec
DELETE FROM run_blobs WHERE run_id = @run_id AND kind <> ALL(@kinds::text[]);

-- The published runs come first.
-- name: ListRunsWithBlob :many
SELECT r.id, r.corpus_id FROM run_blobs b JOIN runs r ON r.id = b.run_id JOIN corpora c ON c.id = r.corpus_id
WHERE b.kind = @kind AND b.chunk = 0 AND (@corpus_id::bigint = 0 OR r.corpus_id = @corpus_id)
ORDER BY r.id = c.published_run_id DESC, r.id;

-- name: DeleteBlob :execrows
DELETE FROM run_blobs WHERE run_id = $1 AND kind = $2;
