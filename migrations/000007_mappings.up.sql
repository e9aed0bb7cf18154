-- A run's mappings and clusters become rows, and other programs get views of them.
-- The mappings that older runs kept as a blob are unpacked when the store opens.

ALTER TABLE resources
    DROP CONSTRAINT resource_kind_known,
    ADD CONSTRAINT resource_kind_known CHECK (kind IN ('lexicon', 'background', 'ranker', 'typelist', 'pairs'));

-- A run has its row here for as long as it has its mappings.
CREATE TABLE mapping_sets (
    run_id bigint PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    mappings bigint NOT NULL,
    clusters bigint NOT NULL,
    tokens bigint NOT NULL
);

-- As the model found them. They never change.
CREATE TABLE mappings (
    run_id bigint NOT NULL,
    variant text COLLATE "C" NOT NULL,
    focus text COLLATE "C" NOT NULL,
    variant_count bigint NOT NULL,
    focus_count bigint NOT NULL,
    distance integer NOT NULL,
    kind text NOT NULL,
    confidence double precision NOT NULL,
    confident boolean NOT NULL,
    worth double precision NOT NULL,
    patterns text[] NOT NULL,
    evidence text NOT NULL,
    -- The words of a variant that is a compound or a phrase.
    parts text[] NOT NULL,
    -- Against the run before: 'new', 'changed' or empty.
    change text NOT NULL,
    PRIMARY KEY (run_id, variant)
);
CREATE INDEX mappings_by_focus ON mappings (run_id, focus, variant_count DESC);

CREATE TABLE clusters (
    run_id bigint NOT NULL,
    focus text COLLATE "C" NOT NULL,
    focus_count bigint NOT NULL,
    size bigint NOT NULL,
    tokens bigint NOT NULL,
    worth double precision NOT NULL,
    PRIMARY KEY (run_id, focus)
);
CREATE INDEX clusters_by_tokens ON clusters (run_id, (-tokens::double precision), focus);
CREATE INDEX clusters_by_worth ON clusters (run_id, (-worth), focus);

-- Each cluster in each order, so that one query pages through either by its index.
CREATE VIEW ordered_clusters AS
SELECT run_id, focus, focus_count, size, tokens, worth, 'tokens'::text AS ordering, (-tokens::double precision)::double precision AS place FROM clusters
UNION ALL
SELECT run_id, focus, focus_count, size, tokens, worth, 'worth'::text, -worth FROM clusters;

-- The mappings that decisions have changed or added, as they now stand. These rows follow from
-- the log. They are written with each decision and each published run, and are not backed up.
CREATE TABLE decided_mappings (
    run_id bigint NOT NULL,
    variant text COLLATE "C" NOT NULL,
    -- The model's focus, or empty if only a person mapped the variant.
    cluster text COLLATE "C" NOT NULL,
    focus text COLLATE "C" NOT NULL,
    variant_count bigint NOT NULL,
    focus_count bigint NOT NULL,
    distance integer NOT NULL,
    kind text NOT NULL,
    confidence double precision NOT NULL,
    patterns text[] NOT NULL,
    evidence text NOT NULL,
    status text NOT NULL,
    -- False where only its focus has moved.
    settled boolean NOT NULL,
    -- The decision that gives it its status, or 0 if that follows from one on another word.
    decision_id bigint NOT NULL,
    PRIMARY KEY (run_id, variant),
    CONSTRAINT decided_status_known CHECK (status IN ('proposed', 'confident', 'accepted', 'rejected', 'protected'))
);
CREATE INDEX decided_mappings_by_cluster ON decided_mappings (run_id, cluster) WHERE settled;

-- Makes the documented views in a schema of their own. Their columns may be added to, never changed.
-- Lookups are scalar subqueries, which stay index probes while a new run has no statistics yet.
CREATE FUNCTION create_public_views(target text DEFAULT 'emend_public') RETURNS void
LANGUAGE plpgsql SET search_path FROM CURRENT AS $function$
BEGIN
    IF NOT EXISTS (SELECT FROM pg_namespace WHERE nspname = target) THEN
        EXECUTE format('CREATE SCHEMA %I', target);
    END IF;
    EXECUTE format($views$
        CREATE VIEW %1$I.types AS
        SELECT c.name AS corpus, t.type, t.count, t.documents, t.anagram_key
        FROM corpora c JOIN types t ON t.model_run_id = c.model_run_id;

        CREATE VIEW %1$I.clusters AS
        SELECT c.name AS corpus, k.focus, k.focus_count, k.size, k.tokens, k.worth,
            k.size - (SELECT count(*) FROM decided_mappings d WHERE d.run_id = k.run_id AND d.cluster = k.focus AND d.settled) AS pending
        FROM corpora c JOIN clusters k ON k.run_id = c.published_run_id;

        CREATE VIEW %1$I.mappings AS
        SELECT c.name AS corpus, m.variant, m.focus, m.variant_count, m.focus_count, m.distance, m.confidence,
            CASE WHEN m.confident THEN 'confident' ELSE 'proposed' END AS status,
            nullif(m.kind, '') AS kind, m.patterns, m.evidence, m.focus AS cluster,
            NULL::text AS decision, NULL::bigint AS decision_id, NULL::text AS decided_by
        FROM corpora c JOIN mappings m ON m.run_id = c.published_run_id
        WHERE (SELECT true FROM decided_mappings d WHERE d.run_id = m.run_id AND d.variant = m.variant) IS NULL
        UNION ALL
        SELECT c.name, m.variant, m.focus, m.variant_count, m.focus_count, m.distance, m.confidence, m.status,
            nullif(m.kind, ''), m.patterns, m.evidence, nullif(m.cluster, ''),
            (SELECT d.kind FROM decisions d WHERE d.corpus_id = c.id AND d.id = m.decision_id), nullif(m.decision_id, 0),
            (SELECT (SELECT a.reviewer FROM actions a WHERE a.corpus_id = c.id AND a.id = d.action_id)
                FROM decisions d WHERE d.corpus_id = c.id AND d.id = m.decision_id)
        FROM corpora c JOIN decided_mappings m ON m.run_id = c.published_run_id;

        CREATE VIEW %1$I.decisions AS
        SELECT corpus, id, action_id AS action, kind AS decision, nullif(variant, '') AS variant, nullif(focus, '') AS focus,
            nullif(pattern, '') AS pattern, min_confidence, nullif(document, '') AS document,
            CASE WHEN kind = 'overrule' THEN start_byte END AS start_byte, nullif(undoes, 0) AS undoes, undone,
            kind <> 'undo' AND NOT undone AND id = max(id) FILTER (WHERE kind <> 'undo' AND NOT undone) OVER (
                PARTITION BY corpus, pattern, document, start_byte, CASE WHEN kind <> 'overrule' THEN variant END) AS in_force,
            reviewer, note, created_at
        FROM (
            SELECT c.name AS corpus, d.*, a.reviewer, a.note, a.created_at,
                EXISTS (SELECT FROM decisions u WHERE u.corpus_id = d.corpus_id AND u.undoes = d.id AND u.undoes > 0) AS undone
            FROM corpora c JOIN decisions d ON d.corpus_id = c.id JOIN actions a ON a.corpus_id = d.corpus_id AND a.id = d.action_id
        ) log;
    $views$, target);
END
$function$;
REVOKE ALL ON FUNCTION create_public_views FROM PUBLIC;

CREATE INDEX decisions_by_undone ON decisions (corpus_id, undoes) WHERE undoes > 0;

-- Emend works without the views: its role may not be allowed a schema, or another Emend in this database may have the name.
DO $$
BEGIN
    PERFORM create_public_views();
EXCEPTION WHEN insufficient_privilege OR duplicate_table OR duplicate_schema OR unique_violation THEN
    NULL;
END
$$;
