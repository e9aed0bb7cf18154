package client

import (
	"context"
	"encoding/json"
	"io"
	"net/http"
)

// Types lists the type list.
func (c *CorpusClient) Types(q Query) List[Type] { return List[Type]{c.client, c.at("/types"), q} }

// Lookup returns the types near a word.
func (c *CorpusClient) Lookup(ctx context.Context, word string, q Query) (Lookup, error) {
	return get[Lookup](ctx, c.client, c.at("/lookup"), q.With("word", word))
}

// Concordance lists the occurrences of a word in their lines.
func (c *CorpusClient) Concordance(word string) List[Line] {
	return List[Line]{c.client, c.at("/concordance"), Query{"word": word}}
}

// Expand turns the words of a search into their variants.
func (c *CorpusClient) Expand(ctx context.Context, search string, q Query) (Expansion, error) {
	return get[Expansion](ctx, c.client, c.at("/expand"), q.With("q", search))
}

// Confusions lists the OCR confusions that the model learnt.
func (c *CorpusClient) Confusions(q Query) List[Confusion] {
	return List[Confusion]{c.client, c.at("/confusions"), q}
}

// Spellings lists the patterns that are, or may be, the printers' spelling.
func (c *CorpusClient) Spellings(q Query) List[SpellingPattern] {
	return List[SpellingPattern]{c.client, c.at("/spellings"), q}
}

// Explain says why a word is changed or left alone.
func (c *CorpusClient) Explain(ctx context.Context, word string) (Explanation, error) {
	return get[Explanation](ctx, c.client, c.at("/explain"), Query{"word": word})
}

// Detect finds the suspect tokens of a text.
func (c *CorpusClient) Detect(ctx context.Context, text string, q Query) (Detection, error) {
	return send[Detection](ctx, c.client, http.MethodPost, c.at("/detect"), q, jsonOf(Text{Text: text}))
}

// Suspects finds the suspect tokens of a stored document.
func (c *CorpusClient) Suspects(ctx context.Context, id int64, q Query) (Detection, error) {
	return get[Detection](ctx, c.client, c.at("/documents/%d/suspects", id), q)
}

// Rewrite corrects a text.
func (c *CorpusClient) Rewrite(ctx context.Context, text string, q Query) (Rewritten, error) {
	return send[Rewritten](ctx, c.client, http.MethodPost, c.at("/rewrite"), q, jsonOf(Text{Text: text}))
}

// Edits returns the text of a stored document with its edits.
func (c *CorpusClient) Edits(ctx context.Context, id int64, q Query) (Rewritten, error) {
	return get[Rewritten](ctx, c.client, c.at("/documents/%d/edits", id), q)
}

// RewriteFile corrects a file of any format and writes it to w in that format.
func (c *CorpusClient) RewriteFile(ctx context.Context, w io.Writer, name string, data io.Reader, q Query) error {
	return c.client.copyTo(ctx, w, http.MethodPost, c.at("/rewrite/file"), q.With("name", name), fileOf(data))
}

// Mappings returns all mappings of a policy or a release.
func (c *CorpusClient) Mappings(ctx context.Context, q Query) (Mappings, error) {
	var mappings Mappings
	body, err := c.client.open(ctx, http.MethodGet, c.at("/mappings"), q.With("format", "json"), payload{})
	if err != nil {
		return mappings, err
	}
	defer body.Close()
	err = json.NewDecoder(body).Decode(&mappings)
	return mappings, err
}

// Download copies a file to w: "mappings", "typelist", "archive",
// "documents/ID/original" or "documents/ID/rewritten".
func (c *CorpusClient) Download(ctx context.Context, w io.Writer, what string, q Query) error {
	return c.client.copyTo(ctx, w, http.MethodGet, c.at("/%s", what), q, payload{})
}
