package source

import (
	"errors"
	"fmt"
	"path"
	"runtime"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// ErrUnsafeName is wrapped by the error for a name that cannot be a file inside a folder.
var ErrUnsafeName = errors.New("unsafe name")

// Limits on a name, in bytes.
const (
	MaxNameBytes = 1024
	maxPartBytes = 255
)

// SafeName returns name as a clean relative path with forward slashes, or an error if it
// could lead out of the folder that it is written to.
func SafeName(name string) (string, error) {
	name = strings.ReplaceAll(name, `\`, "/")
	refuse := func(why string) (string, error) { return "", fmt.Errorf("%w: %s", ErrUnsafeName, why) }
	switch {
	case len(name) > MaxNameBytes:
		return refuse(fmt.Sprintf("it is longer than %d bytes", MaxNameBytes))
	case !utf8.ValidString(name) || strings.ContainsRune(name, 0):
		return refuse("it is not valid text")
	}
	for part := range strings.SplitSeq(name, "/") {
		if part == ".." {
			return refuse(`it holds ".."`)
		}
		if len(part) > maxPartBytes {
			return refuse(fmt.Sprintf("a part of it is longer than %d bytes", maxPartBytes))
		}
	}
	switch name = path.Clean(name); {
	case name == ".":
		return refuse("it is empty")
	case name[0] == '/' || len(name) > 2 && name[1:3] == ":/":
		return refuse("it is an absolute path")
	}
	return name, nil
}

// printable reads a name that is not UTF-8 as Windows-1252.
func printable(name string) string {
	if !utf8.ValidString(name) {
		name, _ = charmap.Windows1252.NewDecoder().String(name)
	}
	return strings.ReplaceAll(name, "\x00", "\ufffd")
}

// A nameSet holds the names given out, and whether each is a folder.
type nameSet map[string]nameUse

type nameUse struct {
	folder bool
	copies int // the last number that a namesake got
}

// claim returns name, with a number added to any part of it that is taken.
func (s nameSet) claim(name string) string {
	parts := strings.Split(name, "/")
	claimed := ""
	for i, part := range parts {
		folder := i < len(parts)-1
		first := nameKey(claimed + part)
		candidate, ext := claimed+part, path.Ext(part)
		n := 1
		if !folder {
			n = max(1, s[first].copies)
		}
		for {
			if use, taken := s[nameKey(candidate)]; !taken || folder && use.folder {
				break
			}
			n++
			candidate = fmt.Sprintf("%s%s~%d%s", claimed, strings.TrimSuffix(part, ext), n, ext)
		}
		if key := nameKey(candidate); !s[key].folder {
			s[key] = nameUse{folder: folder}
		}
		if !folder {
			s[first] = nameUse{s[first].folder, n}
		}
		claimed = candidate + "/"
	}
	return strings.TrimSuffix(claimed, "/")
}

func nameKey(name string) string {
	if runtime.GOOS == "darwin" || runtime.GOOS == "windows" {
		return strings.ToLower(name)
	}
	return name
}

// systemFile is the kind of the files that operating systems and tools leave in a folder.
const systemFile = "system file"

// KindByName returns the kind of file that a name shows to be no page, or "".
func KindByName(name string) string {
	for part := range strings.SplitSeq(name, "/") {
		switch strings.ToLower(part) {
		case "__macosx", "thumbs.db", "desktop.ini", "$recycle.bin":
			return systemFile
		}
		if strings.HasPrefix(part, ".") {
			return systemFile
		}
	}
	switch strings.ToLower(path.Ext(name)) {
	case ".png", ".jpg", ".jpeg", ".jp2", ".j2k", ".jpx", ".tif", ".tiff", ".gif", ".bmp", ".webp", ".svg", ".djvu", ".pbm", ".pgm", ".ppm", ".pnm":
		return "image"
	case ".pdf":
		return "PDF"
	case ".doc", ".docx", ".odt", ".xls", ".xlsx", ".ods", ".ppt", ".pptx", ".epub":
		return "office document"
	case ".md5", ".sha1", ".sha256", ".sha512":
		return "checksum"
	case ".xsd", ".xsl", ".xslt", ".dtd", ".rng", ".css", ".js":
		return "schema or style"
	}
	return ""
}

// Stem is what the files of one page share: the last part of a name in small letters, without
// its ending and any such as .gt before that. It is the same for 0001.alto.xml, 0001.gt.txt and 0001.TIF.
func Stem(name string) string {
	stem := strings.ToLower(path.Base(strings.ReplaceAll(name, `\`, "/")))
	for ext := path.Ext(stem); ext != stem && slices.Contains(pageEndings, ext); ext = path.Ext(stem) {
		stem = strings.TrimSuffix(stem, ext)
	}
	return stem
}

var pageEndings = strings.Fields(".txt .text .xml .alto .hocr .html .htm .xhtml .page .folia .tei .tsv .csv .jsonl .ndjson .parquet .gt .ocr .truth " +
	".jpg .jpeg .png .tif .tiff .jp2")

// IsScan reports the name of an image that Emend can show.
func IsScan(name string) bool {
	return KindByName(name) == "image" && slices.Contains([]string{".jpg", ".jpeg", ".png", ".tif", ".tiff"}, strings.ToLower(path.Ext(name)))
}
