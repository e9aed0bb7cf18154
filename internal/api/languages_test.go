package api_test

import (
	"slices"
	"testing"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/lexicon/language"
	"github.com/emend-ocr/emend/internal/test/apitest"
	"github.com/emend-ocr/emend/internal/test/storetest"
)

func TestLanguagesAreListedAndNamed(t *testing.T) {
	t.Parallel()
	ctx, c := t.Context(), apitest.Beside(t, storetest.New(t), api.Config{}).Client
	var codes []string
	for _, l := range must(c.Languages().Collect(ctx, 0)) {
		unnamed := func(s client.LanguageSource) bool { return s.Package == "" || s.Licence == "" }
		if codes = append(codes, l.Code); l.Name == "" || len(l.Sources) == 0 || slices.ContainsFunc(l.Sources, unnamed) {
			t.Errorf("%+v lacks a name, a source or a licence", l)
		}
	}
	expect(t, "all are listed", slices.EqualFunc(codes, language.All(), func(code string, l *language.Language) bool { return code == l.Code }), true)

	expect(t, "language", must(c.CreateCorpus(ctx, client.NewCorpus{Name: "c", Language: "German, FR,de"})).Language, "de,fr")
	expectStatus(t, "none with another", errorOf(c.Corpus("c").Change(ctx, client.CorpusChange{Language: new("de,none")})), 422)
	expect(t, "language after a change of settings", must(c.Corpus("c").Change(ctx, client.CorpusChange{Settings: []byte(`{}`)})).Language, "de,fr")
}
