-- People's transcriptions of pages, the pages' images, and each page's estimated errors.

-- Where browsers find the corpus's images. The server never fetches it.
ALTER TABLE corpora ADD COLUMN iiif text NOT NULL DEFAULT '';

-- Keyed by the document's name, as decisions are, so that it outlives a new reading of the page.
CREATE TABLE transcriptions (
    corpus_id bigint NOT NULL REFERENCES corpora ON DELETE CASCADE,
    document text COLLATE "C" NOT NULL,
    text text NOT NULL,
    -- For a page that was proofread in Emend, the hash of the document's bytes then. Otherwise empty.
    checked_sha256 bytea NOT NULL,
    -- Of the last file that was given for it. The same file again does not undo later proofreading.
    file_sha256 bytea NOT NULL,
    -- The head of the log when it was made.
    after_decision bigint NOT NULL,
    -- The --truth of `emend clean` that it came from, or empty.
    origin text NOT NULL,
    author text NOT NULL,
    warning text NOT NULL,
    words bigint NOT NULL,
    updated_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (corpus_id, document)
);

-- An uploaded image has its data here. One that `emend clean` found on disk has only its path.
CREATE TABLE scans (
    corpus_id bigint NOT NULL REFERENCES corpora ON DELETE CASCADE,
    name text COLLATE "C" NOT NULL,
    -- What it shares with the name of its document.
    stem text COLLATE "C" NOT NULL,
    origin text NOT NULL,
    path text NOT NULL,
    sha256 bytea NOT NULL,
    data bytea NOT NULL,
    PRIMARY KEY (corpus_id, name)
);
ALTER TABLE scans ALTER data SET STORAGE EXTERNAL;
CREATE INDEX scans_by_stem ON scans (corpus_id, stem);

-- Word errors, estimated without truth. Older runs have none.
ALTER TABLE run_contents
    ADD COLUMN errors_before double precision NOT NULL DEFAULT 0,
    ADD COLUMN errors_after double precision NOT NULL DEFAULT 0;
