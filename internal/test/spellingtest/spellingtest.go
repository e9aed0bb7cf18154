// Package spellingtest gives tests a corpus in which one printer has his own spelling,
// and puts in a run's place the patterns that no corpus gives for certain.
package spellingtest

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

// Pattern is the printer's one habit: he always has y for ij.
const Pattern = "y→ij"

var (
	subjects = strings.Split("de schrijver,mijn vader,zijn broeder,de vrije burger,de rijke koopman,de wijze rechter,de vijand,het wijf,"+
		"de schipper,de oude koning,de ijverige knecht,de bakker,de strijder,de jonge dochter,de belijder,de visser", ",")
	verbs = strings.Split("schrijft over,kijkt naar,wijst op,blijft bij,spreekt van,denkt aan,strijdt voor,twijfelt aan,"+
		"grijpt naar,vraagt naar,rijdt langs,hoort van,zwijgt over,wacht op", ",")
	objects = strings.Split("de prijs,het paleis,de wijn,het bewijs,de partij,de haven,het rijk,de dijk,het huwelijk,de markt,"+
		"zijn lijf,de vrijheid,het schip,de bakkerij,het ijzer,de kerk,de woestijn,het tapijt,de lijst,het water,de rijkdom,het gordijn", ",")
	endings = strings.Split("in deze tijd,gelijk altijd,met veel spijt,in de morgen,na vijf dagen,zonder nijd,in het dorp,"+
		"tot zijn blijdschap,op het land,met grote pijn,onder de toren,terwijl het regent,dikwijls genoeg,voor de winter", ",")
)

// Lexicon lists the corpus's words in their standard spelling.
func Lexicon() string {
	words := strings.Fields(strings.Join(slices.Concat(subjects, verbs, objects, endings), " "))
	slices.Sort(words)
	return strings.Join(slices.Compact(words), "\n") + "\n"
}

// Pages returns n pages of Dutch, read without a fault. Every third is that printer's, starting with the first.
func Pages(n int) []noisetest.Page {
	random := rand.New(rand.NewPCG(3, 3))
	pages := make([]noisetest.Page, n)
	for i := range pages {
		var text strings.Builder
		for range 25 {
			var parts []string
			for _, choices := range [][]string{subjects, verbs, objects, endings} {
				parts = append(parts, choices[random.IntN(len(choices))])
			}
			line := strings.Join(parts, " ")
			if i%3 == 0 {
				line = strings.ReplaceAll(line, "ij", "y")
			}
			text.WriteString(strings.ToUpper(line[:1]) + line[1:] + ".\n")
		}
		pages[i] = noisetest.Page{Name: fmt.Sprintf("page-%02d.txt", i+1), Text: text.String()}
	}
	return pages
}

// Open returns an open question on a pattern, with one example.
func Open(printed, standard string, tokens int64, example correct.Form) correct.SpellingPattern {
	return correct.SpellingPattern{
		Pattern: strings.ToLower(printed + "→" + standard), Printed: printed, Standard: standard,
		Listed: true, Verdict: spelling.Open, Belief: 0.6, For: []string{"the letters sound alike"}, Against: []string{"it is commoner on the worse pages"},
		Tokens: tokens, Words: 7, Documents: 96, Examples: []correct.Form{example},
	}
}

// Replace changes the spellings of a corpus's published run. With nil it has none
// stored, like a run of an earlier release. A server that has read the run does not notice.
func Replace(t testing.TB, s *store.Store, name string, spellings *correct.Spellings) {
	t.Helper()
	ctx := t.Context()
	corpus, err := s.CorpusByName(ctx, name)
	if err != nil {
		t.Fatal(err)
	}
	err = s.InTx(ctx, func(tx *store.Tx) error {
		_, err := tx.Exec(ctx, "DELETE FROM run_blobs WHERE run_id = $1 AND kind = $2", *corpus.PublishedRunID, string(store.SpellingsBlob))
		if err != nil || spellings == nil {
			return err
		}
		blob, err := store.NewBlob(store.SpellingsBlob, 0, &store.Gob[correct.Spellings]{Value: *spellings})
		if err != nil {
			return err
		}
		return tx.PutBlob(ctx, *corpus.PublishedRunID, blob)
	})
	if err != nil {
		t.Fatal(err)
	}
}
