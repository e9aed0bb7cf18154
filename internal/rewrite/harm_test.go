package rewrite

import "testing"

func checkTable(t *testing.T, pairs map[string]string, cases map[string]string) {
	t.Helper()
	table := NewTable(pairs)
	for text, want := range cases {
		if want == "=" {
			want = text
		}
		if got := Apply(text, table.Edits(text)); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestAMappingNeverChangesPartOfAGoodWord(t *testing.T) {
	checkTable(t, map[string]string{
		"o'": "of", "ll": "all", "t": "the", "re": "we", "don": "done", "clock": "cloak", "'s": "is", "tion": "lion", "inter": "enter",
		"natlon": "nation", "lnterest": "interest", "tlie": "the", "i'": "l'", "1'": "l'", "qn'": "qu'", "liomme": "homme", "so ine": "some", "m": "in",
	}, map[string]string{
		"ten o'clock, O'Brien, O’Neill, o'er, we'll, don't, John's": "=",
		"re-enter, atten-tion, inter-state, a.m, I'm, X-t":          "=",
		"so ine'er":                    "=",
		"cup o' tea, (o') t re.":       "cup of tea, (of) the we.",
		"tlie-bird said,tlie so ine":   "the-bird said,the some",
		"l'liomme 1'eau qn'il d'clock": "l'homme l'eau qu'il d'clock",
	})
}

func TestANumberNeverTurnsIntoAnother(t *testing.T) {
	checkTable(t, map[string]string{
		"now....25c": "now....60c", "june15": "june12", "vol.13": "vol.", "june1": "june", "page7": "page9", "xii": "xi", "iii": "ii",
		"fig.7b": "fight", "t1me": "time", "bl00ded": "blooded", "1o": "to", "plate": "plate2", "note²": "note", "tlie2nd": "the 2nd", "acts1850": "actslaws",
	}, map[string]string{
		"now....25c June15 Vol.13 June1 page7 xii III £1o plate note² acts1850 fig.7b": "=",
		"t1me bl00ded 1o tlie2nd": "time blooded to the 2nd",
	})
}

func TestAQuotationKeepsItsMarks(t *testing.T) {
	checkTable(t, map[string]string{
		`"het`: "that", "het": "the", "le»": "les", "«st": "est", `said"the`: "said the", `w"as`: "was", "ver'": "very", "'tlie": "the",
	}, map[string]string{
		`said "het man`:                `said "the man`,
		"il dit «prends le» et":        "=",
		"il dit «st ici» et":           "=",
		"tous le» jours, il «st ici":   "tous les jours, il est ici",
		`he said"the man w"as`:         `he said"the man was`,
		"said 'it's ver' and":          "=",
		"said 'tlie man's hat' and":    "=",
		"the man's ver' old 'tlie hat": "the man's very old the hat",
	})
}

func TestPiecesOfWordsAreJoinedOrLeft(t *testing.T) {
	checkTable(t, map[string]string{
		"prin": "prim", "cipal": "capital", "l": "i", "y": "by", "lt": "it", "cer": "her", "offi cer": "officer", "rst": "rest", "tlie": "the",
	}, map[string]string{
		"the prin-\n\ncipal witness":                     "=",
		"the prin¬\r\n\r\n  cipal witness":               "=",
		"the prin-\n\n12\n\nTHE TIMES\n\ncipal witness":  "=",
		"the prin-\n\fcipal witness":                     "=",
		"ends with prin-":                                "=",
		"found g u i l t y of, g u i lt y":               "=",
		"the ﬁ rst ofﬁ cer":                              "the ﬁ rst ofﬁcer",
		"con-\ntent and\ntlie man\n\ntlie dog, l said y": "con-\ntent and\nthe man\n\nthe dog, i said by",
	})
}
