-- name: InsertMappingChanges :copyfrom
INSERT INTO mapping_changes (run_id, variant, change, focus, old_focus, tokens) VALUES ($1, $2, $3, $4, $5, $6);

-- name: DeleteUnpublishedChanges :exec
DELETE FROM mapping_changes WHERE run_id = (SELECT r.id FROM runs r WHERE r.id = $1 AND r.state <> 'done');
