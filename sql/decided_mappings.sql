-- Orders a corpus's decisions among themselves and against the publishing of its runs, and blocks nothing else.
-- name: LockReview :exec
SELECT pg_advisory_xact_lock(hashtextextended('emend review ' || sqlc.arg(corpus_id)::bigint, 0));

-- name: InsertDecidedMappings :copyfrom
INSERT INTO decided_mappings (run_id, variant, cluster, focus, variant_count, focus_count, distance, kind, confidence, patterns, evidence, status, settled, decision_id)
VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14);

-- name: DeleteDecidedMappings :exec
DELETE FROM decided_mappings WHERE ctid = ANY(ARRAY(
    SELECT (SELECT d.ctid FROM decided_mappings d WHERE d.run_id = sqlc.arg(run_id) AND d.variant = w.word COLLATE "C")
    FROM unnest(sqlc.arg(variants)::text[]) AS w (word)
));

-- name: SumSettled :one
SELECT coalesce(sum(s.variants), 0)::bigint AS variants, coalesce(sum(s.tokens), 0)::bigint AS tokens,
    count(*) FILTER (WHERE s.variants = (SELECT k.size FROM clusters k WHERE k.run_id = sqlc.arg(run_id) AND k.focus = s.cluster)) AS clusters
FROM (
    SELECT d.cluster, count(*) AS variants, sum(d.variant_count) AS tokens FROM decided_mappings d
    WHERE d.run_id = sqlc.arg(run_id) AND d.settled AND d.cluster <> '' GROUP BY d.cluster
) s;
