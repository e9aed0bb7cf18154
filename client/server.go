package client

import (
	"context"
	"fmt"
	"net/url"
)

// Me says who the server takes the caller for.
func (c *Client) Me(ctx context.Context) (Identity, error) {
	return get[Identity](ctx, c, "/v1/me", nil)
}

// CreateToken makes a token. Only this answer holds its secret.
func (c *Client) CreateToken(ctx context.Context, token NewToken) (Token, error) {
	return post[Token](ctx, c, "/v1/tokens", token)
}

// Tokens lists the tokens.
func (c *Client) Tokens() List[Token] { return List[Token]{c, "/v1/tokens", nil} }

// RevokeToken ends a token's validity.
func (c *Client) RevokeToken(ctx context.Context, id int64) error {
	return c.remove(ctx, fmt.Sprintf("/v1/tokens/%d", id))
}

// Languages lists the languages that have a built-in lexicon.
func (c *Client) Languages() List[Language] { return List[Language]{c, "/v1/languages", nil} }

// CreateCorpus makes an empty corpus.
func (c *Client) CreateCorpus(ctx context.Context, corpus NewCorpus) (Corpus, error) {
	return post[Corpus](ctx, c, "/v1/corpora", corpus)
}

// Corpora lists the corpora that the caller may see.
func (c *Client) Corpora() List[Corpus] { return List[Corpus]{c, "/v1/corpora", nil} }

// Corpus returns the calls that concern one corpus. It sends no request.
func (c *Client) Corpus(name string) *CorpusClient {
	return &CorpusClient{Name: name, client: c, path: "/v1/corpora/" + url.PathEscape(name)}
}
