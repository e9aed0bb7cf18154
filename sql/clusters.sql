-- With a pattern or with changed, a cluster has only the members that show it, and they are summed anew.
-- name: ListClusters :many
SELECT c.focus, c.focus_count, c.place, coalesce(n.size, c.size)::bigint AS size, coalesce(n.tokens, c.tokens)::bigint AS tokens,
    coalesce(n.worth, c.worth)::float8 AS worth, coalesce(n.pending, c.size - s.settled)::bigint AS pending
FROM ordered_clusters c
CROSS JOIN LATERAL (
    SELECT count(*) AS settled FROM decided_mappings d WHERE d.run_id = c.run_id AND d.cluster = c.focus AND d.settled
) s
LEFT JOIN LATERAL (
    SELECT count(*) AS size, sum(m.variant_count) AS tokens, sum(m.worth) AS worth,
        count(*) FILTER (WHERE (SELECT d.settled FROM decided_mappings d WHERE d.run_id = m.run_id AND d.variant = m.variant) IS NOT TRUE) AS pending
    FROM mappings m
    WHERE m.run_id = c.run_id AND m.focus = c.focus
        AND (sqlc.arg(pattern)::text = '' OR sqlc.arg(pattern) = ANY(m.patterns)) AND (m.change <> '' OR NOT sqlc.arg(changed)::boolean)
    HAVING sqlc.arg(narrowed)::boolean
) n ON true
WHERE c.run_id = sqlc.arg(run_id) AND c.ordering = sqlc.arg(ordering)::text
    AND (c.place, c.focus) > (sqlc.arg(after_place)::float8, sqlc.arg(after)::text)
    AND (strpos(c.focus, sqlc.arg(search)::text) > 0
        OR c.focus IN (SELECT m.focus FROM mappings m WHERE m.run_id = sqlc.arg(run_id) AND strpos(m.variant, sqlc.arg(search)) > 0))
    AND (NOT sqlc.arg(narrowed) OR c.focus IN (
        SELECT m.focus FROM mappings m WHERE m.run_id = sqlc.arg(run_id)
            AND (sqlc.arg(pattern) = '' OR sqlc.arg(pattern) = ANY(m.patterns)) AND (m.change <> '' OR NOT sqlc.arg(changed))))
    AND CASE WHEN coalesce(n.pending, c.size - s.settled) > 0 THEN sqlc.arg(pending)::boolean ELSE sqlc.arg(decided)::boolean END
ORDER BY c.place, c.focus LIMIT sqlc.arg(max_rows);

-- How often each word occurs: by the model if it is a focus, and else by the type list.
-- name: CountWords :many
SELECT w.word::text AS word, coalesce(
    (SELECT k.focus_count FROM clusters k WHERE k.run_id = sqlc.arg(run_id) AND k.focus = w.word COLLATE "C"),
    (SELECT t.count FROM types t WHERE t.model_run_id = sqlc.arg(model_run_id) AND t.type = w.word COLLATE "C"), 0)::bigint AS count
FROM unnest(sqlc.arg(words)::text[]) AS w (word);

-- name: DeleteClustersOfRun :exec
WITH decided AS (DELETE FROM decided_mappings d WHERE d.run_id = $1)
DELETE FROM clusters k WHERE k.run_id = $1;
