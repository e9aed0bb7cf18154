package review

import (
	"cmp"
	"slices"
	"strings"
)

// HistoryQuery selects a page of the log. Zero fields select everything.
type HistoryQuery struct {
	Before   int64
	Limit    int
	Action   int64
	Kind     Kind
	Reviewer string
	Search   string // a part of the variant, focus, pattern or document name
}

// History returns entries of the log, newest first.
func (s *State) History(q HistoryQuery) []*Decision {
	log := s.log
	if q.Action != 0 {
		log = s.action(q.Action)
	}
	var page []*Decision
	for _, d := range slices.Backward(log) {
		if len(page) == q.Limit {
			break
		}
		if q.matches(d) {
			page = append(page, d)
		}
	}
	return page
}

func (q HistoryQuery) matches(d *Decision) bool {
	holds := func(field string) bool { return strings.Contains(strings.ToLower(field), q.Search) }
	return (q.Before == 0 || d.ID < q.Before) && (q.Kind == "" || d.Kind == q.Kind) &&
		(q.Reviewer == "" || d.Reviewer == q.Reviewer) &&
		(holds(d.Variant) || holds(d.Focus) || holds(d.Pattern) || holds(d.Document))
}

// Action returns the decisions of an action in order. Callers must not change them.
func (s *State) Action(id int64) []*Decision {
	return s.action(id)
}

func (s *State) action(id int64) []*Decision {
	byAction := func(d *Decision, action int64) int { return cmp.Compare(d.Action, action) }
	from, _ := slices.BinarySearchFunc(s.log, id, byAction)
	to, _ := slices.BinarySearchFunc(s.log, id+1, byAction)
	return s.log[from:max(from, to)]
}

// Standing returns the decisions of an action that can still be undone.
func (s *State) Standing(action int64) []int64 {
	var ids []int64
	for _, d := range s.action(action) {
		if d.Kind != Undo && !s.undone[d.ID] {
			ids = append(ids, d.ID)
		}
	}
	return ids
}

// Undone reports whether a decision has been taken back.
func (s *State) Undone(id int64) bool {
	return s.undone[id]
}
