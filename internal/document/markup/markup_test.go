package markup

import (
	"errors"
	"math/rand/v2"
	"strings"
	"testing"
)

var roomy = Limits{Depth: 50, Elements: 1 << 20}

func randomXML(random *rand.Rand, depth int) string {
	content := ""
	for range random.IntN(4) * min(depth, 1) {
		content += []string{"tëxt &amp; more", "<!-- <a> -->", "<![CDATA[<b>]]>", "<x:br a = '>' />", randomXML(random, depth-1)}[random.IntN(5)]
	}
	return `<p id="1">` + content + "</p >"
}

// checkTiling makes sure that a node's children cover its content exactly, which splicing relies on.
func checkTiling(t *testing.T, source string, n Node) {
	t.Helper()
	at := n.InnerStart()
	for child := range n.Children() {
		if child.Start() != at || child.Parent() != n {
			t.Fatalf("in %q a child starts at %d, want %d", source, child.Start(), at)
		}
		if at = child.End(); child.Kind() == Element {
			checkTiling(t, source, child)
		}
	}
	if at != n.InnerEnd() {
		t.Fatalf("in %q the children end at %d, want %d", source, at, n.InnerEnd())
	}
	for a := range n.Attrs() {
		if !strings.HasPrefix(source[a.ValueStart:], a.Value+string(a.Quote)) {
			t.Fatalf("in %q the attribute %+v is not where it says", source, a)
		}
	}
}

func TestNodesTileTheSource(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 300 {
		source := randomXML(random, 4)
		root, err := ParseXML(source, roomy)
		if err != nil || root.End() != len(source) || root.Value("id") != "1" {
			t.Fatalf("%q: %v", source, err)
		}
		checkTiling(t, source, root)
		if cut := source[:random.IntN(len(source))]; errorOf(ParseXML(cut, roomy)) == nil {
			t.Fatalf("%q was taken for whole", cut)
		}
	}
}

func errorOf(_ Node, err error) error { return err }

func TestLimits(t *testing.T) {
	for _, parse := range []func(string, Limits) (Node, error){ParseXML, ParseHTML} {
		if err := errorOf(parse(strings.Repeat("<div>", 60), roomy)); !errors.Is(err, ErrTooDeep) {
			t.Errorf("deep nesting gave %v", err)
		}
		if err := errorOf(parse("<div>"+strings.Repeat("<b></b>", 20)+"</div>", Limits{Depth: 5, Elements: 10})); !errors.Is(err, ErrTooMany) {
			t.Errorf("many elements gave %v", err)
		}
	}
}

func BenchmarkParseXML(b *testing.B) {
	source := "<alto>" + strings.Repeat(`<String ID="s1" HPOS="10" CONTENT="harbour"/><SP/>`, 10_000) + "</alto>"
	b.SetBytes(int64(len(source)))
	for b.Loop() {
		if _, err := ParseXML(source, roomy); err != nil {
			b.Fatal(err)
		}
	}
}
