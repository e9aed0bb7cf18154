package client

import (
	"context"
	"encoding/json"
	"io"
	"net/http"

	"github.com/emend-ocr/emend/internal/wire"
)

// Types lists the type list.
func (c *Corpus) Types(q Query) List[wire.Type] { return List[wire.Type]{c.client, c.at("/types"), q} }

// Lookup returns the types near a word.
func (c *Corpus) Lookup(ctx context.Context, word string, q Query) (wire.Lookup, error) {
	return get[wire.Lookup](ctx, c.client, c.at("/lookup"), q.With("word", word))
}

// Concordance lists the occurrences of a word in their lines.
func (c *Corpus) Concordance(word string) List[wire.Line] {
	return List[wire.Line]{c.client, c.at("/concordance"), Query{"word": word}}
}

// Expand turns the words of a search into their variants.
func (c *Corpus) Expand(ctx context.Context, search string, q Query) (wire.Expansion, error) {
	return get[wire.Expansion](ctx, c.client, c.at("/expand"), q.With("q", search))
}

// Confusions lists the OCR confusions that the model learnt.
func (c *Corpus) Confusions(q Query) List[wire.Confusion] {
	return List[wire.Confusion]{c.client, c.at("/confusions"), q}
}

// Spellings lists the patterns that are, or may be, the printers' spelling.
func (c *Corpus) Spellings(q Query) List[wire.SpellingPattern] {
	return List[wire.SpellingPattern]{c.client, c.at("/spellings"), q}
}

// Explain says why a word is changed or left alone.
func (c *Corpus) Explain(ctx context.Context, word string) (wire.Explanation, error) {
	return get[wire.Explanation](ctx, c.client, c.at("/explain"), Query{"word": word})
}

// Detect finds the suspect tokens of a text.
func (c *Corpus) Detect(ctx context.Context, text string, q Query) (wire.Detection, error) {
	return send[wire.Detection](ctx, c.client, http.MethodPost, c.at("/detect"), q, jsonOf(wire.Text{Text: text}))
}

// Suspects finds the suspect tokens of a stored document.
func (c *Corpus) Suspects(ctx context.Context, id int64, q Query) (wire.Detection, error) {
	return get[wire.Detection](ctx, c.client, c.at("/documents/%d/suspects", id), q)
}

// Rewrite corrects a text.
func (c *Corpus) Rewrite(ctx context.Context, text string, q Query) (wire.Rewritten, error) {
	return send[wire.Rewritten](ctx, c.client, http.MethodPost, c.at("/rewrite"), q, jsonOf(wire.Text{Text: text}))
}

// Edits returns the text of a stored document with its edits.
func (c *Corpus) Edits(ctx context.Context, id int64, q Query) (wire.Rewritten, error) {
	return get[wire.Rewritten](ctx, c.client, c.at("/documents/%d/edits", id), q)
}

// RewriteFile corrects a file of any format and writes it to w in that format.
func (c *Corpus) RewriteFile(ctx context.Context, w io.Writer, name string, data io.Reader, q Query) error {
	return c.client.copyTo(ctx, w, http.MethodPost, c.at("/rewrite/file"), q.With("name", name), fileOf(data))
}

// Mappings returns all mappings of a policy or a release.
func (c *Corpus) Mappings(ctx context.Context, q Query) (wire.Mappings, error) {
	var mappings wire.Mappings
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
func (c *Corpus) Download(ctx context.Context, w io.Writer, what string, q Query) error {
	return c.client.copyTo(ctx, w, http.MethodGet, c.at("/%s", what), q, payload{})
}
