package review

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/variants"
)

func mapping(variant, focus string, count int64, confidence float64, patterns ...string) variants.Mapping {
	return variants.Mapping{
		Variant: variant, Focus: focus, VariantCount: count, FocusCount: 1000,
		Confidence: confidence, Confident: confidence >= 0.9, Patterns: patterns,
	}
}

func newState() *run {
	return newRun([]variants.Mapping{
		mapping("tlie", "the", 50, 0.99, "li→h"),
		mapping("tbe", "the", 30, 0.95, "b→h"),
		mapping("tlic", "the", 2, 0.92, "li→h", "c→e"),
		mapping("wliich", "which", 9, 0.97, "li→h"),
		mapping("lias", "has", 20, 0.5, "li→h"),
		mapping("smyth", "smith", 4, 0.91, "y→i"),
	}, correct.Spellings{})
}

func propose(kind Kind, variant, focus string) Proposal {
	return Proposal{Decision: Decision{Kind: kind, Variant: variant, Focus: focus}}
}

func onPattern(kind Kind, pattern string, least float64) Proposal {
	return Proposal{Decision: Decision{Kind: kind, Pattern: pattern, MinConfidence: least}}
}

func undo(id int64) Proposal { return Proposal{Decision: Decision{Kind: Undo, Undoes: id}} }

func record(t *testing.T, s *run, proposals ...Proposal) {
	t.Helper()
	plan := s.Plan(proposals, true)
	if len(plan.Faults) > 0 {
		t.Fatalf("faults: %+v", plan.Faults)
	}
	s.Append(plan.Decisions)
}

func listed(s *run, policy Policy) string {
	var pairs []string
	for _, e := range s.Mappings(policy) {
		pairs = append(pairs, e.Variant+">"+e.Focus)
	}
	return strings.Join(pairs, " ")
}

// rewritten lets a stand-in for the model propose every mapping of the run.
func rewritten(s *run, document, text string, policy Policy) string {
	pairs := map[string]string{}
	for _, m := range s.mappings {
		pairs[m.Variant] = m.Focus
	}
	proposed := rewrite.NewTable(pairs).Edits(text)
	for i, e := range proposed {
		m := s.within(Reach{Variants: []string{e.Variant}})[0]
		proposed[i].Confidence, proposed[i].Patterns = m.Confidence, m.Patterns
	}
	return rewrite.Apply(text, s.Edits(document, text, proposed, policy, 0.9))
}

func TestDecisionsBeatTheModel(t *testing.T) {
	const text = "Tlie dog lias tlic bone wliich Smyth tbe kat hid."
	overruled := func(start int, before, after string) Proposal {
		return Proposal{Decision: Decision{Kind: Overrule, Document: "a", Start: start, Variant: before, Focus: after}}
	}
	for _, c := range []struct {
		name      string
		policy    Policy
		proposals []Proposal
		want      string
	}{
		{"nothing reviewed", Reviewed, nil, text},
		{"model alone", Confident, nil, "The dog lias the bone which Smith the kat hid."},
		{"accept", Reviewed, []Proposal{propose(Accept, "LIAS", "")}, "Tlie dog has tlic bone wliich Smyth tbe kat hid."},
		{"reject", Confident, []Proposal{propose(Reject, "tbe", "")}, "The dog lias the bone which Smith tbe kat hid."},
		{"redirect", Confident, []Proposal{propose(Redirect, "tlic", "this")}, "The dog lias this bone which Smith the kat hid."},
		{"by hand", Reviewed, []Proposal{propose(Map, "kat", "cat")}, "Tlie dog lias tlic bone wliich Smyth tbe cat hid."},
		{"protect a name", Confident, []Proposal{propose(Protect, "J. Smyth", "")}, "The dog lias the bone which Smyth the kat hid."},
		{"chain", Confident, []Proposal{propose(Map, "which", "that")}, "The dog lias the bone that Smith the kat hid."},
		{"chosen focus is no variant", Confident, []Proposal{propose(Map, "smith", "smyth")}, "The dog lias the bone which Smyth the kat hid."},
		{"pattern needs all its parts", Reviewed, []Proposal{onPattern(AcceptPattern, "li->h", 0.9)}, "The dog lias tlic bone which Smyth tbe kat hid."},
		{"two patterns", Reviewed, []Proposal{onPattern(AcceptPattern, "li→h", 0), onPattern(AcceptPattern, "c→e", 0)}, "The dog has the bone which Smyth tbe kat hid."},
		{"word beats pattern", Confident, []Proposal{onPattern(RejectPattern, "li→h", 0), propose(Accept, "tlie", "")}, "The dog lias tlic bone wliich Smith the kat hid."},
		{"occurrence beats word", Reviewed, []Proposal{propose(Accept, "tlie", ""), overruled(0, "Tlie", "Tlie"), overruled(5, "dog", "hog")}, "Tlie hog lias tlic bone wliich Smyth tbe kat hid."},
		{"occurrence in replaced text", Reviewed, []Proposal{overruled(5, "fox", "hog"), overruled(500, "x", "y")}, text},
	} {
		t.Run(c.name, func(t *testing.T) {
			s := newState()
			record(t, s, c.proposals...)
			if got := rewritten(s, "a", text, c.policy); got != c.want {
				t.Errorf("got  %q\nwant %q", got, c.want)
			}
		})
	}
}

func TestRejectionHoldsAgainstAnotherFocus(t *testing.T) {
	s := newState()
	record(t, s, propose(Reject, "tbe", ""))
	later := &run{State: s.State, mappings: []variants.Mapping{mapping("tbe", "be", 30, 0.99)}}
	if got := rewritten(later, "", "tbe end", Confident); got != "tbe end" {
		t.Errorf("got %q", got)
	}
}

func TestConflictsAndUndo(t *testing.T) {
	s := newState()
	record(t, s, propose(Accept, "tbe", ""), propose(Accept, "tlie", ""))

	if plan := s.Plan([]Proposal{propose(Accept, "tbe", "the")}, false); plan.Unchanged != 1 || len(plan.Decisions)+len(plan.Faults) != 0 {
		t.Errorf("agreeing gave %+v", plan)
	}
	second := propose(Redirect, "tbe", "be")
	if f := s.Plan([]Proposal{second}, false).Faults; len(f) != 1 || !f[0].Conflict || f[0].With.ID != 1 {
		t.Fatalf("disagreeing gave %+v", f)
	}
	second.Replaces = 1
	s.Append(s.Plan([]Proposal{second}, false).Decisions)
	if got := listed(s, Reviewed); got != "tbe>be tlie>the" {
		t.Errorf("after replacing: %s", got)
	}
	record(t, s, undo(3))
	if got := listed(s, Reviewed); got != "tbe>the tlie>the" {
		t.Errorf("after undo: %s", got)
	}
	if got := s.Standing(1); !slices.Equal(got, []int64{1, 2}) {
		t.Errorf("standing in the first action: %v", got)
	}
	for _, id := range []int64{3, 4, 99} {
		if len(s.Plan([]Proposal{undo(id)}, true).Faults) != 1 {
			t.Errorf("undo of %d was allowed", id)
		}
	}
}

func TestBadProposals(t *testing.T) {
	for want, proposals := range map[string][]Proposal{
		"name a focus":      {propose(Accept, "unseen", "")},
		"needs a focus":     {propose(Redirect, "tbe", " ")},
		"needs a variant":   {propose(Protect, "", "")},
		"its own focus":     {propose(Map, "Same", "same")},
		"control character": {propose(Map, "a\x00", "b")},
		"unknown decision":  {propose("maybe", "tbe", "")},
		"not of the form":   {onPattern(AcceptPattern, "lih", 0)},
		"between 0 and 1":   {onPattern(AcceptPattern, "li→h", 90)},
		"contradicts":       {propose(Accept, "tbe", ""), propose(Reject, "tbe", "")},
		"a → b → c → a":     {propose(Map, "a", "b"), propose(Map, "b", "c"), propose(Map, "c", "a")},
	} {
		if f := newState().Plan(proposals, true).Faults; len(f) != 1 || !strings.Contains(f[0].Message, want) || f[0].Index != len(proposals)-1 {
			t.Errorf("want a fault with %q, got %+v", want, f)
		}
	}
}

func TestUndoCannotBringBackACycle(t *testing.T) {
	s := newState()
	record(t, s, propose(Map, "a", "b"))
	record(t, s, propose(Reject, "a", ""))
	record(t, s, propose(Map, "b", "a"))
	if f := s.Plan([]Proposal{undo(2)}, false).Faults; len(f) != 1 || !strings.Contains(f[0].Message, "cycle") {
		t.Errorf("got %+v", f)
	}
}

func TestNoFocusIsEverAVariant(t *testing.T) {
	words := []string{"tlie", "tbe", "the", "lias", "has", "smyth", "smith", "other"}
	kinds := []Kind{Accept, Reject, Redirect, Map, Map, Protect, Undo, Undo, AcceptPattern}
	random := rand.New(rand.NewPCG(1, 2))
	pick := func() string { return words[random.IntN(len(words))] }
	s, cycles := newRun(append(newState().mappings, mapping("other-wise", "otter-wise", 3, 0.9)), correct.Spellings{}), 0
	for i := range 3000 {
		if i%20 == 0 { // or else everything would soon be decided for good
			s.State = NewState(nil)
		}
		var batch []Proposal
		for range 1 + random.IntN(3) {
			batch = append(batch, Proposal{Decision: Decision{
				Kind: kinds[random.IntN(len(kinds))], Variant: pick(), Focus: pick(), Pattern: "li→h", Undoes: s.Head() - random.Int64N(8),
			}})
		}
		plan := s.Plan(batch, true)
		if len(plan.Faults) > 0 {
			cycles += strings.Count(plan.Faults[0].Message, "cycle")
			continue
		}
		before, was := *s, s.Mappings(All)
		s.Append(plan.Decisions)
		checkReach(t, s, before.Head(), was)
		if !reflect.DeepEqual(before.Mappings(All), was) {
			t.Fatal("further decisions changed an earlier state")
		}
		if got, want := listed(&run{State: s.At(s.Head()), mappings: s.mappings}, All), listed(s, All); got != want {
			t.Fatalf("folding anew gives %s, step by step %s", got, want)
		}
		entries := s.Mappings(Confident)
		for _, e := range entries {
			if slices.ContainsFunc(entries, func(o Entry) bool { return o.Variant == e.Focus }) {
				t.Fatalf("%s is a focus and a variant: %s", e.Focus, listed(s, Confident))
			}
		}
	}
	if cycles == 0 {
		t.Error("no proposal tried to make a cycle")
	}
}

// checkReach makes sure that no entry has changed outside the reach of the decisions after a head.
func checkReach(t *testing.T, s *run, head int64, was []Entry) {
	t.Helper()
	reach := s.ReachSince(head)
	now := s.entries(reach)
	for _, e := range was {
		if !slices.Contains(reach.Variants, e.Variant) && !slices.ContainsFunc(now, func(o Entry) bool { return o.Variant == e.Variant }) {
			now = append(now, e)
		}
	}
	slices.SortFunc(now, func(a, b Entry) int { return strings.Compare(a.Variant, b.Variant) })
	if want := s.Entries(Reach{Variants: slices.Collect(maps.Keys(s.words))}, s.mappings); !reflect.DeepEqual(now, want) {
		t.Fatalf("within %+v the entries become\n%+v, want\n%+v", reach, now, want)
	}
}

func TestAcceptingACluster(t *testing.T) {
	s := newState()
	cluster := func() Cluster { return s.Cluster("the", s.within(s.ReachTo("the"))) }
	proposals, err := cluster().Proposals(nil, []string{"tbe"}, []string{"tlic"})
	if err != nil {
		t.Fatal(err)
	}
	record(t, s, append(proposals, propose(Map, "ye", "the"), propose(Map, "yc", "ye"))...)
	if got := listed(s, Reviewed); got != "tlie>the yc>the ye>the" {
		t.Errorf("accepted: %s", got)
	}
	if c := cluster(); c.Size != 4 || c.Pending != 1 || c.Tokens != 82 || c.Members[0].Variant != "tlic" || c.Members[3].Variant != "ye" {
		t.Errorf("the cluster is %+v", c)
	}
	if _, err := cluster().Proposals(nil, []string{"lias"}, nil); err == nil {
		t.Error("rejected a word of another cluster")
	}
}

func BenchmarkOneMoreDecision(b *testing.B) {
	log := make([]Decision, 10_000)
	for i := range log {
		log[i] = Decision{ID: int64(i + 1), Kind: Map, Variant: fmt.Sprint("v", i), Focus: fmt.Sprint("f", i/10)}
	}
	s := NewState(log[:len(log)-1])
	for b.Loop() {
		s.With(log[len(log)-1:]).ReachSince(s.Head())
	}
}

func TestPreviewShowsWhatThePatternSettles(t *testing.T) {
	s := newState()
	record(t, s, propose(Reject, "wliich", ""))
	p := onPattern(AcceptPattern, "li→h", 0.4)
	var previewed []string
	for _, e := range s.Preview(p.Decision, s.within(Reach{Patterns: []string{p.Pattern}})) {
		previewed = append(previewed, e.Variant)
	}
	record(t, s, p)
	if got := listed(s, Reviewed); got != "lias>has tlie>the" || !slices.Equal(previewed, []string{"tlie", "lias"}) {
		t.Errorf("previewed %v, accepted %s", previewed, got)
	}
}

func TestPatternName(t *testing.T) {
	for typed, want := range map[string]string{
		"li→h": "li→h", "li->h": "li→h", "li -> h": "li→h", "i->": "i→∅", "-> ": "∅→␣", "∅→␣": "∅→␣", "-->": "-→∅", "": "",
	} {
		if got := PatternName(typed); got != want {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
}
