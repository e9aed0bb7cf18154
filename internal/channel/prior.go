package channel

import (
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/typelist/script"
)

// Glyphs that look alike in roman, italic or blackletter type. Each member of a
// group may be read for any other. Pairs that old spelling swaps on purpose
// (u and v, i and y, i and j, c and k) are left out.
const (
	veryAlike = `c,e n,u h,b l,i,1,I l,!,| o,0,O rn,m in,m ni,m li,h ii,u ii,n ri,n cl,d vv,w ii,ü I,T l,t f,t
		p,þ P,Þ l,ł t,ł o,ø d,đ ð,ó 0,D O,Q C,G E,F B,R 5,S 8,S 8,B å,ä
		ы,ьі и,н п,и п,н ш,щ ь,ъ ь,ѣ ъ,ѣ с,е з,э и,й ц,п 3,з 3,З 6,б 0,о 0,О И,Н П,Н ν,υ ο,σ 0,ο 0,Ο Α,Λ Λ,Δ Ο,Θ`
	alike = `a,o,e a,s a,n a,u s,e o,c i,t,r i,! i,j,; l,j l,f l,/ l,],[ l,) l,J n,r n,h n,a v,r v,y y,g g,q y,j h,k k,t k,l r,x
		b,d b,o p,y m,n m,w s,z s,8 s,5 s,$ g,9 b,6 z,2 e,é iii,m iu,m ui,m nn,m rri,m tn,m ln,m im,un nn,un ll,u li,u ti,u it,u
		ll,n tt,u il,n ri,u lı,h ii,h ti,h lt,h Ii,h l1,h lc,k li,b lo,b ci,a ci,d ct,d ol,d di,th tli,th il,d ll,U ll,H li,U
		fl,ss fl,sh fi,h ß,B ss,ß vu,w iv,w \v,w vv,W },y }-,y }',y j',y )',y
		b,þ ð,o ð,ö ð,d ð,b í,f L,Ł B,E B,D B,H B,V H,N N,R N,M K,R K,X P,F P,R T,Y I,J I,L L,E O,C O,D G,O U,V V,Y S,G C,E A,U M,W 3,S &,S
		а,о,е а,я в,з в,б б,ѣ г,т д,л л,п л,я м,н к,н к,х ж,х ш,ін ш,іп ш,пі ш,т ц,и ч,ц ы,м ю,іо ы,ь1 ы,ьг і,1,!,ї е,ѳ о,ѳ ф,ѳ є,е 4,ч Г,Т С,О В,Б Л,Д
		α,ο α,σ ε,ς ε,σ ι,τ ι,ί κ,χ λ,χ π,τ γ,ν μ,ρ η,π ξ,ζ θ,δ δ,ό β,δ ρ,ο φ,ψ ω,φ υ,ο Π,Η Ε,Σ Τ,Γ Ν,Η`
	// What Cyrillic and Greek letters are read as by an engine that prefers Latin, beyond their twins. The reverse
	// is left out: in Latin text a Greek letter is usually meant.
	latinAlike = `k,к u,и n,п r,г m,т g,д b,ь b,в h,н t,т m,м w,ш N,и R,я U,ц
		v,ν a,α i,ι u,υ p,ρ x,χ k,κ w,ω n,η y,γ t,τ e,ε c,ς á,ά é,έ í,ί ú,ύ µ,μ`
)

// Likeness grades.
const (
	veryLikely float32 = 1
	likely     float32 = 0.5
)

// longS is the one confusion that may outnumber the right reading: an engine that
// was not taught the long s reads every one of them as f.
var longS = Rule{"f", "s"}

var shapes = sync.OnceValue(func() map[Rule]float32 {
	table := map[Rule]float32{longS: veryLikely, {"l", "s"}: likely}
	add := func(groups string, likeness float32) {
		for group := range strings.FieldsSeq(groups) {
			glyphs := strings.Split(group, ",")
			for _, reading := range glyphs {
				for _, right := range glyphs {
					rule := Rule{reading, strings.ToLower(right)}
					if isLetters(right) && strings.ToLower(reading) != rule.Right {
						table[rule] = max(table[rule], likeness)
					}
				}
			}
		}
	}
	add(veryAlike, veryLikely)
	add(alike, likely)
	for pair := range strings.FieldsSeq(script.Twins) {
		add(strings.Join(strings.Split(pair, ""), ","), veryLikely)
	}
	for pair := range strings.FieldsSeq(latinAlike) {
		reading, right, _ := strings.Cut(pair, ",")
		table[Rule{reading, right}] = likely
	}
	return table
})

// Likeness says how alike the two sides of a rule look, from 0 to 1, before any
// corpus is seen. Letters that differ only in their diacritics look alike in
// every script.
func Likeness(rule Rule) float32 {
	if likeness, ok := shapes()[rule]; ok {
		return likeness
	}
	bare := Rule{WithoutMarks(rule.Reading), WithoutMarks(rule.Right)}
	if bare == rule || rule.Reading == "" || rule.Right == "" {
		return 0
	}
	if strings.EqualFold(bare.Reading, bare.Right) {
		return tuning.AccentLikeness
	}
	return shapes()[bare] / 3
}

// LookAlikes returns, in order, what a letter may be read as for its shape, its accent aside, by an engine that knows only its alphabet.
func LookAlikes(letter rune) (readings []string) {
	for rule := range shapes() {
		if rule.Right == string(letter) && rule.Reading == strings.ToLower(rule.Reading) && script.Count(rule.Reading+rule.Right) < 2 {
			readings = append(readings, rule.Reading)
		}
	}
	if bare := WithoutMarks(string(letter)); bare != string(letter) {
		readings = append(readings, bare, bare, norm.NFC.String(bare+"\u0300"), norm.NFC.String(bare+"\u0301"))
	}
	slices.Sort(readings)
	return slices.DeleteFunc(readings, func(s string) bool { return s == string(letter) })
}

// Misreadings returns, in order, the rules in small letters that look likely for words with the given letters.
func Misreadings(letters string) (rules []Rule) {
	for rule := range shapes() {
		if rule.Reading == strings.ToLower(rule.Reading) && !strings.ContainsFunc(rule.Right, func(r rune) bool { return !strings.ContainsRune(letters, r) }) {
			rules = append(rules, rule)
		}
	}
	for _, right := range letters {
		for _, reading := range LookAlikes(right) {
			rules = append(rules, Rule{reading, string(right)})
		}
		for _, reading := range letters {
			if rule := (Rule{string(reading), string(right)}); reading != right && Likeness(rule) > likely {
				rules = append(rules, rule)
			}
		}
	}
	slices.SortFunc(rules, compareRules)
	return slices.Compact(rules)
}

// WithoutMarks returns s with no accents. It goes letter by letter, since it is asked of every pair in an alphabet and norm.Form.String is slow on short strings.
func WithoutMarks(s string) string {
	var out []byte
	for i, r := range s {
		parts := norm.NFD.PropertiesString(s[i:]).Decomposition()
		if parts == nil && !unicode.Is(unicode.Mn, r) {
			out = utf8.AppendRune(out, r)
		}
		for _, part := range string(parts) {
			if !unicode.Is(unicode.Mn, part) {
				out = utf8.AppendRune(out, part)
			}
		}
	}
	return string(out)
}

func isLetters(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return !unicode.IsLetter(r) })
}
