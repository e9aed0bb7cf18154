package language

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/typelist"
)

func detected(text string, asList bool) string {
	counts, pages := typelist.NewCounts(), []string{text}
	if counts.AddText(text); asList {
		pages = nil
	}
	var codes []string
	for _, f := range detect(newSample(counts, pages)) {
		codes = append(codes, f.Code)
	}
	return strings.Join(codes, ",")
}

func TestDetectOneSentence(t *testing.T) {
	for _, c := range []struct{ want, text string }{
		{"en", "The river rose in the night, and by morning it was clear that the bridge of stone is not to be trusted with carts for a week."},
		{"en", "Tbe houfe of the Mafter is faid to be fold, and fhe fhall go with him in fome hafte, for that was by hls wifh."},
		{"nl", "De regeering heeft in den nacht van Maandag op Dinsdag besloten dat het niet te laat is en met een schip naar Indië die post zendt."},
		{"de", "Der Bundesrat hat fich in den letzten Tagen mit die Frage von Zöllen befaßt, und das Ergebnis ift nicht zu überfehen."},
		{"fr", "Le roi eft arrivé à la ville de Lyon, et les habitans des faubourgs du nord difent que fon cortége en fut une fête pour un mois."},
		{"es", "El rey llegó a la ciudad de Sevilla y los vecinos del barrio dicen que se alegraron en las calles por un mes."},
		{"it", "Il re è arrivato a Torino e la gente del borgo dice che non si vide mai in un anno una festa di tal genere per le strade."},
		{"la", "Rex in urbem venit et cum civibus de pace egit, sed non est auditus, quod hostes qui ad portas erant ut fugerent nolebant."},
		{"af", "Die koning het in die nag van Maandag op 'n skip aangekom en is nie bereid om te praat met wat hy vir ons bring nie."},
		{"fy", "De kening is yn 'e nacht mei in skip oankommen, en hy wie net fan doel om oer it lân te praten, mar dat wurdt ek net frege."},
		{"", "Sungai itu meluap pada malam hari, dan keesokan paginya jembatan batu tidak dapat dilalui oleh kereta selama seminggu."},
		{"", "Mto ulifurika usiku, na asubuhi daraja la mawe halikuweza kupitika kwa magari kwa muda wa wiki nzima."},
		{"", "1887 1888 £4,250"},
		{"", ""},
	} {
		for _, copies := range []int{1, 100} {
			if got := detected(strings.Repeat(c.text+"\n", copies), false); got != c.want {
				t.Errorf("%d copies of %q: got %q, want %q", copies, c.text, got, c.want)
			}
		}
	}
}

func TestDetectTellsEachLanguageFromItsKin(t *testing.T) {
	for _, l := range All() {
		code := l.Code
		data, err := os.ReadFile(filepath.Join("testdata", code+".txt"))
		if err != nil {
			t.Fatal(err)
		}
		for _, asList := range []bool{false, true} {
			if got := detected(strings.Repeat(string(data), 20), asList); got != code {
				t.Errorf("%s was taken for %q (as a type list: %v)", code, got, asList)
			}
		}
	}
}
