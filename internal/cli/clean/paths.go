package clean

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/emend-ocr/emend/internal/source"
)

// What is written in the output folder.
const (
	PagesDir     = source.PagesDir
	MappingsFile = source.MappingsFile
	EditsFile    = source.EditsFile
)

// CheckPaths makes sure that the inputs exist, and that writing to out can
// neither change one of them nor hide one.
func CheckPaths(inputs []string, out string) error {
	if info, err := os.Stat(out); err == nil && !info.IsDir() {
		return fmt.Errorf("--out %s is a file; name a folder", out)
	}
	for _, in := range inputs {
		if _, err := os.Stat(in); err != nil {
			return fmt.Errorf("cannot read %s: %w", in, errors.Unwrap(err))
		}
		if source.Inside(in, out) && source.Inside(out, in) {
			return fmt.Errorf("--out %s is the input folder; name another, so that the originals stay apart", out)
		}
		for _, written := range []string{PagesDir, MappingsFile, EditsFile} {
			if source.Inside(filepath.Join(out, written), in) {
				return fmt.Errorf("writing to --out %s would overwrite the input %s; name another folder", out, in)
			}
		}
		excluded := source.Inside(in, out) && isOutput(out)
		if source.Inside(in, filepath.Join(out, PagesDir)) && !excluded {
			return fmt.Errorf("--out %s lies inside the input %s and holds files of its own; name a new folder", out, in)
		}
	}
	return nil
}

// isOutput reports whether a folder is new, or holds only an earlier cleaning's files.
func isOutput(dir string) bool {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return errors.Is(err, fs.ErrNotExist)
	}
	// A folder named pages, with nothing of Emend's beside it, may hold originals.
	ours := len(entries) == 0
	for _, entry := range entries {
		switch name := entry.Name(); {
		case name == MappingsFile || name == EditsFile || strings.HasPrefix(name, ".emend"):
			ours = true
		case name != PagesDir && !strings.HasPrefix(name, "."):
			return false
		}
	}
	return ours
}

// Origin identifies a set of inputs however their paths were spelt. Files of one
// folder count as one input, whichever they are, so that `*.txt` stays the same
// input as pages are added.
func Origin(inputs []string) string {
	var places []string
	for _, in := range inputs {
		place := in
		if abs, err := filepath.Abs(in); err == nil {
			place = abs
		}
		if info, err := os.Stat(place); err == nil && !info.IsDir() && len(inputs) > 1 {
			places = append(places, filepath.Join(resolve(filepath.Dir(place)), "*"))
		} else {
			places = append(places, resolve(place))
		}
	}
	slices.Sort(places)
	places = slices.Compact(places)
	host, _ := os.Hostname() // The same path on two machines is two folders.
	sum := sha256.Sum256([]byte(host + "\x00" + strings.Join(places, "\x00")))
	return fmt.Sprintf("%s-%x", label(places[0]), sum[:4])
}

// addUnnamed adds the files that lie beside those of a command such as `clean a*.txt`.
// They are of the same Origin, and have not left it just because they were not named.
func addUnnamed(unread source.Unread, inputs []string) {
	if len(inputs) < 2 {
		return
	}
	named := map[string]map[string]bool{}
	for _, in := range inputs {
		if info, err := os.Stat(in); err == nil && !info.IsDir() {
			dir := resolve(filepath.Dir(in))
			if named[dir] == nil {
				named[dir] = map[string]bool{}
			}
			named[dir][filepath.Base(in)] = true
		}
	}
	for dir, names := range named {
		entries, err := os.ReadDir(dir)
		if err != nil {
			unread.Add("")
		}
		for _, entry := range entries {
			isInput := entry.IsDir() && slices.ContainsFunc(inputs, func(in string) bool { return filepath.Base(in) == entry.Name() })
			if !names[entry.Name()] && !isInput {
				unread.Add(entry.Name())
			}
		}
	}
}

func resolve(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}

// label makes the start of a corpus name out of a path's last element.
func label(path string) string {
	const maxRunes = 40
	base := filepath.Base(strings.TrimSuffix(path, "*"))
	words := strings.FieldsFunc(base, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	if len(words) == 0 {
		return "corpus"
	}
	runes := []rune(strings.Join(words, "-"))
	return string(runes[:min(len(runes), maxRunes)])
}
