package table

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"regexp"
	"slices"
	"testing"
)

func TestNoSeparatorMakesAFormula(t *testing.T) {
	pieces := []string{"a", "a", "=1+1", "-", "+", "@", ";", ",", "\tx", "x\t", "x\n", `"`, "'", "x "}
	formula := regexp.MustCompile(`(^|[;,\t\n])[ "]*[=+@-]`)
	for seed := range uint64(2000) {
		rng := rand.New(rand.NewPCG(seed, 1))
		cell := func() (s string) {
			for range 1 + rng.IntN(4) {
				s += pieces[rng.IntN(len(pieces))]
			}
			return "k" + s + "k"
		}
		want := [][]string{{"variant", "focus"}, {cell(), cell()}, {cell(), cell()}}
		var file bytes.Buffer
		writer := NewWriter(&file, rune(",\t"[seed%2]))
		if err := errors.Join(writer.Write(want[0]...), writer.Write(want[1]...), writer.Write(want[2]...), writer.Flush()); err != nil {
			t.Fatal(err)
		}
		if formula.Match(file.Bytes()) {
			t.Fatalf("%q has a formula", &file)
		}
		table, err := Read("f", file.Bytes())
		if err != nil || !slices.EqualFunc(table.Rows, want, func(r Row, w []string) bool { return slices.Equal(r.Cells, w) }) {
			t.Fatalf("%q read back as %v, %v", &file, table, err)
		}
	}
}

func TestApostropheInsideACellIsText(t *testing.T) {
	table, err := Read("f", []byte("variant\tfocus\na;'=1\tb;=1\n'-a,'-\tb\n"))
	if want := []string{"a;'=1", "b;=1", "-a,'-", "b"}; err != nil || !slices.Equal(slices.Concat(table.Rows[1].Cells, table.Rows[2].Cells), want) {
		t.Errorf("got %v, %v; want %q", table, err, want)
	}
}
