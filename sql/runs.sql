-- A second request joins the run that already waits.
-- name: QueueRun :one
INSERT INTO runs (corpus_id, trigger, is_full) VALUES ($1, $2, $3)
ON CONFLICT (corpus_id, state) WHERE state IN ('queued', 'running')
DO UPDATE SET is_full = runs.is_full OR excluded.is_full
RETURNING *;

-- name: StartQueuedRun :one
UPDATE runs SET state = 'running', started_at = clock_timestamp(), stage = 'plan', steps_total = 1
WHERE runs.corpus_id = $1 AND runs.state = 'queued'
    AND NOT EXISTS (SELECT FROM runs r WHERE r.corpus_id = $1 AND r.state = 'running')
RETURNING *;

-- name: ListStartableCorpora :many
SELECT corpus_id FROM runs WHERE state IN ('queued', 'running') GROUP BY corpus_id HAVING bool_and(state = 'queued');

-- name: ListActiveRuns :many
SELECT * FROM runs WHERE corpus_id = $1 AND state IN ('queued', 'running') ORDER BY id;

-- name: FilterRunning :many
SELECT id FROM runs WHERE id = ANY(@ids::bigint[]) AND state = 'running';

-- name: GetRun :one
SELECT * FROM runs WHERE corpus_id = $1 AND id = $2;

-- name: ListRuns :many
SELECT * FROM runs WHERE corpus_id = @corpus_id AND (id < @before OR @before::bigint = 0) ORDER BY id DESC LIMIT @page_size;

-- name: GetRunStatistics :one
SELECT statistics FROM runs WHERE id = $1 AND statistics IS NOT NULL;

-- name: PlanRun :exec
UPDATE runs SET is_full = $2, model_run_id = $3, revision = $4, fingerprint = $5, model_bytes = $6, drift_bytes = $7
WHERE id = $1;

-- name: SetRunLanguages :exec
UPDATE runs SET language = $2, languages = $3, lacks_pack = $4, missing_packs = $5, notes = $6 WHERE id = $1;

-- name: CountStep :one
UPDATE runs SET steps_done = steps_done + 1 WHERE id = $1 AND state = 'running' AND stage = $2 RETURNING *;

-- name: BeginStage :exec
UPDATE runs SET stage = $2, steps_done = 0, steps_total = $3 WHERE id = $1;

-- name: SetRunResults :exec
UPDATE runs SET new_mappings = $2, changed_mappings = $3, gone_mappings = $4, statistics = $5 WHERE id = $1;

-- name: EndRun :one
UPDATE runs SET state = $2, error = $3, finished_at = clock_timestamp()
WHERE id = $1 AND state IN ('queued', 'running') RETURNING *;

-- name: DeleteRun :exec
WITH changes AS (DELETE FROM mapping_changes WHERE run_id = $1)
DELETE FROM runs WHERE runs.id = $1;
