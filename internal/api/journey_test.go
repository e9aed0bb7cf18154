package api_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/test/apitest"
)

// A curator's whole journey, through HTTP only.
func TestDecisionsAndReleasesOutliveNewPages(t *testing.T) {
	t.Parallel()
	ctx, server, files := t.Context(), apitest.New(t, api.Config{}), pages(12)
	c := server.Corpus(t, "gazette", files[:6]...)

	must(c.AcceptCluster(ctx, client.ClusterRuling{Focus: "the"}))
	decide(t, c, client.Ruling{Kind: "reject", Variant: "liad"}, client.Ruling{Kind: "map", Variant: "harbour", Focus: "harbor"})
	must(c.CreateRelease(ctx, client.NewRelease{Name: "first", Policy: "confident"}))
	const text = "Tlie harbour master liad tlie letter, wliich he sold."
	page := fmt.Sprintf("documents/%d/rewritten", must(c.Document(ctx, files[0].Name)).ID)
	released := func() string {
		first := client.Query{"release": "first"}
		return must(c.Rewrite(ctx, text, first)).Corrected + downloaded(t, c, page, first) + downloaded(t, c, "mappings", first.With("format", "tsv"))
	}
	before, firstRun := released(), must(c.Get(ctx)).PublishedRun
	if !strings.HasPrefix(before, "The harbor master liad the letter") {
		t.Fatalf("the release gives %.60q", before)
	}

	must(c.UploadFiles(ctx, append(files[6:], client.File{Name: "copy.txt", Data: files[0].Data}), nil))
	must(c.SetSchedule(ctx, client.Schedule{Cron: "@every 1s"}))
	for deadline := time.Now().Add(time.Minute); must(c.Get(ctx)).PublishedRun == firstRun; time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("the schedule did not fire")
		}
	}
	must(c.SetSchedule(ctx, client.Schedule{}))
	expect(t, "trigger", must(c.Run(ctx, must(c.Get(ctx)).PublishedRun)).Trigger, "schedule")

	if got := must(c.Rewrite(ctx, text, client.Query{"policy": "confident"})).Corrected; !strings.HasPrefix(got, "The harbor master liad the letter") {
		t.Errorf("after the run the decisions give %q", got)
	}
	fresh := server.Corpus(t, "whole", files...)
	got, want := must(c.Types(nil).Collect(ctx, 0)), must(fresh.Types(nil).Collect(ctx, 0))
	if len(want) < 50 || !slices.Equal(got, want) {
		t.Errorf("counts differ from a fresh ingest:\n%v\n%v", got, want)
	}

	must(c.Decide(ctx, client.Rulings{Force: true, Decisions: []client.Ruling{{Kind: "redirect", Variant: "tlie", Focus: "thee"}, {Kind: "protect", Variant: "harbour"}}}))
	expect(t, "the old release's output", released(), before)
	must(c.CreateRelease(ctx, client.NewRelease{Name: "second", Policy: "confident"}))
	changes := map[string]string{}
	for _, change := range must(c.CompareReleases("first", "second").Collect(ctx, 0)) {
		changes[change.Variant] = change.Change + " " + change.OldFocus + ">" + change.Focus
	}
	expect(t, "tlie", changes["tlie"], "changed the>thee")
	expect(t, "harbour", changes["harbour"], "gone harbor>")
	expectStatus(t, "a release's name again", errorOf(c.CreateRelease(ctx, client.NewRelease{Name: "first"})), 409)
}
