package clean

import (
	"iter"

	"github.com/emend-ocr/emend/internal/export"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/source"
)

// earlierEdits reads the list of edits that an earlier cleaning left, in step with the documents.
type earlierEdits struct {
	next  func() (export.ListedEdit, error, bool)
	close func()
	row   export.ListedEdit
}

// openEarlierEdits gives no edits if there is no list, and none after a row that it cannot read.
func openEarlierEdits(tree *source.Tree) *earlierEdits {
	e := &earlierEdits{}
	e.next, e.close = iter.Pull2(func(yield func(export.ListedEdit, error) bool) {
		if f, err := tree.FS().Open(EditsFile); err == nil {
			defer f.Close()
			export.ReadEdits(f)(yield)
		}
	})
	return e
}

// of returns a document's edits. Documents must be asked for in order of name.
func (e *earlierEdits) of(name string) (w rewrite.Written) {
	for e.row.Document <= name {
		if e.row.Document == name {
			w.Edits, w.Placed = append(w.Edits, e.row.Edit), append(w.Placed, e.row.At)
		}
		row, err, ok := e.next()
		if e.row = row; !ok || err != nil {
			e.row = export.ListedEdit{}
			break
		}
	}
	return w
}
