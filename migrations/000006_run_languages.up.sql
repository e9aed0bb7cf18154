-- A run may have several languages, of which runs.language is the main one.
-- Older runs have neither list.
ALTER TABLE runs
    -- Objects with a code and a share, the largest share first.
    ADD COLUMN languages jsonb NOT NULL DEFAULT '[]',
    -- With lacks_pack: the codes of the packs that the worker's cache did not have.
    ADD COLUMN missing_packs text[] NOT NULL DEFAULT '{}';
