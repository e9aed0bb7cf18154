package lesson

// Change is one place where two types differ, with the first's letters around it. From is never empty.
type Change struct{ Before, From, To, After string }

// Changes returns the fewest letters that have to change, as runs. An added letter comes with a neighbour.
func Changes(given, printed string) (changes []Change) {
	a, b := []rune(given), []rune(printed)
	if len(a) == 0 {
		return nil
	}
	width := len(b) + 1
	rest := make([]int16, (len(a)+1)*width) // the edit distance from each place on
	for i := len(a); i >= 0; i-- {
		for j := len(b); j >= 0; j-- {
			switch at := i*width + j; {
			case i == len(a) || j == len(b):
				rest[at] = int16(len(a) - i + len(b) - j)
			case a[i] == b[j]:
				rest[at] = rest[at+width+1]
			default:
				rest[at] = 1 + min(rest[at+width+1], rest[at+width], rest[at+1])
			}
		}
	}
	same := func(i, j int) bool { return i < len(a) && j < len(b) && a[i] == b[j] }
	for i, j := 0, 0; i < len(a) || j < len(b); {
		if same(i, j) {
			i, j = i+1, j+1
			continue
		}
		from, start := i, j
		for (i < len(a) || j < len(b)) && !same(i, j) {
			switch at := i*width + j; {
			case i < len(a) && j < len(b) && rest[at] == 1+rest[at+width+1]:
				i, j = i+1, j+1
			case i < len(a) && rest[at] == 1+rest[at+width]:
				i++
			default:
				j++
			}
		}
		if from == i && from > 0 {
			from, start = from-1, start-1
		} else if from == i {
			i, j = i+1, j+1
		}
		changes = append(changes, Change{string(a[:from]), string(a[from:i]), string(b[start:j]), string(a[i:])})
	}
	return changes
}
