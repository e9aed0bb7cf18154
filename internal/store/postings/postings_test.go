package postings

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/typelist"
)

func randomText(r *rand.Rand, words int) string {
	vocabulary := []string{"the", "Tlie", "con-\ntract", "contract", "con", "tract", "über", "well-known", "“said,”", "ver}^", "l'homme", "ſhall"}
	var b strings.Builder
	for range words {
		if b.WriteString(vocabulary[r.IntN(len(vocabulary))]); r.IntN(3000) == 0 {
			b.WriteString(" rarity")
		}
		b.WriteString([]string{" ", " ", "\n", "\n\n", "  "}[r.IntN(5)])
	}
	return b.String()
}

func TestIndexFindsWhatAScanFinds(t *testing.T) {
	text := randomText(rand.New(rand.NewPCG(1, 2)), 20_000)
	passages := slices.Collect(Passages(text))
	builder := NewBuilder()
	for _, p := range passages {
		if want := utf8.RuneCountInString(text[:p.Start]); p.StartCodePoint != want {
			t.Fatalf("passage at %d starts at code point %d, want %d", p.Start, p.StartCodePoint, want)
		}
		builder.Add(p)
	}
	buckets := map[int16][]byte{}
	for bucket, data := range builder.Buckets() {
		buckets[bucket] = data
	}
	for _, word := range []string{"rarity", "TLIE", "contract", "con tract", "wellknown", "known", "homme", "shall", "über", "ver}^", "rarity the"} {
		var got []typelist.Span
		for _, term := range Terms(word)[:1] {
			numbers, err := Lookup(buckets[term.Bucket()], term)
			if err != nil {
				t.Fatalf("%s: %v", word, err)
			}
			for _, n := range numbers {
				p := passages[n]
				for _, s := range p.Find(word) {
					got = append(got, typelist.Span{Start: s.Start - p.Margin + p.Start, End: s.End - p.Margin + p.Start})
				}
			}
		}
		want := typelist.Find(text, word)
		if !slices.Equal(got, want) || len(want) == 0 && word != "rarity the" {
			t.Errorf("%s: the index gives %d occurrences, a scan %d", word, len(got), len(want))
		}
	}
}

func TestDamagedBucket(t *testing.T) {
	for _, bucket := range [][]byte{nil, {9}, {bucketVersion, 0, 0}, {bucketVersion, 0, 0, 0, 1, 5, 1}, {bucketVersion, 0, 0, 0, 1, 1, 0x80}} {
		if _, err := Lookup(bucket, 1); !errors.Is(err, ErrDamaged) {
			t.Errorf("Lookup(%v) = %v, want ErrDamaged", bucket, err)
		}
	}
}
