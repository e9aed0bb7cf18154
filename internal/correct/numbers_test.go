package correct

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode"
)

func TestLettersInANumberBecomeDigits(t *testing.T) {
	m, page := build(t, noisyPages(), Input{Lexicon: wordList()}), noisyPages()[0]
	for text, want := range map[string]string{
		"in l8S3 and": "in 1853 and", "some 1o0 men": "some 100 men", "for £5oo, or": "for £500, or", "all 10,ooo men": "all 10,000 men", "in I912.": "in 1912.",
		"in 1883, 1883 and 18S3": "in 1883, 1883 and 1883",
		"6d 20l 10s 1850s 4to 8vo 1o 12mo S100 I2 O157 B12 1st 3S 15l 12o H2O 5S5S5": "=",
	} {
		if want == "=" {
			want = text
		}
		if got := corrected(t, m, page+text, Options{}); !strings.HasSuffix(got, want) {
			t.Errorf("%q gives %q", text, got[strings.LastIndexByte(got, '\n')+1:])
		}
	}
}

func TestAMisreadNumberIsASuspect(t *testing.T) {
	m := build(t, noisyPages(), Input{Lexicon: wordList()})
	suspects, err := m.Detect(t.Context(), noisyPages()[0]+"It was seen in 1o0 boats, and in I912.", DetectOptions{})
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, s := range suspects {
		if strings.ContainsAny(s.Text, "09") {
			got = append(got, s.Text+" "+s.Suggestions[0].Text)
		}
	}
	if want := []string{"1o0 100", "I912 1912"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestAGoodPageKeepsWhatLooksLikeANumber(t *testing.T) {
	pages := cleanPages()
	text := strings.Join(pages[:5], "") + "The label 1o0 was seen."
	if got := corrected(t, build(t, pages, Input{Lexicon: wordList()}), text, Options{}); got != text {
		t.Errorf("it ends in %q", got[len(got)-30:])
	}
}

func TestNoDigitOfANumberChanges(t *testing.T) {
	m, page := build(t, noisyPages(), Input{Lexicon: wordList()}), noisyPages()[0]
	random := rand.New(rand.NewPCG(7, 8))
	var tokens strings.Builder
	for range 2000 {
		const chars = "0112588990lIoOS, "
		tokens.WriteByte(chars[random.IntN(len(chars))])
	}
	proposed, _ := m.Correct(t.Context(), page+tokens.String(), Options{})
	numbers := 0
	for _, e := range proposed {
		if !strings.ContainsFunc(e.After, unicode.IsDigit) {
			continue
		}
		numbers++
		for i, r := range e.Before {
			if len(e.After) != len(e.Before) || unicode.IsDigit(r) && rune(e.After[i]) != r {
				t.Fatalf("%q becomes %q", e.Before, e.After)
			}
		}
	}
	if numbers == 0 {
		t.Error("no number was corrected")
	}
}
