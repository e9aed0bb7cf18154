package client

import (
	"context"
	"net/http"
)

// Quality says how good the published run's result is, and which documents to scan again or to transcribe.
func (c *CorpusClient) Quality(ctx context.Context, q Query) (Quality, error) {
	return get[Quality](ctx, c.client, c.at("/quality"), q)
}

// Queue returns the questions that are most worth an answer. It records nothing.
func (c *CorpusClient) Queue(ctx context.Context, request QueueRequest) (Queue, error) {
	return post[Queue](ctx, c.client, c.at("/queue"), request)
}

// UploadTranscriptions gives documents their corrected text, by name. The files may be archives.
func (c *CorpusClient) UploadTranscriptions(ctx context.Context, files []File, q Query) (Upload, error) {
	return send[Upload](ctx, c.client, http.MethodPost, c.at("/transcriptions"), q, formOf(files))
}

// Transcriptions lists the documents that were transcribed or checked. Download gives them as "transcriptions/archive".
func (c *CorpusClient) Transcriptions() List[Transcription] {
	return List[Transcription]{c.client, c.at("/transcriptions"), nil}
}

// Check says that a document was proofread, and that this is all of its text.
func (c *CorpusClient) Check(ctx context.Context, id int64, text string) (Document, error) {
	return send[Document](ctx, c.client, http.MethodPut, c.at("/documents/%d/transcription", id), nil, jsonOf(Text{Text: text}))
}

// DeleteTranscription leaves a document to the model again.
func (c *CorpusClient) DeleteTranscription(ctx context.Context, id int64) error {
	return c.client.remove(ctx, c.at("/documents/%d/transcription", id))
}

// Retype records the decisions that make some lines of a document read as typed.
func (c *CorpusClient) Retype(ctx context.Context, id int64, lines Retyping, q Query) (Outcome, error) {
	return send[Outcome](ctx, c.client, http.MethodPost, c.at("/documents/%d/lines", id), q, jsonOf(lines))
}

// Scans says which images a document has, and where its lines are on them. Download gives one as "documents/ID/scans/NUMBER".
func (c *CorpusClient) Scans(ctx context.Context, id int64, q Query) (Scans, error) {
	return get[Scans](ctx, c.client, c.at("/documents/%d/scans", id), q)
}
