package hunspell

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// flag numbers an affix class or a property of words. 0 is none.
type flag int32

// flags are sorted.
type flags []flag

func (f flags) has(one flag) bool {
	if len(f) < 8 {
		return slices.Contains(f, one)
	}
	_, found := slices.BinarySearch(f, one)
	return found
}

// properties are the flags that mean something to Hunspell itself.
type properties struct {
	needAffix, onlyInCompound, forbidden, circumfix flag
	anyPart, firstPart, middlePart, lastPart        flag
	insideCompound, notInCompound                   flag
}

// affixFile is what an .aff file says about the forms of words.
type affixFile struct {
	properties
	flagKind                   string
	numbers                    map[string]flag
	aliases                    []flags
	prefixes, suffixes         map[flag][]affix
	fullStrip, complexPrefixes bool
	leastPart                  int // letters in a part of a compound
	ignore                     string
	output                     []string // pairs for a strings.Replacer
}

// affix is one rule of a class.
type affix struct {
	class      flag
	strip, add string
	condition  []letterSet
	next       flags // the classes and properties that the affixed word gains
	cross      bool  // it may combine with an affix at the other end
	ending     int32 // the same for all rules of its end that add the same letters
}

// letterSet is one place in a condition. The negation of nothing matches all.
type letterSet struct {
	letters string
	negated bool
}

func (s letterSet) matches(r rune) bool { return strings.ContainsRune(s.letters, r) != s.negated }

var setLine = regexp.MustCompile(`(?m)(?:^|\r|\x{FEFF})SET[ \t]+(\S+)`)

// declaredEncoding returns the encoding that aff names for itself and its .dic
// file, or "" for UTF-8 and for none.
func declaredEncoding(aff []byte) string {
	match := setLine.FindSubmatch(aff)
	if match == nil {
		return ""
	}
	return strings.NewReplacer("utf-8", "", "microsoft-", "", "tis620-2533", "tis-620").Replace(strings.ToLower(string(match[1])))
}

// affixParser reads an .aff file line by line.
type affixParser struct {
	affixFile
	// The header of a class, or of the alias table, says how many lines follow.
	class       [2]string // PFX or SFX, and its name
	flag        flag
	cross       bool
	rulesLeft   int
	aliasesOpen bool
}

func parseAffixFile(text string) (*affixFile, error) {
	if strings.TrimSpace(text) == "" {
		return nil, errors.New("it is empty")
	}
	p := affixParser{affixFile: affixFile{numbers: map[string]flag{}, prefixes: map[flag][]affix{}, suffixes: map[flag][]affix{}, leastPart: 3}}
	for i, line := range strings.Split(text, "\n") {
		fields := strings.Fields(line)
		if len(fields) == 0 {
			continue
		}
		if err := p.parseLine(fields); err != nil {
			return nil, fmt.Errorf("line %d: %w", i+1, err)
		}
	}
	if p.rulesLeft > 0 {
		return nil, fmt.Errorf("%s %.40s lacks %d of its rules; is the file cut short?", p.class[0], p.class[1], p.rulesLeft)
	}
	return &p.affixFile, nil
}

func (p *affixParser) parseLine(fields []string) error {
	value := ""
	if len(fields) > 1 {
		value = fields[1]
	}
	switch fields[0] {
	case "FLAG":
		if p.flagKind = strings.ToLower(value); !slices.Contains([]string{"long", "num", "utf-8"}, p.flagKind) {
			return fmt.Errorf("FLAG is %.40q, not long, num or UTF-8", value)
		}
	case "AF":
		if p.aliasesOpen {
			p.aliases = append(p.aliases, p.splitFlags(value))
		}
		p.aliasesOpen = true
	case "AM", "REP": // many lines that say nothing of forms
	case "COMPOUNDMIN":
		p.leastPart, _ = strconv.Atoi(value)
	case "FULLSTRIP":
		p.fullStrip = true
	case "COMPLEXPREFIXES":
		p.complexPrefixes = true
	case "IGNORE":
		p.ignore = value
	case "OCONV":
		if len(fields) > 2 {
			p.output = append(p.output, value, fields[2])
		}
	case "PFX":
		return p.parseAffix(fields, p.prefixes)
	case "SFX":
		return p.parseAffix(fields, p.suffixes)
	default:
		if property := p.named(fields[0]); property != nil {
			*property = p.oneFlag(value)
		}
	}
	return nil
}

func (p *properties) named(keyword string) *flag {
	return map[string]*flag{
		"NEEDAFFIX": &p.needAffix, "PSEUDOROOT": &p.needAffix, "FORBIDDENWORD": &p.forbidden, "CIRCUMFIX": &p.circumfix,
		"ONLYINCOMPOUND": &p.onlyInCompound, "COMPOUNDFLAG": &p.anyPart, "COMPOUNDBEGIN": &p.firstPart,
		"COMPOUNDMIDDLE": &p.middlePart, "COMPOUNDEND": &p.lastPart, "COMPOUNDLAST": &p.lastPart,
		"COMPOUNDPERMITFLAG": &p.insideCompound, "COMPOUNDFORBIDFLAG": &p.notInCompound,
	}[keyword]
}

func (p *affixParser) parseAffix(fields []string, classes map[flag][]affix) (err error) {
	if len(fields) < 4 {
		return fmt.Errorf("%s needs a flag and at least two more fields", fields[0])
	}
	class := [2]string(fields)
	// Published files do miscount their rules, so a header is known by its shape.
	if (fields[2] == "Y" || fields[2] == "N") && (p.rulesLeft <= 0 || class != p.class) {
		if count, err := strconv.Atoi(fields[3]); err == nil {
			p.class, p.flag, p.cross, p.rulesLeft = class, p.oneFlag(fields[1]), fields[2] == "Y", count
			return nil
		}
	}
	if class != p.class {
		return fmt.Errorf("a rule of %s %.40s comes without that class's header", class[0], class[1])
	}
	p.rulesLeft--
	add, next, _ := strings.Cut(fields[3], "/")
	rule := affix{class: p.flag, strip: zeroAsEmpty(fields[2]), add: p.withoutIgnored(zeroAsEmpty(add)), cross: p.cross}
	if rule.next, err = p.parseFlags(next); err != nil {
		return err
	}
	if len(fields) > 4 {
		if rule.condition, err = parseCondition(fields[4]); err != nil {
			return err
		}
	}
	classes[rule.class] = append(classes[rule.class], rule)
	return nil
}

func zeroAsEmpty(s string) string {
	if s == "0" {
		return ""
	}
	return s
}

func parseCondition(text string) ([]letterSet, error) {
	var condition []letterSet
	for rest := []rune(text); len(rest) > 0; rest = rest[1:] {
		switch rest[0] {
		case '.':
			condition = append(condition, letterSet{negated: true})
		case '[':
			end := slices.Index(rest, ']')
			if end < 0 {
				return nil, errors.New("a condition has [ without ]")
			}
			letters, negated := strings.CutPrefix(string(rest[1:end]), "^")
			condition, rest = append(condition, letterSet{letters, negated}), rest[end:]
		default:
			condition = append(condition, letterSet{letters: string(rest[0])})
		}
	}
	return condition, nil
}

func (a *affixFile) withoutIgnored(s string) string {
	if a.ignore == "" {
		return s
	}
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(a.ignore, r) {
			return -1
		}
		return r
	}, s)
}

// parseFlags reads what follows a slash: flags, or the number of an alias.
func (a *affixFile) parseFlags(text string) (flags, error) {
	if text == "" {
		return nil, nil
	}
	if len(a.aliases) == 0 {
		return a.splitFlags(text), nil
	}
	n, err := strconv.Atoi(text)
	if err != nil || n < 1 || n > len(a.aliases) {
		return nil, fmt.Errorf("%.40q is not one of the %d flag aliases (AF)", text, len(a.aliases))
	}
	return a.aliases[n-1], nil
}

func (a *affixFile) splitFlags(text string) (all flags) {
	for _, name := range a.flagNames(text) {
		all = append(all, a.number(name))
	}
	slices.Sort(all)
	return slices.Compact(all)
}

func (a *affixFile) flagNames(text string) []string {
	if a.flagKind == "num" {
		numbers := strings.FieldsFunc(text, func(r rune) bool { return r == ',' })
		for i, number := range numbers {
			numbers[i] = strings.TrimLeft(number, "0")
		}
		return numbers
	}
	letters := strings.Split(text, "")
	if a.flagKind != "long" {
		return letters
	}
	var pairs []string
	for pair := range slices.Chunk(letters, 2) {
		pairs = append(pairs, strings.Join(pair, ""))
	}
	return pairs
}

func (a *affixFile) number(name string) flag {
	n, known := a.numbers[name]
	if !known {
		n = flag(len(a.numbers) + 1)
		a.numbers[name] = n
	}
	return n
}

func (a *affixFile) oneFlag(text string) flag {
	if names := a.flagNames(text); len(names) > 0 {
		return a.number(names[0])
	}
	return 0
}
