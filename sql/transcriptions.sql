-- name: PutTranscription :execrows
INSERT INTO transcriptions (corpus_id, document, text, checked_sha256, file_sha256, after_decision, origin, author, warning, words)
VALUES (@corpus_id, @document, @text, @checked_sha256, @file_sha256,
    (SELECT coalesce(max(id), 0) FROM decisions d WHERE d.corpus_id = @corpus_id), @origin, @author, @warning, @words)
ON CONFLICT (corpus_id, document) DO UPDATE
SET text = excluded.text, checked_sha256 = excluded.checked_sha256, after_decision = excluded.after_decision,
    file_sha256 = CASE WHEN excluded.file_sha256 = '' THEN transcriptions.file_sha256 ELSE excluded.file_sha256 END,
    origin = excluded.origin, author = excluded.author, warning = excluded.warning, words = excluded.words, updated_at = now()
WHERE excluded.file_sha256 = '' OR excluded.file_sha256 <> transcriptions.file_sha256;

-- name: GetTranscriptions :many
SELECT t.document, t.text, t.author, t.after_decision, (t.checked_sha256 <> '')::boolean AS checked, (t.checked_sha256 = c.sha256)::boolean AS whole
FROM transcriptions t JOIN documents d ON d.corpus_id = t.corpus_id AND d.name = t.document JOIN contents c ON c.id = d.content_id
WHERE t.corpus_id = @corpus_id AND t.document = ANY(@documents::text[]);

-- Those whose documents have been deleted wait for them to come back.
-- name: ListTranscriptions :many
SELECT d.id AS document_id, t.document, t.author, (t.checked_sha256 <> '')::boolean AS checked, t.warning, t.words, t.after_decision, t.updated_at,
    sha256(convert_to(t.text, 'UTF8') || c.sha256 || t.checked_sha256)::bytea AS digest
FROM transcriptions t JOIN documents d ON d.corpus_id = t.corpus_id AND d.name = t.document JOIN contents c ON c.id = d.content_id
WHERE t.corpus_id = @corpus_id AND t.document > @after::text
ORDER BY t.document LIMIT @max_rows;

-- name: FilterTranscribed :many
SELECT document FROM transcriptions WHERE corpus_id = @corpus_id AND document = ANY(@documents::text[]);

-- name: DeleteTranscription :execrows
DELETE FROM transcriptions WHERE corpus_id = $1 AND document = $2;

-- name: DeleteOtherTranscriptions :execrows
DELETE FROM transcriptions WHERE corpus_id = @corpus_id AND origin = @origin AND document <> ALL(@documents::text[]);
