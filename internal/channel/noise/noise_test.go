package noise

import (
	"math/rand/v2"
	"strings"
	"testing"
)

var page = strings.Repeat("The harbour commission met in 1865 at Amsterdam.\n", 2000)

func TestAdd(t *testing.T) {
	noisy := Add(page, 1, 0.01)
	if noisy != Add(page, 1, 0.01) || noisy == Add(page, 2, 0.01) {
		t.Error("the result must depend on the seed, and on nothing else")
	}
	if strings.Count(noisy, "\n") != 2000 || strings.Count(noisy, "1865") != 2000 {
		t.Error("lines or numbers were damaged")
	}
	// Each line has 36 letters.
	if damaged, want := 2000-strings.Count(noisy, "The harbour commission met in 1865 at Amsterdam."), 2000*30/100; damaged < want*8/10 || damaged > want*12/10 {
		t.Errorf("%d lines are damaged, want about %d", damaged, want)
	}
	if n := strings.Count(noisy, "Tlie"); n < 5 {
		t.Errorf("a usual confusion shows only %d times", n)
	}
}

func TestEngineLacksALetter(t *testing.T) {
	e := NewEngine(rand.New(rand.NewPCG(1, 1)), []rune("abc"))
	e.Lack('ſ', "f")
	if e.Blind = 1; e.Read("ſo ſaid", 0) != "fo faid" {
		t.Error("a blind engine read the letter")
	}
	if e.Blind = 0; e.Read("ſo ſaid", 0) != "ſo ſaid" {
		t.Error("an engine without errors changed the text")
	}
}

func BenchmarkAdd(b *testing.B) {
	b.SetBytes(int64(len(page)))
	for b.Loop() {
		Add(page, 1, 0.01)
	}
}
