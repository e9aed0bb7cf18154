package bulk

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/emend-ocr/emend/internal/source"
)

// output opens the job's destination for fill.
func (j Job) output(ctx context.Context, fill func(source.Put) error) error {
	inInput := false
	for _, input := range j.Inputs {
		if _, err := os.Stat(input); err != nil {
			return fmt.Errorf("cannot read %s: %w", input, errors.Unwrap(err))
		}
		if j.Out != "" && source.Inside(j.Out, input) {
			return fmt.Errorf("writing to %s could overwrite the originals in %s: choose another --out", j.Out, input)
		}
		inInput = inInput || j.Out != "" && source.Inside(input, j.Out)
	}
	switch {
	case j.Out == "":
		return writeOnly(fill, func(data []byte) error {
			_, err := j.Stdout.Write(data)
			return err
		})
	case j.outIsFolder():
		return j.toFolder(ctx, source.Guard{Originals: j.Originals, Ledger: inInput, Overwrite: j.Overwrite}, fill)
	case slices.ContainsFunc(j.Originals, func(original string) bool { return source.Inside(j.Out, original) }):
		return fmt.Errorf("cannot write %s: %w", j.Out, source.ErrOriginal)
	case inInput && !j.Overwrite && exists(j.Out) && !source.IsOwnArchive(j.Out):
		return fmt.Errorf("cannot write %s, which lies inside the input: %w", j.Out, source.ErrForeign)
	case source.IsArchive(j.Out):
		return source.WriteArchive(j.Out, fill)
	}
	return writeOnly(fill, func(data []byte) error {
		return source.WriteCompressed(j.Out, func(w io.Writer) error {
			_, err := w.Write(data)
			return err
		})
	})
}

func (j Job) toFolder(ctx context.Context, guard source.Guard, fill func(source.Put) error) error {
	tree, err := source.OpenTree(ctx, j.Out, guard)
	if err != nil {
		return err
	}
	return cmp.Or(fill(func(name string, data []byte) error {
		err := tree.WriteFile(name, data)
		if err != nil && !source.Fatal(err) {
			return FileError{err}
		}
		return err
	}), tree.Close())
}

func exists(name string) bool {
	_, err := os.Stat(name)
	return err == nil
}

// outIsFolder takes a name with a suffix for a file only if the input is one document.
func (j Job) outIsFolder() bool {
	if info, err := os.Stat(j.Out); err == nil {
		return info.IsDir()
	}
	if filepath.Ext(j.Out) == "" || len(j.Inputs) > 1 && !source.IsArchive(j.Out) {
		return true
	}
	if len(j.Inputs) == 0 || source.IsArchive(j.Out) {
		return false
	}
	info, err := os.Stat(j.Inputs[0])
	return err == nil && info.IsDir() || source.IsArchive(j.Inputs[0])
}

// writeOnly holds the document back until it is known to be the only one.
func writeOnly(fill func(source.Put) error, write func([]byte) error) error {
	var only []byte
	seen := false
	err := fill(func(_ string, data []byte) error {
		if seen {
			return errors.New("the input holds several documents: give --out a folder or an archive")
		}
		only, seen = data, true
		return nil
	})
	if err != nil {
		return err
	}
	return write(only)
}
