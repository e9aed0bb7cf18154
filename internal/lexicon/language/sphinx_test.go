package language

import (
	"encoding/binary"
	"math"
	"math/big"
	"slices"
	"testing"

	"github.com/emend-ocr/emend/internal/correct/ngram"
)

// tinySphinx lists "of the" and "one of", and "one of the". All figures are natural logarithms.
func tinySphinx() []byte {
	logarithm := func(data []byte, x float32) []byte {
		return binary.LittleEndian.AppendUint32(data, math.Float32bits(x/float32(math.Log(1.0001))))
	}
	data := []byte(sphinxHeader)
	for _, n := range []uint32{3, 2, 1, 1} {
		data = binary.LittleEndian.AppendUint32(data, n)
	}
	for _, table := range [][]float32{{-2, -1}, {-0.25, -0.5}, {-0.125}} {
		for _, x := range append(table, make([]float32, 1<<roundedBits-len(table))...) {
			data = logarithm(data, x)
		}
	}
	for _, u := range []sphinxNode{{p: -4, backOff: -0.75}, {p: -6, next: 1}, {p: -3, next: 1}, {next: 2}} { // of, one, the
		data = binary.LittleEndian.AppendUint32(logarithm(logarithm(data, u.p), u.backOff), uint32(u.next))
	}
	fields := func(size int, valuesAndWidths ...int) {
		all, at := new(big.Int), uint(0)
		for field := range slices.Chunk(valuesAndWidths, 2) {
			all.Or(all, new(big.Int).Lsh(big.NewInt(int64(field[0])), at))
			at += uint(field[1])
		}
		packed := all.FillBytes(make([]byte, size))
		slices.Reverse(packed)
		data = append(data, packed...)
	}
	fields(22, 1, 2, 0, 16, 0, 16, 0, 1, 0, 2, 1, 16, 1, 16, 0, 1, 0, 34, 1, 1)
	fields(13, 1, 2, 0, 16)
	return append(data, "\x0b\x00\x00\x00of\x00one\x00the\x00"...)
}

func TestASphinxModelGivesLifts(t *testing.T) {
	var m material
	if err := readSphinx(&m, nil, [][]byte{tinySphinx()}); err != nil {
		t.Fatal(err)
	}
	one, of, the := ngram.WordKey("one"), ngram.WordKey("of"), ngram.WordKey("the")
	for key, want := range map[ngram.Key]ngram.Phrase{
		of: {BackOff: -0.75}, one.Before(of): {Lift: 2, BackOff: -0.25}, of.Before(the): {Lift: 2, BackOff: -0.5}, one.Before(of).Before(the): {Lift: 0.875},
	} {
		if got, ok := m.phrases.Find(key); !ok || got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
	if _, ok := m.phrases.Find(the.Before(of)); ok {
		t.Error("a pair is listed the wrong way round")
	}
}

func TestADamagedSphinxModelIsRefused(t *testing.T) {
	whole := tinySphinx()
	for _, data := range [][]byte{nil, whole[:25], whole[:len(whole)/2], whole[:len(whole)-3], whole[1:]} {
		if readSphinx(&material{}, nil, [][]byte{data}) == nil {
			t.Errorf("%d bytes were read", len(data))
		}
	}
}
