-- name: InsertPassages :copyfrom
INSERT INTO passages (segment_id, ordinal, content_id, start_byte, end_byte, start_code_point, margin, data)
VALUES ($1, $2, $3, $4, $5, $6, $7, $8);

-- Leaves out the passages of deleted documents. Content with several names
-- comes under the first.
-- name: GetPassages :many
SELECT p.segment_id, p.ordinal, p.start_byte, p.end_byte, p.start_code_point, p.margin, p.data,
    d.id AS document_id, d.name AS document
FROM (SELECT unnest(@segment_ids::bigint[]) AS segment_id, unnest(@ordinals::integer[]) AS ordinal) wanted
JOIN passages p ON p.segment_id = wanted.segment_id AND p.ordinal = wanted.ordinal
JOIN LATERAL (SELECT id, name FROM documents WHERE content_id = p.content_id ORDER BY name LIMIT 1) d ON true
ORDER BY p.segment_id, p.ordinal;

-- For each place, the passage of the named document that holds it.
-- name: GetPassagesAt :many
SELECT w.n::integer AS n, d.id AS document_id, p.start_byte, p.end_byte, p.start_code_point, p.margin, p.data
FROM (
    SELECT unnest(sqlc.arg(documents)::text[]) AS name, unnest(sqlc.arg(starts)::integer[]) AS start, generate_series(1, cardinality(sqlc.arg(starts)::integer[])) AS n
) w, LATERAL (
    SELECT id, content_id FROM documents WHERE corpus_id = sqlc.arg(corpus_id) AND name = w.name COLLATE "C" OFFSET 0
) d, LATERAL (
    SELECT * FROM passages WHERE content_id = d.content_id AND start_byte <= w.start AND w.start < end_byte LIMIT 1
) p;
