-- A worker that is present holds its lock alone. Those who only ask share it.
-- name: FilterAbsentWorkers :many
SELECT worker::text FROM unnest(sqlc.arg(workers)::text[]) AS w (worker)
WHERE pg_try_advisory_xact_lock_shared(hashtextextended(worker, 0));
