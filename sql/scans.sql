-- name: PutScans :exec
INSERT INTO scans (corpus_id, origin, name, stem, path, sha256, data)
SELECT @corpus_id, @origin, unnest(@names::text[]), unnest(@stems::text[]), unnest(@paths::text[]), unnest(@hashes::bytea[]), unnest(@data::bytea[])
ON CONFLICT (corpus_id, name) DO UPDATE SET origin = excluded.origin, path = excluded.path, sha256 = excluded.sha256, data = excluded.data
WHERE (scans.origin, scans.path, scans.sha256) <> (excluded.origin, excluded.path, excluded.sha256);

-- name: DeleteOtherScans :exec
DELETE FROM scans WHERE corpus_id = @corpus_id AND origin = @origin AND (name IN (SELECT unnest(@names::text[]))) IS NOT TRUE;

-- name: FindScans :many
SELECT name, path, sha256 FROM scans WHERE corpus_id = @corpus_id AND stem = ANY(@stems::text[]) ORDER BY name;

-- name: GetScanData :one
SELECT data FROM scans WHERE corpus_id = $1 AND name = $2;

-- name: HasScans :one
SELECT EXISTS (SELECT FROM scans WHERE corpus_id = $1);

-- name: DeleteScansOnDisk :exec
DELETE FROM scans WHERE corpus_id = $1 AND path <> '';
