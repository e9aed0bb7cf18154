package correct

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/variants"
)

const classes = 256

// induceClasses gives each word a class that stands in for its part of speech:
// the commonest words have one each, and the others share by ending and capital.
func induceClasses(words []variants.Word) []uint8 {
	var common []int32
	byEnding := map[string]float32{}
	for id := variants.FirstWord; int(id) < len(words); id++ {
		if w := &words[id]; w.TrueCount >= 1 {
			byEnding[ending(w, 2)] += min(w.TrueCount, 5)
			if w.TrueCount >= tuning.ClassTokens {
				common = append(common, id)
			}
		}
	}
	slices.SortStableFunc(common, func(a, b int32) int { return cmp.Compare(words[b].TrueCount, words[a].TrueCount) })
	common = common[:min(len(common), tuning.WordClasses)]

	const other, otherCapital, first = variants.FirstWord, variants.FirstWord + 1, variants.FirstWord + 2
	endings := slices.SortedFunc(maps.Keys(byEnding), func(a, b string) int {
		return cmp.Or(cmp.Compare(byEnding[b], byEnding[a]), strings.Compare(a, b))
	})
	classOf := map[string]uint8{}
	for i, e := range endings[:min(len(endings), classes-tuning.WordClasses-int(first))] {
		classOf[e] = uint8(int(first) + tuning.WordClasses + i)
	}
	class := make([]uint8, len(words))
	for id := range class {
		c, ok := classOf[ending(&words[id], 2)]
		switch {
		case int32(id) < variants.FirstWord:
			c = uint8(id)
		case ok:
		case isCapitalised(&words[id]):
			c = uint8(otherCapital)
		default:
			c = uint8(other)
		}
		class[id] = c
	}
	for i, id := range common {
		class[id] = uint8(int(first) + i)
	}
	return class
}

func isCapitalised(w *variants.Word) bool { return w.CaseShare(rewrite.Title) > 0.5 }

// ending returns a word's last characters; a capitalised word's are told apart by being one fewer.
func ending(w *variants.Word, n int) string {
	if isCapitalised(w) {
		n--
	}
	cut := len(w.Text)
	for ; n > 0 && cut > 0; n-- {
		_, size := utf8.DecodeLastRuneInString(w.Text[:cut])
		cut -= size
	}
	return w.Text[cut:]
}
