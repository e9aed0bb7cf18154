package review

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/variants"
)

// MaxWordBytes is the longest variant, focus or pattern that a decision may name.
const MaxWordBytes = 400

// Proposal is a decision that someone wants to record.
type Proposal struct {
	Decision
	Replaces int64 // the decision that its author saw in force, or 0
	Line     int   // where it stands in an imported file, or 0
}

// Fault is a reason why a proposal cannot be recorded.
type Fault struct {
	Index    int // of the proposal
	Line     int
	Message  string
	Conflict bool      // the proposal is sound, but clashes with the log
	With     *Decision // the decision in force that it clashes with, if one does
}

// Plan is what recording some proposals would add to the log. It may be
// appended only if it has no faults and the log still ends at Head.
type Plan struct {
	Head      int64
	Decisions []Decision // with IDs and Action
	Unchanged int
	Faults    []Fault
}

// planner lays proposals over a state without changing it.
type planner struct {
	*State
	plan     Plan
	proposed map[string]string // the model's focus, by variant
	force    bool
	inForce  map[subject]*Decision
	origin   map[subject]Fault // the proposal that changed each subject
	undoing  map[int64]bool
}

// ReachOf holds the mappings that proposals are about.
func ReachOf(proposals []Proposal) Reach {
	words := set{}
	for _, p := range proposals {
		if p.Variant != "" && len(p.Variant) <= MaxWordBytes {
			words[Word(p.Variant)] = true
		}
	}
	return Reach{Variants: words.sorted()}
}

// Plan checks proposals against the log and each other. With force they replace
// whatever is in force; without, only what their authors saw. Reached has the run's mappings within ReachOf(proposals).
func (s *State) Plan(proposals []Proposal, reached []variants.Mapping, force bool) Plan {
	p := planner{
		State: s, force: force, plan: Plan{Head: int64(len(s.log))},
		inForce: map[subject]*Decision{}, origin: map[subject]Fault{}, undoing: map[int64]bool{}, proposed: map[string]string{},
	}
	for _, m := range reached {
		p.proposed[m.Variant] = m.Focus
	}
	for i, proposal := range proposals {
		at := Fault{Index: i, Line: proposal.Line}
		if proposal.Kind == Undo {
			p.undo(proposal.Undoes, at)
			continue
		}
		decisions, err := p.complete(proposal.Decision)
		if err != nil {
			at.Message = err.Error()
			p.plan.Faults = append(p.plan.Faults, at)
		}
		for _, d := range decisions {
			p.decide(d, proposal.Replaces, at)
		}
	}
	p.findCycles()
	slices.SortStableFunc(p.plan.Faults, func(a, b Fault) int { return cmp.Compare(a.Index, b.Index) })
	return p.plan
}

func (p *planner) fail(at Fault, format string, args ...any) {
	at.Message = fmt.Sprintf(format, args...)
	p.plan.Faults = append(p.plan.Faults, at)
}

func (p *planner) record(d Decision, about subject, inForce *Decision, at Fault) {
	d.ID, d.Action = p.plan.Head+int64(len(p.plan.Decisions))+1, 1
	if len(p.log) > 0 {
		d.Action = p.log[len(p.log)-1].Action + 1
	}
	p.plan.Decisions = append(p.plan.Decisions, d)
	p.inForce[about], p.origin[about] = inForce, at
}

func (p *planner) decide(d Decision, replaces int64, at Fault) {
	about := d.subject()
	earlier, again := p.inForce[about]
	current := p.latest(about, nil)
	switch {
	case again && !d.sameEffect(earlier):
		p.fail(at, "%s contradicts an earlier entry: %s", &d, earlier)
	case again:
		p.plan.Unchanged++
	case d.sameEffect(current):
		p.plan.Unchanged++
		p.inForce[about], p.origin[about] = current, at
	case current != nil && current.ID != replaces && !p.force:
		at.Conflict, at.With = true, current
		p.fail(at, "%s has already decided: %s (decision %d)", current.Reviewer, current, current.ID)
	default:
		p.record(d, about, &d, at)
	}
}

func (p *planner) undo(id int64, at Fault) {
	switch {
	case id < 1 || id > p.plan.Head:
		p.fail(at, "there is no decision %d", id)
	case p.log[id-1].Kind == Undo:
		p.fail(at, "decision %d is itself an undo: make the decision again instead", id)
	case p.undone[id] || p.undoing[id]:
		at.Conflict = true
		p.fail(at, "decision %d has already been undone", id)
	default:
		target := p.log[id-1]
		p.undoing[id] = true
		// The words are repeated so that the log can be read and searched entry by entry.
		d := Decision{Kind: Undo, Undoes: id, Variant: target.Variant, Focus: target.Focus, Pattern: target.Pattern}
		inForce := p.inForce[target.subject()]
		if inForce == nil || inForce.ID != 0 { // else this plan has put a newer decision on top
			inForce = p.latest(target.subject(), p.undoing)
		}
		p.record(d, target.subject(), inForce, at)
	}
}

// findCycles follows the chain from every word that the plan touches. An undo
// counts too, since it can bring an older mapping back into force.
func (p *planner) findCycles() {
	walk := map[string]int{} // the walk that first reached each word
	for i, start := range p.plan.Decisions {
		var path []string
		word := start.Variant
		for walk[word] == 0 {
			walk[word] = i + 1
			d, changed := p.inForce[subject{word: word}]
			if !changed {
				d = p.words[word]
			}
			if !d.maps() {
				break
			}
			path, word = append(path, word), d.Focus
		}
		if first := slices.Index(path, word); first >= 0 {
			p.reportCycle(path[first:])
		}
	}
}

func (p *planner) reportCycle(cycle []string) {
	var at Fault
	for _, word := range cycle {
		if origin, ok := p.origin[subject{word: word}]; ok && origin.Index >= at.Index {
			at = origin
		}
	}
	at.Conflict = true
	p.fail(at, "this would make a cycle: %s → %s", strings.Join(cycle, " → "), cycle[0])
}

// complete checks a proposed decision, normalises it and fills in what the
// model knows. It keeps only the fields that belong to the kind.
func (p *planner) complete(d Decision) ([]Decision, error) {
	for _, text := range []string{d.Variant, d.Focus, d.Pattern} {
		if len(text) > MaxWordBytes {
			return nil, fmt.Errorf("a word may have at most %d bytes", MaxWordBytes)
		}
		if !utf8.ValidString(text) || strings.ContainsFunc(text, isForbidden) {
			return nil, fmt.Errorf("%q holds a control character or is not UTF-8", text)
		}
	}
	switch d.Kind {
	case Accept, Reject, Redirect, Map, Protect:
		return p.completeWord(d.Kind, Word(d.Variant), Word(d.Focus))
	case AcceptPattern, RejectPattern:
		pattern := PatternName(d.Pattern)
		if reading, right, ok := strings.Cut(pattern, arrow); !ok || reading == right {
			return nil, fmt.Errorf("pattern %q is not of the form li→h", d.Pattern)
		}
		if !(d.MinConfidence >= 0 && d.MinConfidence <= 1) {
			return nil, errors.New("the least confidence must lie between 0 and 1")
		}
		return []Decision{{Kind: d.Kind, Pattern: pattern, MinConfidence: d.MinConfidence}}, nil
	case Overrule:
		if d.Document == "" || d.Variant == "" || d.Start < 0 {
			return nil, errors.New("overrule needs a document, an offset and the text that stands there")
		}
		return []Decision{{Kind: Overrule, Document: d.Document, Start: d.Start, Variant: d.Variant, Focus: d.Focus}}, nil
	}
	return nil, fmt.Errorf("unknown decision %q: use accept, reject, redirect, map, protect, accept_pattern, reject_pattern or overrule", d.Kind)
}

func isForbidden(r rune) bool { return unicode.IsControl(r) && r != '\n' && r != '\t' }

func (p *planner) completeWord(kind Kind, variant, focus string) ([]Decision, error) {
	if variant == "" {
		return nil, fmt.Errorf("%s needs a variant", kind)
	}
	proposed := p.proposed[variant]
	switch kind {
	case Protect:
		return protections(variant, proposed != ""), nil
	case Reject:
		return []Decision{{Kind: Reject, Variant: variant, Focus: cmp.Or(focus, proposed)}}, nil
	case Accept:
		if d := p.words[variant]; d != nil {
			proposed = cmp.Or(proposed, d.Focus)
		}
		if focus = cmp.Or(focus, proposed); focus == "" {
			return nil, fmt.Errorf("%q is not a variant of anything: name a focus", variant)
		}
	}
	if focus == "" {
		return nil, fmt.Errorf("%s %s needs a focus", kind, variant)
	}
	if focus == variant {
		return nil, fmt.Errorf("%q cannot be its own focus: reject or protect it instead", variant)
	}
	d := Decision{Kind: kind, Variant: variant, Focus: focus}
	if proposed != focus {
		d.Proposed = proposed
	}
	return []Decision{d}, nil
}

// protections protects a name word by word, since that is how it gets edited.
func protections(name string, isVariant bool) []Decision {
	words := []string{name}
	if !isVariant {
		words = wordsOf(name)
	}
	decisions := make([]Decision, len(words))
	for i, word := range words {
		decisions[i] = Decision{Kind: Protect, Variant: word}
	}
	return decisions
}

// MergeFaults joins the faults of a file's rows and those of its plan, in order of line.
func MergeFaults(a, b []Fault) []Fault {
	faults := slices.Concat(a, b)
	slices.SortStableFunc(faults, func(a, b Fault) int { return cmp.Compare(a.Line, b.Line) })
	return faults
}
