package boost

import (
	"math"
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/emend-ocr/emend/internal/packed"
)

// The alternative is right with a probability equal to its second feature; otherwise leaving is.
func lottery() []Choice {
	random := rand.New(rand.NewPCG(1, 1))
	choices := make([]Choice, 8_000)
	for i := range choices {
		noise, chance := random.Float32(), float32(random.IntN(5))/4
		choices[i] = Choice{Rows: [][]float32{{noise}, {noise, chance}}}
		if random.Float32() < chance {
			choices[i].Right = 1
		}
	}
	return choices
}

func chanceOf(c *Chooser, feature float32) float64 {
	row := Row{0.5, feature}
	scores := []float32{c.Leave.Score(&row), c.Change.Score(&row)}
	Softmax(scores)
	return float64(scores[1])
}

func train(t *testing.T, p Params) *Chooser {
	t.Helper()
	p.Trees, p.Rate = 62, 0.15
	c, err := Train(t.Context(), lottery(), p)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestTrainingIsCalibratedAndRepeatable(t *testing.T) {
	c := train(t, Params{})
	for _, chance := range []float32{0, 0.25, 0.5, 0.75, 1} {
		if got := chanceOf(c, chance); math.Abs(got-float64(chance)) > 0.12 {
			t.Errorf("a chance of %v is put at %.2f", chance, got)
		}
	}
	w := packed.NewWriter("trees")
	train(t, Params{}).Write(w)
	var again Chooser
	r := packed.NewReader("trees", w.Data())
	if again.Read(r); r.Err() != nil || !reflect.DeepEqual(c, &again) {
		t.Errorf("a second training, stored and read, differs (%v)", r.Err())
	}
}

func TestChoosingStopsOnlyOnceOneRowIsLeft(t *testing.T) {
	// Each tree gives leaving the same small value, and changing that of its first feature's sign.
	c := Chooser{make(Forest, 2*stage+9), make(Forest, 2*stage+9)}
	for i := range c.Leave {
		for leaf := range leaves {
			c.Leave[i].value[leaf], c.Change[i].value[leaf] = 0.1, 0.11*float32(leaf/(leaves/2))
		}
	}
	for _, want := range []struct{ feature, trees float32 }{{1, 2*stage + 9}, {-1, stage}} {
		row := Row{want.feature}
		scores := []float32{0.1 * want.trees, 0.11 * want.trees * max(want.feature, 0)}
		Softmax(scores)
		if got := c.Choose([]Row{row, row}, nil); math.Abs(float64(got[1]/scores[1]-1)) > 1e-3 {
			t.Errorf("got %v, and %v trees give %v", got, want.trees, scores)
		}
	}
}

func TestConstraintsHold(t *testing.T) {
	for name, p := range map[string]Params{"without": {Without: []int{1}}, "falling": {Monotone: map[int]int{1: -1}}} {
		if c := train(t, p); chanceOf(c, 1) > chanceOf(c, 0) {
			t.Errorf("%s: the score rises with the feature", name)
		}
	}
}

func BenchmarkTrain(b *testing.B) {
	choices := lottery()
	for b.Loop() {
		if _, err := Train(b.Context(), choices, Params{Trees: 32, Rate: 0.15}); err != nil {
			b.Fatal(err)
		}
	}
}
