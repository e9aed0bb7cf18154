package export

import (
	"bufio"
	"fmt"
	"io"
	"iter"
	"strings"
	"unicode"
)

const (
	// synonymsHeading is also how ReadMappings knows the file, and refuses it.
	synonymsHeading  = "# Synonyms: each line has a word, then its OCR variants."
	spellingsHeading = "# The printers' spellings of a word are on its line too. They are not errors."
)

var synonymEscaper = strings.NewReplacer(`\`, `\\`, ",", `\,`, "=>", `\=\>`, "#", `\#`, "\n", " ", "\r", " ")

// A Spelling is a word as it was printed, with its standard form. It is no mapping:
// only synonyms hold it, because they change no text.
type Spelling struct{ Printed, Standard string }

// WriteSynonyms writes equivalences and not "variant => focus" rules, because those also
// work at query time, so that no index has to be rebuilt. Lucene does not chain lines,
// so a standard word, its spellings and the variants of each share one.
func WriteSynonyms(w io.Writer, mappings iter.Seq[Mapping], spellings []Spelling) error {
	var heads []string
	members, standards, listed := map[string][]string{}, map[string]string{}, map[[2]string]bool{}
	add := func(head, word string) {
		if !isTerm(head) || !isTerm(word) || word == head || listed[[2]string{head, word}] {
			return
		}
		if members[head] == nil {
			heads = append(heads, head)
		}
		members[head], listed[[2]string{head, word}] = append(members[head], synonymEscaper.Replace(word)), true
	}
	for _, s := range spellings {
		standards[s.Printed] = s.Standard
		add(s.Standard, s.Printed)
	}
	for m := range mappings {
		if standard, spelt := standards[m.Focus]; m.Stands() && spelt {
			add(standard, m.Variant)
		} else if m.Stands() {
			add(m.Focus, m.Variant)
		}
	}
	out := bufio.NewWriter(w)
	if fmt.Fprintln(out, synonymsHeading); len(spellings) > 0 {
		fmt.Fprintln(out, spellingsHeading)
	}
	for _, head := range heads {
		fmt.Fprintf(out, "%s, %s\n", synonymEscaper.Replace(head), strings.Join(members[head], ", "))
	}
	return out.Flush()
}

// isTerm reports whether a tokenizer would leave anything of s. Lucene refuses the whole file for a term that it does not.
func isTerm(s string) bool {
	return strings.ContainsFunc(s, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
}
