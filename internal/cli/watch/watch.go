// Package watch tells when the files of a drop folder are fully written.
//
// It polls, because drop folders are often network shares, which send no events.
package watch

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// partialSuffixes are what programs call a file while they copy it.
var partialSuffixes = []string{".part", ".partial", ".filepart", ".crdownload", ".download", ".tmp", ".temp", ".swp"}

// Folder remembers what a folder tree held when it was last scanned.
type Folder struct {
	dir     string
	settle  time.Duration
	exclude string
	files   map[string]*sighting
}

type sighting struct {
	size     int64
	modified time.Time
	since    time.Time // when it was first seen like this
	done     bool
}

// New watches dir, but for the folder exclude in it. A file is ready once it has
// not changed for settle and, where the system can tell, nobody has it open for writing.
func New(dir string, settle time.Duration, exclude string) *Folder {
	return &Folder{dir: dir, settle: settle, exclude: exclude, files: map[string]*sighting{}}
}

// Scan returns the relative names of the files that are ready and not yet done,
// and how many more are still being written. Links are not followed. An error
// names what could not be read; the rest is still scanned.
func (f *Folder) Scan(now time.Time) (ready []string, waiting int, err error) {
	present := map[string]*sighting{}
	var unreadable []error
	err = fs.WalkDir(os.DirFS(f.dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			unreadable = append(unreadable, err)
			return nil
		}
		skip := name != "." && (isPartial(entry.Name()) || f.Path(name) == f.exclude)
		if skip && entry.IsDir() {
			return fs.SkipDir
		}
		if skip || !entry.Type().IsRegular() {
			return nil
		}
		if info, err := entry.Info(); err == nil { // else it has gone since the folder was read
			s := f.sight(name, info, now)
			switch present[name] = s; {
			case s.done:
			case now.Sub(s.since) >= f.settle && !isBeingWritten(f.Path(name)):
				ready = append(ready, name)
			default:
				waiting++
			}
		}
		return nil
	})
	f.files = present
	return ready, waiting, errors.Join(append(unreadable, err)...)
}

func (f *Folder) sight(name string, info fs.FileInfo, now time.Time) *sighting {
	if s := f.files[name]; s != nil && s.size == info.Size() && s.modified.Equal(info.ModTime()) {
		return s
	}
	return &sighting{size: info.Size(), modified: info.ModTime(), since: now}
}

// Path returns where a file that Scan named lies.
func (f *Folder) Path(name string) string { return filepath.Join(f.dir, filepath.FromSlash(name)) }

// Done keeps a file out of later scans until it changes.
func (f *Folder) Done(name string) {
	if s := f.files[name]; s != nil {
		s.done = true
	}
}

func isPartial(base string) bool {
	return strings.HasPrefix(base, ".") || strings.HasPrefix(base, "~$") || strings.HasSuffix(base, "~") ||
		slices.Contains(partialSuffixes, strings.ToLower(path.Ext(base)))
}
