package api

import (
	"context"
	"net/http"
	"slices"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/lexicon/language"
)

func (s *Server) languageRoutes(tag string) {
	handle(s, route{method: http.MethodGet, path: "/v1/languages", id: "list-languages", tag: tag, role: reader,
		summary: "List the languages that have a built-in lexicon"}, listLanguages)
}

func listLanguages(_ context.Context, _ *call, in *Paging) (page client.Page[client.Language], err error) {
	after, err := decodeCursor(in.Cursor, "")
	if err != nil {
		return page, err
	}
	languages := slices.DeleteFunc(language.All(), func(l *language.Language) bool { return l.Code <= after })
	return pageOf(*in, languages, func(l *language.Language) string { return l.Code }, DescribeLanguage), nil
}

// DescribeLanguage describes a language. A package that gives several files under one licence is named once.
func DescribeLanguage(l *language.Language) client.Language {
	out := client.Language{Code: l.Code, Name: l.Name()}
	for _, s := range l.Sources() {
		if source := (client.LanguageSource{Package: s.Package(), Licence: s.Licence}); !slices.Contains(out.Sources, source) {
			out.Sources = append(out.Sources, source)
		}
	}
	return out
}
