package spelling

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/tuning"
)

// Verdict is what a pattern is taken for.
type Verdict string

// The verdicts. No edit undoes a pattern that is spelling, or open.
const (
	Spelling   Verdict = "spelling"
	Open       Verdict = "open" // it may be either, so a person is asked
	Misreading Verdict = "misreading"
)

// Verdict returns what the pattern is taken for, or "" if it is too rare to be a habit.
func (p *Pattern) Verdict() Verdict {
	switch {
	case !p.Answered && p.Votes[meant] < 0.5 && (p.Words < tuning.HabitWords || p.Share*p.Bunching < tuning.HabitShare):
		return ""
	case p.Belief >= tuning.SureBelief:
		return Spelling
	case p.Belief >= tuning.OpenBelief:
		return Open
	}
	return Misreading
}

// Habit is the probability that the pattern is a printer's habit. Belief also covers the chance
// likeness of two words, which says nothing of other words, so a rare pattern counts for little.
func (p *Pattern) Habit() float32 {
	if p.Answered {
		return p.Belief
	}
	common := min(p.Share*p.Bunching/tuning.HabitShare, 1) * p.Words / (p.Words + tuning.HabitWords/2)
	return p.Belief * max(common, p.Votes.isSpeltSo())
}

// Kept reports whether the text is left as it is wherever the pattern shows.
func (p *Pattern) Kept() bool { return p.Verdict() == Spelling || p.Verdict() == Open }

// IsOverruled reports a pattern that the votes would keep, but that a person has called a misreading.
func (m *Model) IsOverruled(id int16) bool {
	if id < 0 || !m.Patterns[id].Answered || m.Patterns[id].Belief > 0 {
		return false
	}
	votes := m.Patterns[id].Votes
	return votes.belief(&m.weights) >= tuning.OpenBelief
}

// reason is a group of signs, with what it says when it speaks for spelling and against.
type reason struct {
	signs     []int
	pro, anti string
}

// Reasons returns the strongest grounds for spelling, and those for a misreading.
func (m *Model) Reasons(p *Pattern) (pro, anti []string) {
	switch {
	case p.Answered && p.Belief > 0.5:
		return []string{"a reviewer said so"}, nil
	case p.Answered:
		return nil, []string{"a reviewer said so"}
	case channel.OneSort(p.Rule):
		return []string{"printers often had no other capital for it"}, nil
	case IsMeant(p.Rule):
		return []string{"it is a mark of abbreviation"}, nil
	}
	force := func(r reason) (sum float32) {
		for _, sign := range r.signs {
			sum += m.weights[sign] * p.Votes[sign]
		}
		return sum
	}
	letters, corpus := reasonsOf(&p.Votes)
	slices.SortStableFunc(corpus, func(a, b reason) int { return cmp.Compare(max(force(b), -force(b)), max(force(a), -force(a))) })
	const most, least = 3, 0.3
	for _, r := range slices.Concat(letters, corpus) {
		if f := force(r); f > least && r.pro != "" && len(pro) < most {
			pro = append(pro, r.pro)
		} else if f < -least && r.anti != "" && len(anti) < most {
			anti = append(anti, r.anti)
		}
	}
	return pro, anti
}

// plainlyOdd is the vote from which oddness is worth a mention: any other form of a word is odder than the standard one.
const plainlyOdd = 1.5

// reasonsOf returns those that the letters give, which a reader can check at a glance, and those that the corpus gives.
func reasonsOf(v *Votes) (letters, corpus []reason) {
	garbled := fmt.Sprintf("%.1f%% of words garbled", 100*garbledAt(v[company]))
	letters = []reason{
		{[]int{elides}, "the apostrophe stands for a vowel", ""},
		{[]int{looksAlike, alikeAndCommon, alikeAndGarbled}, "", "the letters look alike"},
		{[]int{notLetters}, "", "it has marks that are not letters"},
	}
	if v[soundsAlike] > 0.5 {
		letters = append(letters, reason{[]int{soundsAlike, soundAndFashion, soundAndClusters}, "the letters sound alike", ""})
	}
	if v[accentLeftOff] > 0.5 {
		letters = append(letters, reason{[]int{accentLeftOff, bareAndCommon}, "the accent is left off as a rule", "engines often lose an accent"})
	}
	if v[oddness] > plainlyOdd {
		corpus = append(corpus, reason{[]int{oddness, oddAndRecurs}, "", "it gives words that the language could hardly have"})
	}
	return letters, append(corpus, []reason{
		{[]int{company}, "its pages are clean, with " + garbled, "its pages are noisy, with " + garbled},
		{[]int{rising}, "", "it is commoner on the worse pages"},
		{[]int{recurs}, "a word that has it has it again", ""},
		{[]int{alternates}, "a page keeps to one form of a word", "a page has both forms of a word"},
		{[]int{placed, atEnd}, "it keeps to certain places in the word", ""},
		{[]int{rivals}, "", "the same letters come out in other ways too"},
		{[]int{fashion}, "the collection has other old spellings", ""},
	}...)
}
