package review

import (
	"maps"
	"slices"
)

// State is a decision log, folded. It is immutable, and holds nothing of any run.
type State struct {
	log     []*Decision
	undone  map[int64]bool
	history map[subject][]*Decision

	// The decisions in force, by what readers look them up by.
	words       map[string]*Decision
	patterns    map[string]*Decision
	occurrences map[string]map[int]*Decision
	variantsOf  map[string]map[string]*Decision // focus → variants that people sent to it
}

// NewState folds a log, in order of ID.
func NewState(log []Decision) *State { return new(State).With(log) }

// With returns the state after further entries of the log. Those that it has seen are skipped.
func (s *State) With(entries []Decision) *State {
	if len(entries) == 0 {
		return s
	}
	next := &State{
		log: slices.Clip(s.log), undone: copyOf(s.undone), history: copyOf(s.history), words: copyOf(s.words),
		patterns: copyOf(s.patterns), occurrences: copyOf(s.occurrences), variantsOf: copyOf(s.variantsOf),
	}
	// The inner maps are shared with s until they are written to.
	occurrences, sources := copyOnWrite(next.occurrences), copyOnWrite(next.variantsOf)
	for _, d := range entries {
		if d.ID != next.Head()+1 {
			continue
		}
		next.log = append(next.log, &d)
		about := next.subjectOf(&d)
		if d.Kind == Undo {
			next.undone[d.Undoes] = true
		} else {
			next.history[about] = append(slices.Clip(next.history[about]), &d)
		}
		switch inForce := next.latest(about, nil); {
		case about.pattern != "":
			put(next.patterns, about.pattern, inForce)
		case about.document != "":
			put(occurrences(about.document), about.start, inForce)
		default:
			if old := next.words[about.word]; old.maps() {
				delete(sources(old.Focus), about.word)
			}
			if put(next.words, about.word, inForce); inForce.maps() {
				sources(inForce.Focus)[about.word] = inForce
			}
		}
	}
	return next
}

// copyOf is never nil.
func copyOf[K comparable, V any](m map[K]V) map[K]V {
	if m == nil {
		return map[K]V{}
	}
	return maps.Clone(m)
}

func copyOnWrite[K comparable](outer map[string]map[K]*Decision) func(string) map[K]*Decision {
	copied := set{}
	return func(key string) map[K]*Decision {
		if !copied[key] {
			outer[key], copied[key] = copyOf(outer[key]), true
		}
		return outer[key]
	}
}

func put[K comparable](m map[K]*Decision, key K, d *Decision) {
	if d == nil {
		delete(m, key)
	} else {
		m[key] = d
	}
}

// subjectOf an undo is that of the decision which it takes back.
func (s *State) subjectOf(d *Decision) subject {
	if d.Kind == Undo {
		d = s.log[d.Undoes-1]
	}
	return d.subject()
}

// latest returns the decision in force on a subject if also were undone too.
func (s *State) latest(about subject, also map[int64]bool) *Decision {
	for _, d := range slices.Backward(s.history[about]) {
		if !s.undone[d.ID] && !also[d.ID] {
			return d
		}
	}
	return nil
}

// resolve follows accepted mappings from a word to the end of their chain.
func (s *State) resolve(word string) string {
	// Plan lets no cycle in, but a log that was edited by hand must not hang a server.
	for steps := len(s.words); steps > 0 && s.words[word].maps(); steps-- {
		word = s.words[word].Focus
	}
	return word
}

// Head returns the ID of the last entry folded in.
func (s *State) Head() int64 { return int64(len(s.log)) }

// At returns the state that the first head entries give.
func (s *State) At(head int64) *State {
	log := make([]Decision, min(head, s.Head()))
	for i := range log {
		log[i] = *s.log[i]
	}
	return NewState(log)
}

// OnWord returns the decision in force on a type, or nil.
func (s *State) OnWord(word string) *Decision { return s.words[word] }

// OnPattern returns the decision in force on a pattern, or nil.
func (s *State) OnPattern(pattern string) *Decision { return s.patterns[pattern] }

// OnOccurrence returns the decision in force at an offset of a document, or nil.
func (s *State) OnOccurrence(document string, start int) *Decision {
	return s.occurrences[document][start]
}
