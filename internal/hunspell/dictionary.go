// Package hunspell reads Hunspell dictionaries. It checks a word by taking affixes
// off it, so it serves languages whose forms are too many to list, and it lists
// the likeliest forms where they are needed as candidates.
//
// Words go in and come out as types: in small letters, with a note of whether they need a capital.
package hunspell

import (
	"fmt"
	"hash/maphash"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/packed"
	"github.com/emend-ocr/emend/internal/table"
	"github.com/emend-ocr/emend/internal/typelist"
)

// Dictionary is immutable and safe for concurrent use.
type Dictionary struct {
	*affixFile
	source string // of affixFile
	// Elisions are the words that it has as prefixes, such as l'. No form includes them.
	Elisions []string

	stems     []stem // by key
	flagTexts []string
	flagSets  []flags
	first     map[string]int32 // of the stems with a key
	// filter has a bit set for each key. It stays in the processor's cache, and rules out most of what is looked up.
	filter []uint64
	output *strings.Replacer
	// A word takes up to two suffixes and a prefix. Under COMPLEXPREFIXES it is two
	// prefixes and a suffix, which is the same thing with the ends exchanged.
	twice, once end
	endings     int32
}

type stem struct {
	key, text string
	flags     int32 // in flagSets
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
		d.stems = append(d.stems, stem{d.key(text), text, set})
	}
	slices.SortStableFunc(d.stems, func(a, b stem) int { return strings.Compare(a.key, b.key) })
	d.indexStems()
	return nil
}

func (d *Dictionary) addFlags(text string) error {
	set, err := d.parseFlags(text)
	d.flagTexts, d.flagSets = append(d.flagTexts, text), append(d.flagSets, set)
	return err
}

func (d *Dictionary) indexStems() {
	d.first, d.filter = make(map[string]int32, len(d.stems)), make([]uint64, len(d.stems)/8+1)
	for i, s := range slices.Backward(d.stems) {
		word, bit := d.filterBit(s.key)
		d.first[s.key], *word = int32(i), *word|bit
	}
}

var filterSeed = maphash.MakeSeed()

func (d *Dictionary) filterBit(key string) (word *uint64, bits uint64) {
	hash := maphash.String(filterSeed, key)
	return &d.filter[(hash>>32)*uint64(len(d.filter))>>32], 1<<(hash&63) | 1<<(hash>>6&63)
}

func (d *Dictionary) find(key string) (first int32, found bool) {
	if word, bits := d.filterBit(key); *word&bits == bits {
		first, found = d.first[key]
	}
	return first, found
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
	w.Len(len(d.stems))
	for _, s := range d.stems {
		if w.String(s.key); s.text == s.key {
			s.text = ""
		}
		w.String(s.text)
		w.Len(int(s.flags))
	}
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
	d.stems = make([]stem, r.Len())
	for i := range d.stems {
		s := &d.stems[i]
		if *s = (stem{r.String(), r.String(), int32(r.Index(len(d.flagSets)))}); s.text == "" {
			s.text = s.key
		}
	}
	d.indexStems()
	return d
}
