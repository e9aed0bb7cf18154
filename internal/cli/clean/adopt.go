package clean

import (
	"bytes"
	"context"
	"io/fs"
	"path"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/export"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store"
)

// An output folder has no ledger if a release before ledgers wrote it, or if it was
// copied without its hidden files. Its list of edits then shows which pages are Emend's.

// adopt enters such a folder's unchanged files in a ledger. The last call for a cleaning also enters the list.
func (c *cleaning) adopt(ctx context.Context, last bool) error {
	return c.inTree(ctx, func(tree *source.Tree) error {
		if tree.Wrote(EditsFile) { // Another cleaning was first.
			return nil
		}
		list, listed := readOwnEdits(tree)
		if err := c.adoptMappings(ctx, tree, listed); err != nil || list == nil {
			return err
		}
		if err := c.adoptPages(ctx, tree, listed); err != nil || !last || len(c.Inputs) == 0 {
			return err
		}
		return tree.Adopt(EditsFile, list)
	})
}

// readPlain returns a file that is no link, and when it was last changed.
func readPlain(tree *source.Tree, name string) ([]byte, time.Time, bool) {
	info, err := fs.Lstat(tree.FS(), name)
	if err != nil || !info.Mode().IsRegular() {
		return nil, time.Time{}, false
	}
	data, err := fs.ReadFile(tree.FS(), name)
	return data, info.ModTime(), err == nil
}

// readOwnEdits returns the folder's list of edits and its time, if it has one in Emend's form.
func readOwnEdits(tree *source.Tree) ([]byte, time.Time) {
	data, modified, _ := readPlain(tree, EditsFile)
	last := ""
	for row, err := range export.ReadEdits(bytes.NewReader(data)) {
		if err != nil || row.Document < last {
			return nil, time.Time{}
		}
		last = row.Document
	}
	return data, modified
}

// adoptMappings goes by time, since the list of edits was written last, or else by the run that the file came from.
func (c *cleaning) adoptMappings(ctx context.Context, tree *source.Tree, listed time.Time) error {
	// A copy gives the files its own times, in any order.
	const copying = time.Second
	if tree.Wrote(MappingsFile) {
		return nil
	}
	data, modified, _ := readPlain(tree, MappingsFile)
	var header bytes.Buffer
	if err := export.WriteMappings(&header, export.TSV, slices.Values([]export.Mapping{})); err != nil || !bytes.HasPrefix(data, header.Bytes()) {
		return err
	}
	if modified.After(listed) {
		_, state, err := c.reviewed(ctx)
		if err != nil {
			return err
		}
		fits, err := areMappingsOf(ctx, state, data)
		if !fits || state == nil && !listed.IsZero() && modified.After(listed.Add(copying)) {
			return err
		}
	}
	return tree.Adopt(MappingsFile, data)
}

// areMappingsOf reports whether a file has a state's mappings, but for those decided since. Any mappings suit no state.
func areMappingsOf(ctx context.Context, state *store.Review, data []byte) (bool, error) {
	rows, unreadable := export.ReadMappings(MappingsFile, data)
	if unreadable != nil || state == nil {
		return unreadable == nil, nil
	}
	undecided, err := state.At(ctx, state.Run, 0)
	if err != nil {
		return false, err
	}
	fits, ofModel := map[string]bool{}, 0
	for _, then := range []*store.Review{state, undecided} {
		for e, err := range then.Mappings(ctx, review.All) {
			if err != nil {
				return false, err
			}
			if fits[e.Variant+"\t"+e.Focus+"\t"+string(e.Status)] = true; then == undecided {
				ofModel++
			}
		}
	}
	return len(rows) >= ofModel && !slices.ContainsFunc(rows, func(m export.Mapping) bool {
		return !fits[m.Variant+"\t"+m.Focus+"\t"+m.Status] && state.OnWord(m.Variant) == nil
	}), nil
}

func (c *cleaning) adoptPages(ctx context.Context, tree *source.Tree, listed time.Time) error {
	earlier := openEarlierEdits(tree)
	defer earlier.close()
	for doc, err := range c.store.AllDocuments(ctx, c.corpusID) {
		if err != nil {
			return err
		}
		name := path.Join(PagesDir, doc.Name)
		if !c.isOfInput(doc) || tree.Wrote(name) {
			continue
		}
		data, modified, ok := readPlain(tree, name)
		if !ok {
			continue
		}
		content, err := c.store.Content(ctx, doc)
		if err != nil {
			return err
		}
		if isEdited(content, earlier.of(doc.Name), data, !modified.After(listed)) {
			if err := tree.Adopt(name, data); err != nil {
				return err
			}
		}
	}
	return nil
}

// isEdited reports whether a page is an original with the listed edits. The list does not tell
// what they did to markup, so there it takes the right letters, and a page no newer than the list.
func isEdited(content store.Content, edits rewrite.Written, page []byte, old bool) bool {
	original, err := content.Original()
	if err != nil {
		return false
	}
	if bytes.Equal(page, spliced(original, edits)) {
		return true
	}
	if !old {
		return false
	}
	_, before, err := content.Parse(false)
	if err != nil {
		return false
	}
	after, err := document.Parse(content.Name, page, document.Options{Encoding: content.Encoding, TextColumn: content.TextColumn})
	if err != nil {
		return false
	}
	balance := letterSum(before.Text) - letterSum(after.Text)
	for _, e := range edits.Edits {
		balance += letterSum(e.After) - letterSum(e.Before)
	}
	return balance == 0
}

// spliced makes edits in plain UTF-8.
func spliced(original []byte, edits rewrite.Written) (out []byte) {
	done := 0
	for e, at := range edits.All() {
		if at.ByteStart < done || at.ByteEnd < at.ByteStart || at.ByteEnd > len(original) {
			return nil
		}
		if bytes.Contains(original[at.ByteStart:at.ByteEnd], []byte("\r\n")) {
			e.After = strings.ReplaceAll(e.After, "\n", "\r\n")
		}
		out, done = append(append(out, original[done:at.ByteStart]...), e.After...), at.ByteEnd
	}
	return append(out, original[done:]...)
}

// letterSum is the same for texts with the same letters and digits, in whatever order.
func letterSum(text string) (sum uint64) {
	for _, r := range text {
		if n := uint64(r); unicode.IsLetter(r) || unicode.IsDigit(r) {
			sum += n * n * n * n * n
		}
	}
	return sum
}
