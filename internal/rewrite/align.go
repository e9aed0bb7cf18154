package rewrite

import "slices"

// step pairs a letter with a character of the focus; -1 stands for none.
type step struct{ have, want int }

// changeCost outweighs all the runs of changes that a token can hold.
const changeCost = 1 << 10

// room is the memory that one word after another is aligned in.
type room struct {
	letters []letter
	cost    [][2]int32
	steps   []step
}

// align returns a shortest edit script in which no letter takes the place of a line
// end. With together, it is the one whose changes lie in the fewest runs: the li of
// witli-/in is then one misread h, and the break stays before "in".
func (r *room) align(have []letter, want []rune, together bool) []step {
	width := len(want) + 1
	// cost has the rest of the script from each place: after a match, and after a change.
	r.cost = slices.Grow(r.cost[:0], (len(have)+1)*width)
	cost := r.cost[:(len(have)+1)*width]
	cost[len(cost)-1] = [2]int32{}
	best := func(i, j, changed int) (least int32, s step, changes int) {
		at, change := i*width+j, int32(changeCost)
		var opening int32 // a run that starts with a lost or an added letter is no misread one
		if together && (changed == 0 || i < len(have) && have[i].breakBefore != "") {
			change, opening = change+1, 1
		}
		least = 1 << 30
		switch {
		case i == len(have) || j == len(want):
		case have[i].folded == want[j]:
			least, s = cost[at+width+1][0], step{i, j}
		case want[j] == '-' || !have[i].endsLine:
			least, s, changes = cost[at+width+1][1]+change, step{i, j}, 1
		}
		if i < len(have) && cost[at+width][1]+change+opening < least {
			least, s, changes = cost[at+width][1]+change+opening, step{i, -1}, 1
		}
		if j < len(want) && cost[at+1][1]+change+opening < least {
			least, s, changes = cost[at+1][1]+change+opening, step{-1, j}, 1
		}
		return least, s, changes
	}
	same := 0 // The script starts with the letters that both start with.
	for !together && same < min(len(have), len(want)) && have[same].folded == want[same] {
		same++
	}
	for i := len(have); i >= same; i-- {
		for j := min(len(want), len(want)+len(have)-i-1); j >= same; j-- {
			at := &cost[i*width+j]
			at[0], _, _ = best(i, j, 0)
			if at[1] = at[0]; together {
				at[1], _, _ = best(i, j, 1)
			}
		}
	}
	steps := r.steps[:0]
	for i := range same {
		steps = append(steps, step{i, i})
	}
	for i, j, changed := same, same, 0; i < len(have) || j < len(want); {
		var s step
		_, s, changed = best(i, j, changed)
		steps = append(steps, s)
		i, j = max(i, s.have+1), max(j, s.want+1)
	}
	r.steps = steps
	return steps
}
