-- The schemas that have the public views of this Emend's tables.
-- name: ListViewSchemas :many
SELECT DISTINCT n.nspname::text FROM pg_catalog.pg_depend d
JOIN pg_catalog.pg_rewrite r ON r.oid = d.objid JOIN pg_catalog.pg_class v ON v.oid = r.ev_class JOIN pg_catalog.pg_namespace n ON n.oid = v.relnamespace
WHERE d.refobjid = 'decided_mappings'::regclass AND d.classid = 'pg_rewrite'::regclass AND v.relname = 'mappings' ORDER BY 1;
