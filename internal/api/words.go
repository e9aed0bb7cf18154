package api

import (
	"context"
	"net/http"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/typelist"
)

func (s *Server) wordRoutes() {
	const tag = "Words"
	handle(s, route{method: http.MethodGet, path: inCorpus + "/types", id: "list-types", tag: tag, role: reader,
		summary: "List word types"}, s.listTypes)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/lookup", id: "lookup", tag: tag, role: reader,
		summary: "Find the types near any word, through their anagram keys"}, s.lookup)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/concordance", id: "get-concordance", tag: tag, role: reader,
		summary: "Show a type or phrase in its lines", description: "A page may be short and still have a next."}, s.concordance)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/expand", id: "expand", tag: tag, role: reader,
		summary: "Turn the words of a search into their variants and other spellings"}, s.expand)
}

type typesInput struct {
	Paging
	Order    string `query:"order" enum:"count,type" default:"count"`
	Search   string `query:"q" maxLength:"200" doc:"A part of the type."`
	MinCount int64  `query:"min_count" minimum:"0"`
	MaxCount int64  `query:"max_count" minimum:"0"`
}

func (s *Server) listTypes(ctx context.Context, c *call, in *typesInput) (page client.Page[client.Type], err error) {
	after, err := decodeCursor[*store.TypeCount](in.Cursor, nil)
	if err != nil {
		return page, err
	}
	types, err := s.store.BrowseTypes(ctx, c.corpus, store.TypeQuery{
		ByCount: in.Order == "count", After: after, Limit: in.fetch(),
		Search: review.Word(in.Search), MinCount: in.MinCount, MaxCount: in.MaxCount,
	})
	return pageOf(in.Paging, types, same, func(t store.TypeCount) client.Type { return client.Type(t) }), err
}

type concordanceInput struct {
	Paging
	Word string `query:"word" required:"true" minLength:"1" maxLength:"400"`
}

func (s *Server) concordance(ctx context.Context, c *call, in *concordanceInput) (client.Page[client.Line], error) {
	lines, next, err := s.store.Concordance(ctx, c.corpus.ID, in.Word, in.Cursor, in.Limit)
	return client.Page[client.Line]{Next: next, Items: convert(lines, jsonLine)}, err
}

func jsonLine(l store.Line) client.Line {
	return client.Line{
		DocumentID: l.DocumentID, Document: l.Document, Left: l.Left, Match: l.Match, Right: l.Right,
		Span: client.Span{StartByte: l.StartByte, EndByte: l.EndByte, StartCodePoint: l.StartCodePoint, EndCodePoint: l.EndCodePoint},
	}
}

type expandInput struct {
	Search  string `query:"q" required:"true" minLength:"1" maxLength:"1000"`
	Policy  string `query:"policy" enum:"reviewed,confident" default:"reviewed"`
	Release string `query:"release" maxLength:"100" doc:"Use this release, whatever the policy."`
}

// expander returns what expands a type by a release, or by a policy.
func (s *Server) expander(ctx context.Context, corpus store.Corpus, in *expandInput) (func(typ string) (review.Expansion, error), error) {
	if in.Release != "" {
		_, release, err := s.release(ctx, corpus, in.Release)
		return func(typ string) (review.Expansion, error) { return release.Thesaurus().Expand(typ), nil }, err
	}
	v, err := s.store.Review(ctx, corpus)
	return func(typ string) (review.Expansion, error) { return v.Expand(ctx, review.Policy(in.Policy), typ) }, err
}

func (s *Server) expand(ctx context.Context, c *call, in *expandInput) (client.Expansion, error) {
	out := client.Expansion{Query: in.Search, Terms: []client.Term{}}
	expand, err := s.expander(ctx, c.corpus, in)
	if err != nil {
		return out, err
	}
	for t := range typelist.Tokens(in.Search) {
		word := in.Search[t.Start:t.End]
		x, err := expand(typelist.Type(word))
		if err != nil {
			return out, err
		}
		out.Terms = append(out.Terms, client.Term{Word: word, Focus: x.Focus, Variants: convert(x.Others, same), Spellings: x.Spellings})
	}
	return out, nil
}
