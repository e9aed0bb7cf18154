package lexicon

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/lexicon/hunspell"
	"github.com/emend-ocr/emend/internal/packed"
	"github.com/emend-ocr/emend/internal/typelist"
)

func countsOf(text string) *typelist.Counts {
	counts := typelist.NewCounts()
	counts.AddText(text)
	return counts
}

func expectValid(t *testing.T, l *Lexicon, want map[string]bool) {
	t.Helper()
	for typ, valid := range want {
		if word, _ := l.Find(typ); word.Valid != valid {
			t.Errorf("%s is valid: %v", typ, word.Valid)
		}
	}
}

func readStored(t *testing.T, dic, aff string) *Lexicon {
	t.Helper()
	l, err := ReadHunspell("x.dic", []byte(dic), []byte(aff))
	if err != nil {
		t.Fatal(err)
	}
	data, _ := l.MarshalBinary()
	if l = new(Lexicon); l.UnmarshalBinary(data) != nil {
		t.Fatal("the lexicon did not come back")
	}
	return l
}

func TestASmallDictionaryIsListedAndItsCompoundsAreChecked(t *testing.T) {
	l := readStored(t, "Arbeit/C\narbeits/OC\nzeit/C\nuhr/C\netc.", "COMPOUNDFLAG C\nONLYINCOMPOUND O\nPFX L Y 1\nPFX L 0 l' .")
	want := []Word{{"arbeit", 0, true, true}, {"etc", 0, true, false}, {"l'", 0, true, false}, {"uhr", 0, true, false}, {"zeit", 0, true, false}}
	if !slices.Equal(l.Words, want) {
		t.Errorf("got %v", l.Words)
	}
	expectValid(t, Join(countsOf("Arbeits-\nzeit Zeitarbeit-Uhr Uhrzeit Zeitund"), nil, l).Lexicon,
		map[string]bool{"arbeitszeit": true, "zeitarbeit": true, "uhrzeit": false, "zeitund": false})
	if _, err := ReadHunspell("x.dic", []byte("0\n"), []byte("SET UTF-8")); err == nil || !strings.Contains(err.Error(), "x.dic: it holds no words") {
		t.Errorf("got %v", err)
	}
}

func TestADictionaryOfAnySizeServesACorpus(t *testing.T) {
	var aff, dic strings.Builder
	aff.WriteString("SFX A Y 2\nSFX A 0 ler/B .\nSFX A 0 lik/B .\nSFX B Y 17576\n")
	for i := range 17576 {
		fmt.Fprintf(&aff, "SFX B 0 %c%c%c .\n", 'a'+i/676, 'a'+i/26%26, 'a'+i%26)
	}
	for i := range 676 {
		fmt.Fprintf(&dic, "ev%c%c/A\n", 'a'+i/26, 'a'+i%26)
	}
	// Its 24 million forms cannot be listed. The second word is the corpus's only by a misreading.
	joined := Join(countsOf("evzzlerden cvyylikdir evzzlorden"), nil, readStored(t, dic.String(), aff.String()))
	expectValid(t, joined.Lexicon, map[string]bool{"evzzlerden": true, "evyylikdir": true, "evzzlikden": true, "cvyylikdir": false, "evzzlorden": false})
}

func TestAnOlderSpellingTakesTheListedOnesPlace(t *testing.T) {
	d, err := hunspell.Read("ru.dic", []byte("лес\nгде\nдом"), []byte("SET UTF-8"))
	var step Respelling
	if err != nil || step.UnmarshalText([]byte("ѣ → е; ъ$ →")) != nil {
		t.Fatal(err)
	}
	pack := &Lexicon{
		Words:    []Word{{"где", 9, true, false}, {"дом", 5, true, false}, {"лес", 7, true, false}},
		Grammars: []Grammar{{Dictionaries: []*hunspell.Dictionary{d}, Steps: []Respelling{step}}},
	}
	want := []Word{{"гдѣ", 9, true, false}, {"дом", 5, true, false}, {"лес", 7, true, false}, {"лѣсъ", 7, true, false}}
	if got := Join(countsOf("гдѣ лѣсъ лес"), []Pack{{pack, 1}}, nil); !slices.Equal(got.Words, want) {
		t.Errorf("got %v", got.Words)
	}
}

func TestLanguagesAreJoinedByTheirShares(t *testing.T) {
	german := &Lexicon{Words: []Word{{"des", 10, true, false}, {"und", 10, true, false}}, Bigrams: []Bigram{{1, 0, 3}}}
	french := &Lexicon{Words: []Word{{"des", 5000, true, false}, {"et", 5000, true, false}}}
	j := Join(countsOf("und des et"), []Pack{{german, 0.75}, {french, 0.25}}, &Lexicon{Words: []Word{{"aarau", 0, true, true}}})
	checkInvariants(t, j.Lexicon)
	got := fmt.Sprintf("%.2f %.2f", j.Shares, j.Belonging)
	if want := "[0.75 0.25] [0.00 0.00 0.75 0.25 0.00 1.00 1.00 0.00]"; got != want || j.Bigrams[0].Left != 3 || j.Bigrams[0].Right != 1 {
		t.Errorf("got %s and %v, want %s and the pair \"und des\"", got, j.Bigrams, want)
	}
}

func TestALexiconOfTheFirstFormatOpens(t *testing.T) {
	w := packed.NewWriter("emend lexicon 1")
	w.Uint(1)
	w.Len(1)
	w.String("zeit")
	w.Int(4)
	w.Uint(validBit | nameBit)
	w.Len(0)
	writeStrings(w, []string{"arbeits"})
	writeStrings(w, []string{"a note"})
	var l Lexicon
	if err := l.UnmarshalBinary(w.Data()); err != nil || !slices.Equal(l.Words, []Word{{"zeit", 4, true, true}}) || !l.Compounds || len(l.Notes) != 1 {
		t.Errorf("got %+v, %v", l, err)
	}
}
