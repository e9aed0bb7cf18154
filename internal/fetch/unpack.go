package fetch

import (
	"archive/tar"
	"archive/zip"
	"bufio"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/ulikunitz/xz"
)

// Walk calls visit for each entry of an npm tarball or a Debian package.
// Returning [io.EOF] from visit ends the walk early, without an error.
func Walk(archive string, visit func(header *tar.Header, content io.Reader) error) error {
	file, err := os.Open(archive)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()
	stream, err := tarStream(bufio.NewReader(file))
	if err != nil {
		return fmt.Errorf("%s: %w", archive, err)
	}
	for entries := tar.NewReader(stream); ; {
		header, err := entries.Next()
		if err == nil {
			err = visit(header, entries)
		}
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return fmt.Errorf("%s: %w", archive, err)
		}
	}
}

// ReadFiles returns the content of the named entries, in the order of names. It also reads a Python wheel.
func ReadFiles(archive string, names ...string) ([][]byte, error) {
	if path.Ext(archive) == ".whl" {
		return readZip(archive, names)
	}
	contents, missing := make([][]byte, len(names)), len(names)
	err := Walk(archive, func(header *tar.Header, content io.Reader) (err error) {
		i := slices.Index(names, path.Clean(header.Name))
		if i < 0 || contents[i] != nil {
			return nil
		}
		contents[i], err = io.ReadAll(content)
		if missing--; missing == 0 && err == nil {
			return io.EOF
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	for i, content := range contents {
		if content == nil {
			return nil, fmt.Errorf("%s has no file %s", archive, names[i])
		}
	}
	return contents, nil
}

func readZip(archive string, names []string) (contents [][]byte, err error) {
	files, err := zip.OpenReader(archive)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", archive, err)
	}
	defer func() { _ = files.Close() }()
	for _, name := range names {
		content, err := fs.ReadFile(files, name)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", archive, err)
		}
		contents = append(contents, content)
	}
	return contents, nil
}

// tarStream unpacks a .tgz, or the data.tar.xz in a Debian package, which is
// an ar archive: members with 60-byte headers, each padded to an even length.
func tarStream(r *bufio.Reader) (io.Reader, error) {
	const magic = "!<arch>\n"
	if start, _ := r.Peek(len(magic)); string(start) != magic {
		return gzip.NewReader(r)
	}
	for skip := len(magic); ; {
		var header [60]byte
		_, _ = r.Discard(skip) // a short file fails the read below
		if _, err := io.ReadFull(r, header[:]); err != nil {
			return nil, errors.New("the package has no data.tar.xz")
		}
		size, err := strconv.Atoi(strings.TrimSpace(string(header[48:58])))
		if err != nil {
			return nil, fmt.Errorf("a member's size: %w", err)
		}
		if strings.HasPrefix(string(header[:16]), "data.tar.xz") {
			return xz.NewReader(bufio.NewReader(io.LimitReader(r, int64(size))))
		}
		skip = size + size%2
	}
}
