package packed

import (
	"math"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
)

type value struct {
	Int    int64
	Uint   uint64
	Fixed  uint64
	Text   string
	Floats []float32
}

func (v value) pack(tag string) []byte {
	w := NewWriter(tag)
	w.Int(v.Int)
	w.Uint(v.Uint)
	w.Fixed(v.Fixed)
	w.String(v.Text)
	w.Floats(v.Floats)
	return w.Data()
}

func unpack(r *Reader) (value, error) {
	v := value{r.Int(), r.Uint(), r.Fixed(), r.String(), r.Floats()}
	return v, r.Err()
}

func TestWhatIsWrittenIsReadAndNothingElse(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for i := range 200 {
		want := value{int64(random.Uint64()) >> (i % 64), random.Uint64() >> (i % 64), random.Uint64(), strings.Repeat("ſ\x00", i), []float32{random.Float32(), -math.MaxFloat32}}
		data := want.pack("thing 1")
		if got, err := unpack(NewReader("thing 1", data)); err != nil || !reflect.DeepEqual(got, want) {
			t.Fatalf("%+v came back as %+v, %v", want, got, err)
		}
		for name, bad := range map[string][]byte{"cut": data[:random.IntN(len(data))], "too long": append(data, 0), "another tag": want.pack("thing 2")} {
			if _, err := unpack(NewReader("thing 1", bad)); err == nil {
				t.Fatalf("%s: it was read", name)
			}
		}
	}
}

func TestOlderVersionsOpenAndLaterOnesDoNot(t *testing.T) {
	for written, opens := range map[int]bool{1: true, 10: true, 11: true, 12: false} {
		r, version := NewReaderOf("thing", 11, value{}.pack(Tag("thing", written)))
		if _, err := unpack(r); (err == nil) != opens || opens && version != written {
			t.Errorf("version %d was read as %d, with %v", written, version, err)
		}
	}
}

func TestADamagedLengthAllocatesNothing(t *testing.T) {
	w := NewWriter("thing")
	w.Len(1 << 30)
	if r := NewReader("thing", w.Data()); r.Len() != 0 || r.Err() == nil {
		t.Error("a length beyond the data was believed")
	}
}

func BenchmarkRoundTrip(b *testing.B) {
	v := value{Text: "harbour", Floats: make([]float32, 10_000)}
	for b.Loop() {
		if _, err := unpack(NewReader("thing", v.pack("thing"))); err != nil {
			b.Fatal(err)
		}
	}
}
