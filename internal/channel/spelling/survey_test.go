package spelling

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/tuning"
)

// corpus builds a survey of twenty pages, each with 300 right words.
type corpus struct {
	Survey
	words int32
}

func newCorpus() *corpus {
	c := &corpus{Survey{Tokens: 6000, Listed: true, Pages: make([][]int32, 20)}, 1}
	for i := range c.Pages {
		c.Pages[i] = make([]int32, 300)
	}
	return c
}

// add adds so many words of four tokens, of which some show a pattern. Each stands on one of the first pages.
func (c *corpus) add(reading, right string, words, changed, pages int) {
	for i := range words {
		before, after := rune('a'+i%7), rune('k'+i%5)
		p := Pair{Read: c.words, Standard: c.words + 1, Chance: 1, Like: 1, Count: float32(changed), Family: 4, Oddness: 4}
		p.Text, p.Focus = fmt.Sprintf("%c%s%c%d", before, reading, after, i), fmt.Sprintf("%c%s%c%d", before, right, after, i)
		p.Changes = []Change{{channel.Rule{Reading: reading, Right: right}, before, after}}
		page := &c.Pages[i%pages]
		*page = slices.Concat(*page, slices.Repeat([]int32{p.Read}, changed), slices.Repeat([]int32{p.Standard}, 4-changed))
		c.Pairs, c.Words, c.words = append(c.Pairs, p), append(c.Words, Word{p.Focus, 4}), c.words+2
	}
}

func (c *corpus) judge(answers map[string]bool, reading, right string) (*Model, *Pattern) {
	m := c.Judge(tuning.Fitted.Signs, answers)
	_, id := m.Belief(channel.Rule{Reading: reading, Right: right})
	return m, &m.Patterns[id]
}

func TestTheSignsVote(t *testing.T) {
	c := newCorpus()
	c.add("y", "ij", 60, 4, 20)
	c.add("b", "h", 200, 1, 20)
	c.add("f", "s", 60, 4, 20)
	m, y := c.judge(nil, "y", "ij")
	if pro, _ := m.Reasons(y); y.Verdict() != Spelling || !slices.Contains(pro, "the letters sound alike") || len(m.Steps('y')) != 1 {
		t.Errorf("y for ij is %q, at %.2f, because %v", y.Verdict(), y.Belief, pro)
	}
	if y.Words != 60 || y.Tokens != 240 || y.Share < 0.8 || !strings.Contains(y.Examples[0][1], "ij") {
		t.Errorf("y for ij is counted as %+v", y)
	}
	if _, b := c.judge(nil, "b", "h"); b.Verdict() != Misreading || b.Votes[alternates] <= 0 || y.Votes[alternates] >= 0 {
		t.Errorf("b for h is %q, with the votes %v", b.Verdict(), b.Votes)
	}
	// It takes its words over as a spelling does, but the letters look alike.
	_, f := c.judge(nil, "f", "s")
	if _, anti := m.Reasons(f); f.Constancy(Middle) < 0.5 || y.Constancy(Middle) > 0 || !slices.Contains(anti, "the letters look alike") {
		t.Errorf("f for s is at %.2f, because %v", f.Belief, anti)
	}
}

func TestGarbledCompanySpeaksAgainstSpelling(t *testing.T) {
	last := float32(1)
	for _, garbled := range []int{1, 30, 300} {
		c := newCorpus()
		c.add("e", "é", 30, 2, 10)
		c.add("1", "l", garbled, 1, 10)
		_, p := c.judge(nil, "e", "é")
		if p.Belief >= last {
			t.Errorf("beside %d garbled words the belief is %.3f, up from %.3f", garbled, p.Belief, last)
		}
		last = p.Belief
	}
}

func TestAnswersAndAbbreviationsOutweighTheVotes(t *testing.T) {
	c := newCorpus()
	c.add("y", "ij", 60, 4, 20)
	c.add("b", "h", 200, 1, 20)
	c.add("õ", "on", 1, 1, 20)
	c.add("E", "é", 9, 1, 20)
	answers := map[string]bool{"y→ij": true, "b→h": false, "e→é": true}
	for _, want := range []struct {
		reading, right string
		verdict        Verdict
	}{{"y", "ij", Misreading}, {"b", "h", Spelling}, {"õ", "on", Spelling}, {"E", "é", Spelling}} {
		if _, p := c.judge(answers, want.reading, want.right); p.Verdict() != want.verdict {
			t.Errorf("%s is %q, want %q", p.Pattern(), p.Verdict(), want.verdict)
		}
	}
}

func TestARarePatternGetsNoVerdict(t *testing.T) {
	c := newCorpus()
	c.add("x", "t", 1, 4, 1)
	if _, p := c.judge(nil, "x", "t"); p.Verdict() != "" || p.Kept() || p.Habit() > 0.3 {
		t.Errorf("a pattern of one word is %q, and a habit at %.2f", p.Verdict(), p.Habit())
	}
	if len(tuning.Fitted.Signs) != len(Signs) {
		t.Errorf("%d weights are fitted for %d signs", len(tuning.Fitted.Signs), len(Signs))
	}
}

func BenchmarkJudge(b *testing.B) {
	c := newCorpus()
	c.add("y", "ij", 600, 4, 20)
	c.add("b", "h", 2000, 1, 20)
	for b.Loop() {
		c.Judge(tuning.Fitted.Signs, nil)
	}
}
