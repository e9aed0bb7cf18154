package lexicon

import (
	"fmt"
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// Respelling turns a type into another spelling, by rules of the form "pattern → replacement"
// that apply one after another, with "; " between them. The patterns are regular
// expressions, and see each accent as a character of its own (NFD).
type Respelling struct {
	text  string
	rules []respellingRule
}

type respellingRule struct {
	pattern *regexp.Regexp
	with    string
}

// UnmarshalText implements encoding.TextUnmarshaler.
func (s *Respelling) UnmarshalText(text []byte) error {
	*s = Respelling{text: string(text)}
	for rule := range strings.SplitSeq(norm.NFD.String(s.text), "; ") {
		from, with, ok := strings.Cut(rule, "→")
		if !ok {
			return fmt.Errorf("the rule %q has no →", rule)
		}
		pattern, err := regexp.Compile(strings.TrimSpace(from))
		if err != nil {
			return err
		}
		s.rules = append(s.rules, respellingRule{pattern, strings.TrimSpace(with)})
	}
	return nil
}

// MarshalText implements encoding.TextMarshaler.
func (s Respelling) MarshalText() ([]byte, error) { return []byte(s.text), nil }

// Apply returns the type as the rules spell it.
func (s Respelling) Apply(typ string) string {
	if len(s.rules) == 0 {
		return typ
	}
	from := norm.NFD.String(typ)
	to := from
	for _, rule := range s.rules {
		if rule.pattern.MatchString(to) {
			to = rule.pattern.ReplaceAllString(to, rule.with)
		}
	}
	if to == from {
		return typ
	}
	return norm.NFC.String(to)
}
