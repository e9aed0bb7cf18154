-- name: AppendDecisions :exec
WITH action AS (
    INSERT INTO actions (corpus_id, id, summary, note, reviewer, size, created_at)
    VALUES (@corpus_id, @action_id, @summary, @note, @reviewer, cardinality(@ids::bigint[]), @created_at)
    RETURNING corpus_id, id
)
INSERT INTO decisions (corpus_id, action_id, id, kind, variant, focus, proposed, pattern, min_confidence, document, start_byte, undoes)
SELECT action.corpus_id, action.id, unnest(@ids::bigint[]), unnest(@kinds::text[]), unnest(@variants::text[]),
    unnest(@foci::text[]), unnest(@proposed::text[]), unnest(@patterns::text[]), unnest(@min_confidences::float8[]),
    unnest(@documents::text[]), unnest(@starts::bigint[]), unnest(@undoes::bigint[])
FROM action;

-- name: ListDecisionsAfter :many
SELECT sqlc.embed(d), a.reviewer, a.created_at
FROM decisions d JOIN actions a ON a.corpus_id = d.corpus_id AND a.id = d.action_id
WHERE d.corpus_id = @corpus_id AND d.id > @after
ORDER BY d.id;

-- name: ListActions :many
SELECT * FROM actions
WHERE corpus_id = @corpus_id AND id < @before AND (@reviewer::text = '' OR reviewer = @reviewer)
ORDER BY id DESC LIMIT @max_rows;
