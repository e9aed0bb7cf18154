-- Sums a run's mappings up into clusters and totals. Worth is added in a fixed order, so that it is the same to the last bit.
-- name: CloseMappingSet :exec
WITH made AS (
    INSERT INTO clusters (run_id, focus, focus_count, size, tokens, worth)
    SELECT sqlc.arg(run_id)::bigint, m.focus, max(m.focus_count), count(*), sum(m.variant_count), sum(m.worth ORDER BY m.variant)
    FROM mappings m WHERE m.run_id = sqlc.arg(run_id) GROUP BY m.focus
    RETURNING size, tokens
)
INSERT INTO mapping_sets (run_id, mappings, clusters, tokens)
SELECT sqlc.arg(run_id)::bigint, coalesce(sum(size), 0), count(*), coalesce(sum(tokens), 0) FROM made;

-- name: GetMappingSet :one
SELECT * FROM mapping_sets WHERE run_id = $1;

-- name: ListMappings :many
SELECT * FROM mappings
WHERE run_id = @run_id AND variant > @after::text AND (confident OR NOT @only_confident::boolean)
ORDER BY variant LIMIT @max_rows;

-- name: ListMappingVerdicts :many
SELECT variant, focus, confident, variant_count FROM mappings
WHERE run_id = @run_id AND variant > @after::text ORDER BY variant LIMIT @max_rows;

-- The lateral joins make each word one probe of an index, as in FindTypesByKey.
-- name: FindMappingsOf :many
SELECT m.* FROM unnest(sqlc.arg(variants)::text[]) AS w (word), LATERAL (
    SELECT * FROM mappings WHERE run_id = sqlc.arg(run_id) AND variant = w.word COLLATE "C" OFFSET 0
) m;

-- name: FindMappingsTo :many
SELECT m.* FROM unnest(sqlc.arg(foci)::text[]) AS w (word), LATERAL (
    SELECT * FROM mappings WHERE run_id = sqlc.arg(run_id) AND focus = w.word COLLATE "C" OFFSET 0
) m;

-- There may be thousands of parts. Their subquery is hashed, where && would compare every pair.
-- name: FindMappingsWith :many
SELECT * FROM mappings m
WHERE run_id = @run_id AND (patterns && @patterns::text[] OR parts <> '{}' AND EXISTS (
    SELECT FROM unnest(m.parts) AS p (part) WHERE (p.part IN (SELECT unnest(@parts::text[]))) IS TRUE
));

-- For each focus, so many of its commonest members that are settled, or that are not, or either.
-- name: ListMembers :many
SELECT m.* FROM (
    SELECT unnest(sqlc.arg(foci)::text[]) AS focus, unnest(sqlc.arg(settled)::boolean[]) AS settled,
        unnest(sqlc.arg(either)::boolean[]) AS either, unnest(sqlc.arg(sizes)::bigint[]) AS size
) w, LATERAL (
    SELECT k.* FROM mappings k
    WHERE k.run_id = sqlc.arg(run_id) AND k.focus = w.focus COLLATE "C"
        AND (sqlc.arg(pattern)::text = '' OR sqlc.arg(pattern) = ANY(k.patterns)) AND (k.change <> '' OR NOT sqlc.arg(changed)::boolean)
        AND (w.either OR w.settled = coalesce((SELECT d.settled FROM decided_mappings d WHERE d.run_id = k.run_id AND d.variant = k.variant), false))
    ORDER BY k.variant_count DESC, k.variant LIMIT w.size
) m;

-- name: DeleteMappingsOfRun :exec
WITH own_set AS (DELETE FROM mapping_sets s WHERE s.run_id = $1)
DELETE FROM mappings m WHERE m.run_id = $1;
