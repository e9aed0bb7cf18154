package review

import "iter"

// Difference is a variant's mapping in two lists. One side is nil if that list lacks it.
type Difference struct{ Old, New *Entry }

// Diff compares two lists that are in order of variant. A mapping differs if
// its focus does, or, when withStatus is set, its status.
func Diff(before, after iter.Seq[Entry], withStatus bool) iter.Seq[Difference] {
	return func(yield func(Difference) bool) {
		next, stop := iter.Pull(before)
		defer stop()
		old, more := next()
		for e := range after {
			for ; more && old.Variant < e.Variant; old, more = next() {
				if !yield(Difference{Old: new(old)}) {
					return
				}
			}
			d := Difference{New: &e}
			if more && old.Variant == e.Variant {
				d.Old = new(old)
				old, more = next()
			}
			if differs := d.Old == nil || d.Old.Focus != e.Focus || withStatus && d.Old.Status != e.Status; differs && !yield(d) {
				return
			}
		}
		for more && yield(Difference{Old: new(old)}) {
			old, more = next()
		}
	}
}
