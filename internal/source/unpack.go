package source

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"strings"

	"github.com/emend-ocr/emend/client"
)

// An item is a file, an archive or a compressed stream on its way to being unpacked.
type item struct {
	name    string // what to call it if it is a file
	origin  string // its name before any decompression
	content io.Reader
	size    int64    // 0 if unknown
	file    *os.File // set if content is all of a regular file
	depth   int
	bare    bool // its entries do not take its name
	other   bool // it is no page
	budget  *budget
}

func (w *walker) input(name string, r io.Reader, only bool) error {
	it := item{name: name, content: r, bare: only && !w.opts.NameArchives, budget: &budget{ctx: w.ctx, limits: w.opts.Limits}}
	if f, ok := r.(*os.File); ok {
		if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
			it.file, it.size, it.budget.packed = f, info.Size(), info.Size()
		}
	}
	if it.file == nil {
		it.content = it.budget.reading(r)
	}
	return w.admit(it)
}

// admit checks an item's name, and unpacks the item unless that shows it to be no page.
func (w *walker) admit(it item) error {
	if err := w.ctx.Err(); err != nil {
		return err
	}
	name, err := SafeName(printable(it.name))
	if err != nil {
		return w.report(it.name, err)
	}
	it.name, it.origin = name, name
	if kind := KindByName(decompressedName(name)); kind != "" {
		w.summary.PassedOver[kind]++
		switch it.other = true; {
		case w.opts.Scans && IsScan(name) && it.file != nil:
			return w.visit(File{Name: name, Other: true, Path: it.file.Name()})
		case w.opts.Others && kind != systemFile, w.opts.Scans && IsScan(name):
			return w.deliver(it)
		case len(w.summary.Skipped) < maxSkipped:
			w.summary.Skipped = append(w.summary.Skipped, client.SkippedFile{Name: name, Kind: kind})
		}
		return nil
	}
	return w.unpack(it)
}

func (w *walker) unpack(it item) error {
	buffered := bufio.NewReader(it.content)
	head, err := buffered.Peek(headBytes)
	if err != nil && !errors.Is(err, io.EOF) {
		return w.report(it.origin, damaged(err))
	}
	it.content = buffered
	packed := packingOf(head)
	if packed == loose {
		if cutInMagic(it.name, head) {
			return w.report(it.origin, damaged(io.ErrUnexpectedEOF))
		}
		switch ext := strings.ToLower(path.Ext(it.name)); ext {
		case ".tar":
			packed = packedTar // the oldest kind has no magic number
		case ".zip":
			packed = packedZip // a self-extracting one starts with a program
		case ".7z", ".rar":
			return w.report(it.origin, fmt.Errorf("%s archives are not supported: unpack it first", ext))
		default:
			return w.deliver(it)
		}
	}
	if it.depth++; it.depth > MaxNesting {
		return w.report(it.origin, fmt.Errorf("%w: more than %d layers of archives and compression", ErrLimit, MaxNesting))
	}
	switch packed {
	case packedZip:
		return w.zip(it)
	case packedTar:
		return w.tar(it)
	default:
		return w.decompress(it, packed)
	}
}

func (w *walker) decompress(it item, packed packing) error {
	r, err := decompressor(packed, it.content)
	if err != nil {
		return w.report(it.origin, damaged(err))
	}
	defer r.Close()
	it.name, it.content, it.size, it.file = decompressedName(it.name), it.budget.unpacking(r), 0, nil
	return w.unpack(it)
}

func (w *walker) deliver(it item) error {
	limit := w.opts.Limits.FileBytes
	var data []byte
	if it.size <= limit {
		var err error
		if data, err = it.readAll(limit + 1); err != nil {
			return w.report(it.origin, damaged(err))
		}
	}
	if max(it.size, int64(len(data))) > limit {
		return w.report(it.origin, fmt.Errorf("%w: the file is larger than %s", ErrLimit, sizeText(limit)))
	}
	if !it.other {
		w.summary.Files++
	}
	return w.visit(File{Name: w.claim(it.name), Data: data, Other: it.other})
}

// readAll returns up to limit bytes, in a slice with next to no room to spare.
func (it item) readAll(limit int64) ([]byte, error) {
	content := io.LimitReader(it.content, limit)
	if it.file == nil { // an archive may lie about a size
		return io.ReadAll(content)
	}
	data := bytes.NewBuffer(make([]byte, 0, it.size+bytes.MinRead))
	_, err := data.ReadFrom(content)
	return data.Bytes(), err
}

func damaged(err error) error {
	switch {
	case errors.Is(err, ErrLimit):
		return err
	case errors.Is(err, io.ErrUnexpectedEOF), errors.Is(err, io.EOF):
		return fmt.Errorf("the file is cut short: %w", err)
	}
	return fmt.Errorf("cannot be read: %w", cause(err))
}
