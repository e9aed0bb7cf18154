package web_test

import (
	"fmt"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/emend-ocr/emend/client"
)

// rulings lists one decision of a kind for each member.
func rulings(kind string, members ...client.Mapping) []string {
	var list []string
	for _, m := range members {
		list = append(list, kind+" "+m.Variant+" "+m.Focus)
	}
	return list
}

func (p *page) seeCluster(focus string) {
	p.t.Helper()
	p.until(script(`document.querySelector('.cluster h2')?.textContent === %s`, focus))
	p.until(`document.querySelector('.members > li[data-seen=true]')`)
}

// tick goes down the first n members of a cluster, and ticks those that are not.
func (p *page) tick(n int) {
	p.t.Helper()
	for range n {
		if p.until(`document.querySelector('.members > [aria-current=true][data-seen=true]')`); len(p.texts(".members > [aria-current=true] :checked")) == 0 {
			p.press(" ")
		}
		p.press("j")
	}
}

func TestClustersByKeyboard(t *testing.T) {
	t.Parallel()
	s := sampleSite(t, nil)
	queue := s.queue()
	at := slices.IndexFunc(queue, func(c client.Cluster) bool { return len(c.Members) > 1 })
	if at < 0 || at+2 >= len(queue) {
		t.Fatalf("the sample gives too little to review: %+v", queue)
	}
	cluster, next := queue[at], queue[at+1]
	first, second := cluster.Members[0], cluster.Members[1]

	p := s.open("#/sample/clusters")
	for _, skipped := range queue[:at] {
		p.seeCluster(skipped.Focus)
		p.press("s")
	}
	p.seeCluster(cluster.Focus)
	if len(p.texts(".members > li:first-child mark")) == 0 {
		t.Error("no differing letter is marked")
	}
	p.until(`document.querySelector('.members > li:first-child .concordance b')`)

	// Accept the cluster less its second member, then reject all of the next.
	p.tick(len(cluster.Members))
	p.press(strings.Repeat("k", len(cluster.Members)) + "jx")
	p.press(kb.Enter)
	p.seeCluster(next.Focus)
	accepted := slices.Concat(rulings("accept", first), rulings("reject", second), rulings("accept", cluster.Members[2:]...))
	s.expectInForce(accepted...)
	p.tick(len(next.Members))
	p.press("r")
	p.seeCluster(queue[at+2].Focus)
	s.expectInForce(append(rulings("reject", next.Members...), accepted...)...)

	p.press("u")
	p.seeCluster(next.Focus)
	s.expectInForce(accepted...)
	p.press("u")
	p.seeCluster(cluster.Focus)
	s.expectInForce()

	// With one rejected and the others unticked, nothing may be accepted.
	for i := range cluster.Members {
		if i != 1 {
			p.press(" ")
		}
		p.press("j")
	}
	p.press(kb.Enter)
	s.expectInForce(rulings("reject", second)...)
	p.press("u")

	p.press("e")
	p.fill("It should read", "something else"+kb.Enter)
	s.expectInForce("redirect " + first.Variant + " something else")
	p.press("p")
	s.expectInForce("redirect "+first.Variant+" something else", "protect "+second.Variant)

	p.press("?")
	p.see("dialog", "Reject every variant")
	p.press("r") // a dialog keeps the keys to itself
	p.press(kb.Escape)
	p.press("/")
	p.press("rue") // and so does a text field
	s.expectInForce("redirect "+first.Variant+" something else", "protect "+second.Variant)
}

func TestAColleaguesDecisionIsNotOverwritten(t *testing.T) {
	t.Parallel()
	s := sampleSite(t, nil)
	cluster := s.queue()[0]
	p := s.open("#/sample/clusters")
	p.seeCluster(cluster.Focus)

	s.client.Reviewer = "Grace"
	s.decide(client.Ruling{Kind: "reject", Variant: cluster.Members[0].Variant})
	p.tick(1)
	p.press(kb.Enter)
	p.see(".notice.failure", "Grace")
	p.see(".members", "Rejected by Grace")
	s.expectInForce(rulings("reject", cluster.Members[0])...)

	p.visit("#/sample/words?word=shew")
	s.decide(client.Ruling{Kind: "map", Variant: "shew", Focus: "show"})
	p.click("Protect")
	p.see("dialog", "by Grace")
	s.expectInForce(append(rulings("reject", cluster.Members[0]), "map shew show")...)
	p.click("Replace it")
	p.see(".callout", "Protect shew")
}

func TestNoKeyAcceptsWhatWasNotShown(t *testing.T) {
	t.Parallel()
	const focus, shown = "corporation", 30
	text := strings.Repeat("the mayor and the "+focus+" of the town\n", 500)
	for i := 1; i < len(focus); i++ {
		for _, letter := range "bcefhlsu" {
			text += "the mayor and the " + focus[:i] + string(letter) + focus[i+1:] + " of the town\n"
		}
	}
	s := sampleSite(t, map[string]string{"minutes.txt": text})
	pending := func() int {
		cluster, err := s.corpus.Cluster(t.Context(), focus)
		s.must(err)
		return cluster.Pending
	}
	all := pending()
	if all <= shown {
		t.Fatalf("the cluster has only %d members", all)
	}

	p := s.open("#/sample/clusters?q=" + focus)
	p.see(".rest", fmt.Sprint(all-shown, " more will follow"))
	p.seeCluster(focus)
	p.until(`document.querySelector('.members :checked')`)
	below := func() []string {
		return evaluate[[]string](p, `[...document.querySelectorAll('.members > li')].filter((e) => e.getBoundingClientRect().top > innerHeight)
			.map((e) => e.querySelector('.word').textContent)`)
	}
	for _, key := range []string{kb.Enter, "r"} {
		p.seeCluster(focus)
		p.until(`[...document.querySelectorAll('.members .loading')].every((e) => e.getBoundingClientRect().top > innerHeight)`)
		unseen, before := below(), pending()
		p.press(key)
		if len(unseen) < shown/2 || pending() == before {
			t.Fatalf("%q left %d undecided, with %d off the screen", key, before, len(unseen))
		}
		for _, d := range fetch[client.Page[client.Decision]](s, "decisions", nil).Items {
			if slices.Contains(unseen, d.Variant) {
				t.Errorf("%q decided %s, which was not on the screen", key, d.Variant)
			}
		}
	}
}

func TestAcceptingARealWordWarnsAndOffersItsLines(t *testing.T) {
	t.Parallel()
	s := sampleSite(t, nil)
	p := s.open("#/sample/words?word=harbour")
	p.click("Map by hand")
	p.fill("It should read", "arbour"+kb.Enter)
	p.see("dialog .warning", "is a word too")
	p.press(kb.Enter) // The safe way is the default.
	p.see("dialog", "line by line")
	p.expectAccessible("line by line")
	s.expectInForce()
	p.do(chromedp.Click(chromedp.JSPath(find("[type=radio]", "Write “"))))
	p.click("Record and go on")
	decisions := fetch[client.Page[client.Decision]](s, "decisions", nil).Items
	if len(decisions) != 1 || decisions[0].Kind != "overrule" || decisions[0].Focus != strings.NewReplacer("ha", "a", "Ha", "A", "HA", "A").Replace(decisions[0].Variant) {
		t.Errorf("got %+v", decisions)
	}
}

func TestPatternsImportsAndHistory(t *testing.T) {
	t.Parallel()
	s := sampleSite(t, nil)
	var preview client.PatternPreview
	for _, confusion := range fetch[client.Page[client.Confusion]](s, "confusions", nil).Items {
		if preview = fetch[client.PatternPreview](s, "patterns/preview", client.Query{"pattern": confusion.Pattern}); preview.Variants > 0 {
			break
		}
	}
	p := s.open("#/sample/patterns?pattern=" + url.QueryEscape(preview.Pattern))
	p.click("Set your name")
	p.fill("Your name", "Zoë"+kb.Enter)
	p.fill("From confidence", "0")
	p.see(".preview", fmt.Sprintf("Accepting settles %d variant", preview.Variants))
	p.see(".preview td", preview.Mappings[0].Variant)
	s.expectInForce()
	p.click("Accept the pattern")
	p.see(".callout", "by Zoë")
	pattern := strings.TrimSpace("accept_pattern " + preview.Pattern)
	s.expectInForce(pattern)

	p.visit("#/sample/history")
	p.click("Import decisions")
	chooseFile := func(text string) {
		p.do(chromedp.SetUploadFiles(chromedp.CSS("dialog [type=file]"), []string{s.writeFile(filepath.Join(t.TempDir(), "list.csv"), text)}))
	}
	chooseFile("variant,focus,decision\nqqa,quay,map\nqqb,quay,frobnicate\n")
	p.see("dialog", "Line 3")
	chooseFile("variant,focus,decision\nqqa,quay,map\nqqb,quay,map\n")
	p.see("dialog", "2 decisions will be recorded")
	s.expectInForce(pattern)
	p.click("Import")
	s.expectInForce(pattern, "map qqa quay", "map qqb quay")

	p.click("2 decisions")
	p.until(`document.querySelector('.history details button.small')`)
	p.do(chromedp.Click(chromedp.CSS(".history details button.small")))
	p.see(".history", "Undo decision")
	s.expectInForce(pattern, "map qqa quay")
	p.click("Undo") // the rest of the import
	s.expectInForce(pattern)
}

func TestLettersThatDifferAreMarked(t *testing.T) {
	t.Parallel()
	p := newSite(t).open("")
	for _, c := range [][3]string{
		{"tlie", "the", "t[li]e → t[h]e"},
		{"mformation", "information", "[m]formation → [in]formation"},
		{"ofthe", "of the", "ofthe → of[␣]the"},
		{"Aiiisterdarn", "Amsterdam", "A[iii]sterda[rn] → A[m]sterda[m]"},
		{"x\u0323y", "xy", "[x\u0323]y → [x]y"},
		{"𝔞b", "𝔟b", "[𝔞]b → [𝔟]b"},
		{"~", "", "[~] → ∅"},
	} {
		got := evaluate[string](p, script(`import('./js/parts/letters.js').then(({correction}) => {
			const element = correction(%s, %s);
			element.querySelectorAll('mark').forEach((mark) => mark.replaceWith('[' + mark.textContent + ']'));
			return element.textContent;
		})`, c[0], c[1]))
		if got != c[2] {
			t.Errorf("got %s, want %s", got, c[2])
		}
	}
}
