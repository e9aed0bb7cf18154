package hunspell

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"
)

// FromLemmas makes a dictionary of each lemma's forms, in a fraction of their size: lemmas
// that inflect alike share a class. With compounds, any lemma may stand before any form.
func FromLemmas(forms map[string][]string, compounds bool) (*Dictionary, error) {
	var aff, dic strings.Builder
	aff.WriteString("FLAG num\nNEEDAFFIX 1\n")
	last := ""
	if compounds {
		aff.WriteString("ONLYINCOMPOUND 2\nCOMPOUNDBEGIN 3\nCOMPOUNDMIDDLE 4\nCOMPOUNDEND 5\n")
		last = ",5"
	}
	stems := map[string][]string{} // by their endings
	for _, lemma := range slices.Sorted(maps.Keys(forms)) {
		if compounds && !strings.ContainsAny(lemma, unwritable) {
			fmt.Fprintf(&dic, "%s/2,3,4\n", lemma)
		}
		addStems(stems, forms[lemma])
	}
	for i, key := range slices.Sorted(maps.Keys(stems)) {
		class, endings := i+10, strings.Split(key, " ")
		if len(stems[key]) >= leastStems {
			writeClass(&aff, class, endings)
		}
		for _, stem := range stems[key] {
			if len(stems[key]) >= leastStems {
				fmt.Fprintf(&dic, "%s/1,%d%s\n", stem, class, last)
				continue
			}
			for _, ending := range endings {
				fmt.Fprintf(&dic, "%s%s/%s\n", stem, ending, last)
			}
		}
	}
	d, err := withAffixes(aff.String())
	if err != nil {
		return nil, err
	}
	return d, d.readStems(dic.String())
}

// leastStems is how many it takes for a class to be smaller and quicker to read than their forms.
const leastStems = 3

// addStems adds the stems of one lemma's forms, under their endings.
func addStems(stems map[string][]string, forms []string) {
	rest := slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(forms))), func(form string) bool {
		return form == "" || strings.ContainsAny(form, unwritable)
	})
	for len(rest) > 0 {
		stem, n := sharedStem(rest)
		endings := make([]string, n)
		for i, form := range rest[:n] {
			endings[i] = form[len(stem):]
		}
		key := strings.Join(endings, " ")
		stems[key], rest = append(stems[key], stem), rest[n:]
	}
}

// unwritable are the characters that have a meaning in a dictionary's files.
const unwritable = "/\\#: \t\n0123456789"

// maxEnding is how many letters a form may have beyond its stem. Longer endings would make a class for every lemma.
const maxEnding = 9

// sharedStem returns the stem of the first n of some sorted forms.
func sharedStem(forms []string) (stem string, n int) {
	stem, longest := forms[0], utf8.RuneCountInString(forms[0])
	for n = 1; n < len(forms); n++ {
		shorter := stem
		for !strings.HasPrefix(forms[n], shorter) {
			_, size := utf8.DecodeLastRuneInString(shorter)
			shorter = shorter[:len(shorter)-size]
		}
		letters := utf8.RuneCountInString(shorter)
		if longest = max(longest, utf8.RuneCountInString(forms[n])); shorter != stem && (letters < 3 || longest-letters > maxEnding) {
			break
		}
		stem = shorter
	}
	return stem, n
}

func writeClass(aff *strings.Builder, class int, endings []string) {
	fmt.Fprintf(aff, "SFX %d N %d\n", class, len(endings))
	for _, ending := range endings {
		if ending == "" {
			ending = "0"
		}
		fmt.Fprintf(aff, "SFX %d 0 %s\n", class, ending)
	}
}
