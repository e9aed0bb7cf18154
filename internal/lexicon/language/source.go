package language

import (
	"context"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/emend-ocr/emend/internal/fetch"
	"github.com/emend-ocr/emend/internal/lexicon"
)

// Source is a file, or a pair of them, in a published package.
type Source struct {
	// One of these says where the package is.
	Debian, PyPI, NPM string
	Hash, Licence     string
	Format, File      string
	Respell           lexicon.Respelling
	Without           []string
	Silent            bool
	Trusted           bool
	Compounds         bool
}

// Archive returns the package.
func (s *Source) Archive() fetch.Archive {
	switch {
	case s.PyPI != "":
		return fetch.PyPI(s.PyPI, s.Hash)
	case s.NPM != "":
		name, version, _ := strings.Cut(s.NPM, "@")
		return fetch.NPM(name, version, s.Hash)
	}
	return fetch.Debian(s.Debian, s.Hash)
}

// Package names the package and where it is published, as in "Debian hunspell-sv".
func (s *Source) Package() string {
	name := func(file, end string) string {
		name, _, _ := strings.Cut(path.Base(file), end)
		return name
	}
	switch {
	case s.PyPI != "":
		return "PyPI " + name(s.PyPI, "-")
	case s.NPM != "":
		return "npm " + name(s.NPM, "@")
	}
	return "Debian " + name(s.Debian, "_")
}

// format is a way to read a source.
type format struct {
	// files are the paths in the package, with %s for Source.File.
	files []string
	read  func(to *material, s *Source, files [][]byte) error
}

var formats = map[string]format{
	"hunspell":   {[]string{"usr/share/hunspell/%s.dic", "usr/share/hunspell/%s.aff"}, readHunspell},
	"simplemma":  {[]string{"simplemma/strategies/dictionaries/data/%s.plzma"}, readSimplemma},
	"wordfreq":   {[]string{"wordfreq/data/%s.msgpack.gz"}, readWordfreq},
	"onboard":    {[]string{"usr/share/onboard/models/%s.lm"}, readOnboard},
	"symspell":   {[]string{"package/dictionaries/%s.txt"}, readSymSpell},
	"sphinx":     {[]string{"usr/share/pocketsphinx/model/%[1]s/%[1]s.lm.bin"}, readSphinx},
	"collatinus": {[]string{"usr/share/collatinus/data/%s"}, readCollatinus},
}

// installedRoot is where the machine's package manager puts Debian's files.
var installedRoot = "/"

func (s *Source) addTo(ctx context.Context, to *material, cacheDir string) error {
	f, ok := formats[s.Format]
	if !ok {
		return fmt.Errorf("%s has the unknown format %q", s.Package(), s.Format)
	}
	var names []string
	for _, file := range f.files {
		names = append(names, fmt.Sprintf(file, s.File))
	}
	files, err := s.readFiles(ctx, cacheDir, names)
	if err != nil {
		return err
	}
	if err := f.read(to, s, files); err != nil {
		return fmt.Errorf("%s in %s: %w", s.File, s.Package(), err)
	}
	return nil
}

// readFiles falls back on an installed copy of a Debian package, which may be of another version.
func (s *Source) readFiles(ctx context.Context, cacheDir string, names []string) (files [][]byte, err error) {
	archive, err := s.Archive().Get(ctx, cacheDir)
	if err == nil {
		return fetch.ReadFiles(archive, names...)
	}
	if s.Debian == "" || ctx.Err() != nil {
		return nil, err
	}
	for _, name := range names {
		data, missing := os.ReadFile(filepath.Join(installedRoot, name))
		if missing != nil {
			return nil, err
		}
		files = append(files, data)
	}
	return files, nil
}
