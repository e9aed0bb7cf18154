package backup

import (
	"archive/tar"
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"hash"
	"io"
	"path"
	"strings"
	"time"

	"github.com/klauspost/compress/zstd"

	"github.com/emend-ocr/emend/internal/store"
)

const (
	manifestEntry = "manifest.json"
	checksumEntry = "sha256"

	maxManifestBytes = 1 << 20
	// maxEntryBytes is a chunk with the longest row that Postgres can send.
	maxEntryBytes = 1<<30 + 16<<20
	// maxWindowBytes bounds the memory that a zstd frame may ask for.
	maxWindowBytes = 128 << 20
)

var (
	// ErrNotBackup means that a file is something else altogether.
	ErrNotBackup = errors.New("it is not an Emend backup")
	// ErrDamaged means that a backup is not as it was written.
	ErrDamaged = errors.New("the backup is damaged or cut short")
)

// sumEntry adds an entry's name, size and content to the checksum.
func sumEntry(sum hash.Hash, name string, content []byte) {
	_, _ = fmt.Fprintf(sum, "%s %d\n", name, len(content))
	sum.Write(content)
}

type writer struct {
	packer  *zstd.Encoder
	tar     *tar.Writer
	sum     hash.Hash
	time    time.Time
	entries int
	chunk   []byte
}

func newWriter(w io.Writer) (*writer, error) {
	// Without concurrency the encoder has no goroutine to stop after an error.
	packer, err := zstd.NewWriter(w, zstd.WithEncoderLevel(zstd.SpeedFastest), zstd.WithEncoderConcurrency(1), zstd.WithAllLitEntropyCompression(true))
	return &writer{packer: packer, tar: tar.NewWriter(packer), sum: sha256.New()}, err
}

func (w *writer) write(name string, content []byte) error {
	sumEntry(w.sum, name, content)
	w.entries++
	if err := w.tar.WriteHeader(&tar.Header{Name: name, Size: int64(len(content)), Mode: 0o600, ModTime: w.time}); err != nil {
		return err
	}
	_, err := w.tar.Write(content)
	return err
}

func (w *writer) begin(manifest Manifest) error {
	content, err := json.MarshalIndent(manifest, "", "  ")
	if err != nil {
		return err
	}
	w.time = manifest.CreatedAt
	return w.write(manifestEntry, append(content, '\n'))
}

func (w *writer) writeRows(rows store.Rows) error {
	w.chunk = append(append(w.chunk[:0], strings.Join(rows.Columns, "\t")+"\n"...), rows.Text...)
	return w.write(fmt.Sprintf("%s/%06d.tsv", rows.Table, w.entries), w.chunk)
}

func (w *writer) finish() error {
	if err := w.write(checksumEntry, []byte(checksum(w.sum))); err != nil {
		return err
	}
	if err := w.tar.Close(); err != nil {
		return err
	}
	return w.packer.Close()
}

func checksum(sum hash.Hash) string { return hex.EncodeToString(sum.Sum(nil)) + "\n" }

type reader struct {
	unpacker       *zstd.Decoder
	tar            *tar.Reader
	sum            hash.Hash
	content        bytes.Buffer
	manifest       Manifest
	summary        Summary
	started, ended bool
}

// openReader reads as far as the manifest.
func openReader(source io.Reader) (*reader, error) {
	unpacker, err := zstd.NewReader(source, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(maxWindowBytes))
	if err != nil {
		return nil, err
	}
	r := &reader{unpacker: unpacker, tar: tar.NewReader(unpacker), sum: sha256.New()}
	if err := r.readManifest(); err != nil {
		r.close()
		return nil, err
	}
	r.summary = summaryOf(r.manifest)
	return r, nil
}

func (r *reader) readManifest() error {
	name, err := r.next(maxManifestBytes)
	switch {
	case errors.Is(err, zstd.ErrMagicMismatch), errors.Is(err, tar.ErrHeader), errors.Is(err, io.EOF):
		return ErrNotBackup
	case err != nil:
		return err
	case name != manifestEntry || json.Unmarshal(r.content.Bytes(), &r.manifest) != nil || r.manifest.Format != formatName:
		return ErrNotBackup
	case r.manifest.Version > formatVersion:
		return fmt.Errorf("it has backup format %d, from a later release of Emend: upgrade this program", r.manifest.Version)
	}
	sumEntry(r.sum, name, r.content.Bytes())
	return nil
}

func (r *reader) close() { r.unpacker.Close() }

// next reads an entry into r.content.
func (r *reader) next(limit int64) (name string, err error) {
	header, err := r.tar.Next()
	if err != nil {
		return "", fmt.Errorf("%w: %w", ErrDamaged, err)
	}
	if header.Size > limit {
		return "", fmt.Errorf("%w: an entry claims to have %d bytes", ErrDamaged, header.Size)
	}
	r.content.Reset()
	if _, err := r.content.ReadFrom(r.tar); err != nil {
		return "", fmt.Errorf("%w: %w", ErrDamaged, err)
	}
	return header.Name, nil
}

// chunks yields the rows that are still unread. It ends without an error only
// once the checksum has been found right.
func (r *reader) chunks(yield func(store.Rows, error) bool) {
	for r.started = true; !r.ended; {
		name, err := r.next(maxEntryBytes)
		if err == nil && name == checksumEntry {
			err, r.ended = r.verify(), true
		}
		if err != nil {
			yield(store.Rows{}, err)
		}
		if err != nil || r.ended {
			return
		}
		sumEntry(r.sum, name, r.content.Bytes())
		columns, text, _ := bytes.Cut(r.content.Bytes(), []byte{'\n'})
		rows := store.Rows{Table: path.Dir(name), Columns: strings.Split(string(columns), "\t"), Text: text}
		if r.summary.count(rows); !yield(rows, nil) {
			return
		}
	}
}

func (r *reader) verify() error {
	if r.content.String() != checksum(r.sum) {
		return fmt.Errorf("%w: its checksum is wrong", ErrDamaged)
	}
	// What follows is the tar's padding, and the frame's own checksum.
	const padding = 64 << 10
	if _, err := io.Copy(io.Discard, io.LimitReader(r.unpacker, padding)); err != nil {
		return fmt.Errorf("%w: %w", ErrDamaged, err)
	}
	return nil
}

func (r *reader) drain(ctx context.Context) error {
	for _, err := range r.chunks {
		if err := errors.Join(err, ctx.Err()); err != nil {
			return err
		}
	}
	return nil
}
