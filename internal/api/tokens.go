package api

import (
	"context"
	"net/http"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/store"
)

// ByID is the parameter of a route that ends in {id}.
type ByID struct {
	ID int64 `path:"id" minimum:"1"`
}

func (s *Server) tokenRoutes() {
	const tag = "Tokens"
	handle(s, route{method: http.MethodGet, path: "/v1/me", id: "get-identity", tag: tag, role: reader,
		summary: "Say who the caller is, and what the limits are"}, s.getIdentity)
	handle(s, route{method: http.MethodPost, path: "/v1/tokens", id: "create-token", tag: tag, role: admin, global: true, status: http.StatusCreated,
		summary: "Create a token", description: "From the first one on, every request needs one."}, s.createToken)
	handle(s, route{method: http.MethodGet, path: "/v1/tokens", id: "list-tokens", tag: tag, role: admin, global: true,
		summary: "List tokens"}, s.listTokens)
	handleEmpty(s, route{method: http.MethodDelete, path: "/v1/tokens/{id}", id: "revoke-token", tag: tag, role: admin, global: true,
		summary: "Revoke a token", description: "Requests still need one after the last is revoked."},
		func(ctx context.Context, _ *call, in *ByID) error { return s.store.RevokeToken(ctx, in.ID) })
}

func (s *Server) getIdentity(_ context.Context, c *call, _ *none) (client.Identity, error) {
	return client.Identity{
		Name: c.who.name, Role: string(c.who.role), Corpus: c.who.corpus, Open: c.who.open,
		Version: s.config.Version, Limits: s.config.Limits,
	}, nil
}

func (s *Server) createToken(ctx context.Context, _ *call, in *body[client.NewToken]) (client.Token, error) {
	if !isPersonName(in.Body.Name) {
		return client.Token{}, invalidf("a token's name must be printable text")
	}
	var corpusID *int64
	if in.Body.Corpus != "" {
		corpus, err := s.store.CorpusByName(ctx, in.Body.Corpus)
		if err != nil {
			return client.Token{}, err
		}
		corpusID = &corpus.ID
	}
	token, secret, err := s.store.CreateToken(ctx, in.Body.Name, in.Body.Role, corpusID)
	out := jsonToken(token)
	out.Secret = secret
	return out, err
}

func (s *Server) listTokens(ctx context.Context, _ *call, in *Paging) (client.Page[client.Token], error) {
	after, err := decodeCursor(in.Cursor, int64(0))
	if err != nil {
		return client.Page[client.Token]{}, err
	}
	tokens, err := s.store.Tokens(ctx, after, in.fetch())
	return pageOf(*in, tokens, func(t store.Token) int64 { return t.ID }, jsonToken), err
}

func jsonToken(t store.Token) client.Token {
	return client.Token{ID: t.ID, Name: t.Name, Role: t.Role, Corpus: t.Corpus, CreatedAt: t.CreatedAt, RevokedAt: t.RevokedAt}
}
