package transcription

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/channel"
)

// Respelling is how far transcriptions differ from their pages as two spellings do: by letters
// that sound alike and do not look alike. Engines make few such errors, and never the same ones all the time.
type Respelling struct {
	Words int
	// byRule has the words that show each difference, as read and as transcribed.
	byRule map[channel.Rule]map[[2]string]int
}

const (
	// plainlyUnlike is the likeness up to which an engine seldom takes two letters for each other.
	plainlyUnlike = 0.5
	// A rule is a habit from so many different words, and transcriptions modernise from such a share of their words.
	habitWords  = 2
	modernWords = 4
	modernShare = 0.02
	mostChanges = 3
)

// Respelling measures one transcription. The test says whether the corpus and its lexicon allow for one word being the modern form of another.
func (a *Alignment) Respelling(mayModernise func(read, transcribed string) bool) Respelling {
	r := Respelling{Words: a.Covered, byRule: map[channel.Rule]map[[2]string]int{}}
	written := map[string]bool{}
	for _, key := range a.printed.keys {
		written[key] = true
	}
	for _, p := range a.parts {
		for _, m := range p.matches {
			if m.loose || m.read.len() != 1 || m.printed.len() != 1 {
				continue
			}
			read, printed := a.keysOf(m)
			if read == printed || written[read] || !mayModernise(read, printed) {
				continue
			}
			if rules, ok := respelt([]rune(read), []rune(printed), mostChanges); ok && len(rules) > 0 {
				r.add(rules[0], [2]string{read, printed}, 1)
			}
		}
	}
	return r
}

func (r *Respelling) add(rule channel.Rule, pair [2]string, n int) {
	if r.byRule == nil {
		r.byRule = map[channel.Rule]map[[2]string]int{}
	}
	if r.byRule[rule] == nil {
		r.byRule[rule] = map[[2]string]int{}
	}
	r.byRule[rule][pair] += n
}

// Merge adds another transcription's.
func (r *Respelling) Merge(other Respelling) {
	r.Words += other.Words
	for rule, pairs := range other.byRule {
		for pair, n := range pairs {
			r.add(rule, pair, n)
		}
	}
}

// respelt reports whether two words differ only in spelling and accents, and returns the rules that no engine is likely to follow.
func respelt(read, printed []rune, changes int) (unlike []channel.Rule, ok bool) {
	if len(read) == 0 || len(printed) == 0 {
		return nil, len(read) == len(printed)
	}
	if read[0] == printed[0] {
		if unlike, ok = respelt(read[1:], printed[1:], changes); ok {
			return unlike, true
		}
	}
	for n := 1; n <= min(len(read), 3) && changes > 0; n++ {
		for m := 1; m <= min(len(printed), 2); m++ {
			rule := channel.Rule{Reading: string(read[:n]), Right: string(printed[:m])}
			onRead, onPrinted := channel.Accents(rule)
			accent := (onRead || onPrinted) && rule.Reading != rule.Right
			if !accent && !channel.SoundsAlike(rule) && !channel.Abbreviates(rule) && !channel.Elides(rule) {
				continue
			}
			if unlike, ok = respelt(read[n:], printed[m:], changes-1); ok {
				if !accent && channel.Likeness(rule) <= plainlyUnlike {
					unlike = append(unlike, rule)
				}
				return unlike, true
			}
		}
	}
	return nil, false
}

// count returns the words that follow the habits of some transcriptions, which may be these.
func (r Respelling) count(among Respelling) (words int, examples [][2]string) {
	counts := map[[2]string]int{}
	for rule, pairs := range r.byRule {
		if len(among.byRule[rule]) >= habitWords {
			for pair, n := range pairs {
				words, counts[pair] = words+n, n
			}
		}
	}
	return words, slices.SortedFunc(maps.Keys(counts), func(a, b [2]string) int {
		return cmp.Or(counts[b]-counts[a], slices.Compare(a[:], b[:]))
	})
}

// Modernises returns a warning if a transcription modernises its page's spelling, and otherwise "".
// A short page shows too little by itself, so it is also judged among all the corpus's.
func (r Respelling) Modernises(all Respelling) string {
	words, examples := r.count(all)
	inAll, _ := all.count(all)
	plain := func(words, of int) bool { return words >= modernWords && float64(words) >= modernShare*float64(of) }
	if !plain(words, r.Words) && (!plain(inAll, all.Words) || 2*float64(words) < modernShare*float64(r.Words)) || words == 0 {
		return ""
	}
	var shown []string
	for _, pair := range examples[:min(len(examples), 3)] {
		shown = append(shown, pair[1]+" for "+pair[0])
	}
	return fmt.Sprintf("it seems to modernise the spelling (%s), so nothing is learnt from it", strings.Join(shown, ", "))
}
