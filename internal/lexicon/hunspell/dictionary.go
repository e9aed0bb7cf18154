// Package hunspell reads Hunspell dictionaries. It checks a word by taking affixes
// off it, so it serves languages whose forms are too many to list, and it lists
// the likeliest forms where they are needed as candidates.
//
// Words go in and come out as types: in small letters, with a note of whether they need a capital.
package hunspell

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/export/table"
	"github.com/emend-ocr/emend/internal/packed"
	"github.com/emend-ocr/emend/internal/typelist"
)

// Dictionary is immutable and safe for concurrent use.
type Dictionary struct {
	*affixFile
	source string // of affixFile
	// Elisions are the words that it has as prefixes, such as l'. No form includes them.
	Elisions []string

	stems     stems
	flagTexts []string
	flagSets  []flags
	output    *strings.Replacer
	// A word takes up to two suffixes and a prefix. Under COMPLEXPREFIXES it is two
	// prefixes and a suffix, which is the same thing with the ends exchanged.
	twice, once end
	endings     int32
}

// Read reads the two files of a dictionary. name is that of the .dic file.
// The prefix classes in without are left out.
func Read(name string, dic, aff []byte, without ...string) (*Dictionary, error) {
	legacy := declaredEncoding(aff)
	affText, err := table.Decode(aff, legacy)
	var d *Dictionary
	if err == nil {
		d, err = withAffixes(withoutPrefixes(affText, without))
	}
	if err != nil {
		return nil, fmt.Errorf("the .aff file of %s: %w", name, err)
	}
	dicText, err := table.Decode(dic, legacy)
	if err == nil {
		err = d.readStems(dicText)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return d, nil
}

func withoutPrefixes(aff string, classes []string) string {
	for _, class := range classes {
		aff = regexp.MustCompile(`(?m)^PFX[ \t]+`+regexp.QuoteMeta(class)+`[ \t].*$`).ReplaceAllString(aff, "")
	}
	return aff
}

func withAffixes(aff string) (*Dictionary, error) {
	rules, err := parseAffixFile(aff)
	if err != nil {
		return nil, err
	}
	d := &Dictionary{affixFile: rules, source: aff, Elisions: rules.takeElisions(), output: strings.NewReplacer(rules.output...)}
	d.twice, d.once = d.newEnd(rules.suffixes, false), d.newEnd(rules.prefixes, true)
	if rules.complexPrefixes {
		d.twice, d.once = d.once, d.twice
	}
	return d, nil
}

// key returns the type of a word or of a piece of one.
func (d *Dictionary) key(text string) string {
	if len(d.affixFile.output) > 0 {
		text = d.output.Replace(text)
	}
	if key := typelist.Normalize(text); key != text {
		return key
	}
	return text // which shares its bytes
}

func (d *Dictionary) readStems(dic string) error {
	var all []stem
	sets := map[string]int32{}
	for i, line := range strings.Split(dic, "\n") {
		text, flagText := splitEntry(line)
		if _, err := strconv.Atoi(text); text == "" || err == nil || strings.Contains(text, " ") {
			continue // the count on the first line, like any number or phrase, is no word
		}
		set, known := sets[flagText]
		if !known {
			set = int32(len(d.flagSets))
			if err := d.addFlags(flagText); err != nil {
				return fmt.Errorf("line %d: %w", i+1, err)
			}
			sets[flagText] = set
		}
		text = d.withoutIgnored(text)
		all = append(all, stem{d.key(text), text, set})
	}
	d.stems = newStems(all)
	return nil
}

func (d *Dictionary) addFlags(text string) error {
	set, err := d.parseFlags(text)
	d.flagTexts, d.flagSets = append(d.flagTexts, text), append(d.flagSets, set)
	return err
}

var morphology = regexp.MustCompile(` +[a-z][a-z]:`)

// splitEntry parts "stem/flags", dropping comments and morphological fields.
func splitEntry(line string) (text, flagText string) {
	line, _, _ = strings.Cut(line, "\t")
	if strings.HasPrefix(line, "#") {
		return "", ""
	}
	if strings.Contains(line, ":") {
		line = morphology.Split(line, 2)[0]
	}
	text, flagText, _ = strings.Cut(strings.ReplaceAll(line, `\/`, "\x00"), "/")
	flagText, _, _ = strings.Cut(flagText, " ")
	return strings.ReplaceAll(strings.TrimSpace(text), "\x00", "/"), flagText
}

// takeElisions removes the prefix rules that add an elided word, which would
// multiply the forms several times, and returns those words.
func (a *affixFile) takeElisions() (elisions []string) {
	for class, rules := range a.prefixes {
		a.prefixes[class] = slices.DeleteFunc(rules, func(rule affix) bool {
			word, _, found := strings.Cut(strings.ReplaceAll(rule.add, "’", "'"), "'")
			if last, _ := utf8.DecodeLastRuneInString(word); !found || !unicode.IsLetter(last) {
				return false
			}
			elisions = append(elisions, strings.ToLower(word)+"'")
			return true
		})
	}
	slices.Sort(elisions)
	return slices.Compact(elisions)
}

// Compounds reports whether the language writes compounds closed.
func (d *Dictionary) Compounds() bool { return d.anyPart != 0 || d.firstPart != 0 }

// Write appends the dictionary to w.
func (d *Dictionary) Write(w *packed.Writer) {
	w.String(d.source)
	w.Len(len(d.flagTexts))
	for _, text := range d.flagTexts {
		w.String(text)
	}
	w.String(d.stems.packed)
}

// Load returns the dictionary that Write stored, or nil after a fault of r.
func Load(r *packed.Reader) *Dictionary {
	d, err := withAffixes(r.String())
	for n := r.Len(); n > 0 && err == nil; n-- {
		err = d.addFlags(r.String())
	}
	if err != nil {
		r.Fail()
		return nil
	}
	if d.stems, err = unpackStems(r.String(), len(d.flagSets)); err != nil {
		r.Fail()
	}
	return d
}
