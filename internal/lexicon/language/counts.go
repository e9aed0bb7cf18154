package language

import (
	"bytes"
	"compress/gzip"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tinylib/msgp/msgp"
	"golang.org/x/text/unicode/norm"

	"github.com/emend-ocr/emend/internal/correct/tuning"
)

// perTokens is the size of text in which a frequency is given as a count.
const perTokens = 1e10

// readWordfreq reads a header and then lists of words, each a hundredth of a decade rarer than the one before.
func readWordfreq(to *material, s *Source, files [][]byte) error {
	stream, err := gzip.NewReader(bytes.NewReader(files[0]))
	if err != nil {
		return err
	}
	r := msgp.NewReader(stream)
	lists, err := r.ReadArrayHeader()
	if err == nil {
		err = r.Skip()
	}
	for i := uint32(1); i < min(lists, tuning.RarestCounted) && err == nil; i++ {
		var n uint32
		count := int64(perTokens * math.Pow(10, -float64(i-1)/100))
		for n, err = r.ReadArrayHeader(); n > 0 && err == nil; n-- {
			var word string
			if word, err = r.ReadString(); !strings.ContainsFunc(word, unicode.IsDigit) {
				addUnfolded(to, s.Respell.Apply(word), count)
			}
		}
	}
	to.fromWeb, to.trusted = true, s.Trusted
	return err
}

// addUnfolded undoes wordfreq's case folding, which has no ς and no ß. The dictionaries will reject a wrong guess.
func addUnfolded(to *material, word string, count int64) {
	if stem, ok := strings.CutSuffix(word, "σ"); ok {
		word = stem + "ς"
	}
	to.counts.Add(word, count, false)
	if before, after, ok := strings.Cut(word, "ss"); ok {
		to.counts.Add(before+"ß"+after, count, false)
	}
}

// readOnboard reads lines of "count word". The model's bigrams are left out:
// they are only pairs of names, which would skew a language model.
func readOnboard(to *material, _ *Source, files [][]byte) error {
	for line := range strings.Lines(string(files[0])) {
		fields := strings.Fields(line)
		if len(fields) != 2 || strings.HasPrefix(fields[1], "<") || strings.Trim(fields[1], "-") != fields[1] {
			continue
		}
		if count, err := strconv.ParseInt(fields[0], 10, 64); err == nil {
			to.counts.Add(fields[1], count, false)
		}
	}
	return nil
}

// readSymSpell reads lines of "word count".
func readSymSpell(to *material, _ *Source, files [][]byte) error {
	for line := range strings.Lines(string(files[0])) {
		if fields := strings.Fields(line); len(fields) == 2 {
			count, _ := strconv.ParseInt(fields[1], 10, 64)
			to.counts.Add(fields[0], count, false)
		}
	}
	return nil
}

// readCollatinus reads lines of "lemma=…|…|count", and shares each count among the lemma's
// forms. No open list counts Latin forms, so a form gets half as much for each letter more.
func readCollatinus(to *material, s *Source, files [][]byte) error {
	for line := range strings.Lines(string(files[0])) {
		fields := strings.Split(strings.TrimSpace(line), "|")
		count, err := strconv.ParseFloat(fields[len(fields)-1], 64)
		if err != nil || strings.HasPrefix(line, "!") {
			continue
		}
		lemma, _, _ := strings.Cut(fields[0], "=")
		forms := to.lemmas[s.Respell.Apply(norm.NFC.String(lemma))]
		weight := func(form string) float64 { return math.Exp2(-float64(utf8.RuneCountInString(form))) }
		var sum float64
		for _, form := range forms {
			sum += weight(form)
		}
		for _, form := range forms {
			// The counts are from about a million words. A form far below one in them is as good as uncounted.
			if share := count * weight(form) / sum; share > 0.03 {
				to.counts.Add(form, int64(1000*share), false)
			}
		}
	}
	return nil
}
