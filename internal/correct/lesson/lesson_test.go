package lesson

import (
	"slices"
	"testing"
)

func variantsOf(l *Lessons, typ string, piece int32) (texts []string) {
	l.EachVariant(typ, piece, func(v Variant) { texts = append(texts, v.Text) })
	return texts
}

func TestAPieceLearnsOnlyFromTheOthers(t *testing.T) {
	l := New()
	l.AddError("chofe", "chose", 3)
	l.AddWord("chose", 3)
	if got := variantsOf(l, "fuffit", NoPiece); !slices.Contains(got, "suffit") || l.Printed("chose", 4) != 1 {
		t.Errorf("another page is offered %q", got)
	}
	if got := variantsOf(l, "chofe", 3); got != nil || l.Printed("chose", 3) != 0 {
		t.Errorf("the piece itself is offered %q", got)
	}
}

func BenchmarkEachVariant(b *testing.B) {
	l := New()
	for i, pair := range [][2]string{{"chofe", "chose"}, {"tlie", "the"}, {"rnan", "man"}, {"wcre", "were"}} {
		l.AddError(pair[0], pair[1], int32(i))
	}
	for b.Loop() {
		l.EachVariant("fornetliing", NoPiece, func(Variant) {})
	}
}
