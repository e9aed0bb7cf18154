package lexicon

import (
	"fmt"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/typelist"
)

// ReadTypeList reads a corpus's type-frequency list: a type and its count in
// each row, in either order, or a frequency list of ticcltools.
func ReadTypeList(name string, data []byte) (*typelist.Counts, error) {
	list, err := readFrequencies(name, data)
	if err != nil {
		return nil, err
	}
	counts, total := typelist.NewCounts(), int64(0)
	for _, f := range withoutNGrams(withoutBonus(list)) {
		if total += f.count; total > maxCount {
			return nil, fmt.Errorf("%s: its counts add up to more than the limit of 10^15", name)
		}
		counts.AddType(f.form, f.count)
	}
	if counts.Stats().Types == 0 {
		return nil, fmt.Errorf("%s: it holds no word with a count above 0", name)
	}
	return counts, nil
}

// ticclBonus is what TICCL-unk is usually told to add to a validated word's count.
const ticclBonus = 100_000_000

// withoutBonus takes that bonus off. It shows as a jump in the counts, from far
// below it to just above it, which no natural list has.
func withoutBonus(list []frequency) []frequency {
	justAbove := false
	for _, f := range list {
		if f.count > ticclBonus/4 && f.count < ticclBonus {
			return list
		}
		justAbove = justAbove || f.count >= ticclBonus && f.count < ticclBonus+ticclBonus/1000
	}
	for i := range list {
		if justAbove && list[i].count >= ticclBonus {
			list[i].count -= ticclBonus
		}
	}
	return list
}

// withoutNGrams drops the word pairs, joined by "_" as in ticcltools or by a space, that are listed
// among the words: their tokens are counted already. The few such rows of other
// lists are OCR's own underscores, and stay.
func withoutNGrams(list []frequency) []frequency {
	counts := make(map[string]int64, len(list))
	for _, f := range list {
		counts[f.form] += f.count
	}
	rest := slices.DeleteFunc(slices.Clone(list), func(f frequency) bool {
		parts := strings.Split(strings.ReplaceAll(f.form, " ", "_"), "_")
		return len(parts) > 1 && !slices.ContainsFunc(parts, func(part string) bool { return part == "" || counts[part] < f.count })
	})
	if 5*(len(list)-len(rest)) < len(list) {
		return list
	}
	return rest
}
