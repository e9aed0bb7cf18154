// Package fetch downloads the few archives that Emend uses but does not ship:
// Postgres binaries and language packs.
//
// Every archive is pinned by its hash, so any mirror may serve it. It is
// downloaded once into a cache folder, where it gets its final name only when
// it is whole and checked. Processes may therefore share the folder.
package fetch

import (
	"cmp"
	"context"
	"crypto/sha256"
	"crypto/sha512"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"io"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"
)

var (
	// ErrOffline means that no server gave the archive.
	ErrOffline = errors.New("cannot download")
	// ErrChecksum means that a server gave other bytes than the pinned ones.
	ErrChecksum = errors.New("the download does not match its pinned checksum")
)

// OfflineVariable names the environment variable that, set to anything but 0,
// forbids downloads. Archives that are already cached are still used.
const OfflineVariable = "EMEND_OFFLINE"

// Offline reports whether downloads are forbidden.
func Offline() bool {
	v := os.Getenv(OfflineVariable)
	return v != "" && v != "0"
}

// maxSize ends a download from a server that never stops sending.
const maxSize = 512 << 20

// stallTimeout is how long a server may be silent. A slow download may take
// as long as it needs.
var stallTimeout = 20 * time.Second

// Archive is a file with known content.
type Archive struct {
	// Name is the file's name in the cache.
	Name string
	// URLs are tried in order.
	URLs []string
	// Integrity is "sha512-" and the hash in base 64, as npm writes it, or "sha256-" and the hash in hex, as Debian and PyPI do.
	Integrity string

	// authorization is sent to the first URL, which is the user's own mirror if there is one.
	authorization string
	// locate, if set, finds a mirror to try before URLs. It gives no address if the user has none.
	locate func(context.Context, Archive) (mirror, error)
	// whenRefused says how to get past a mirror that will not have us.
	whenRefused string
}

// mirror is an address, with the headers that it is asked with.
type mirror struct{ address, authorization, accept string }

// errRefused is a server's 401 or 403.
var errRefused = errors.New("access was refused")

// Get returns the path of the archive in cacheDir, downloading it first if it
// is missing or damaged.
func (a Archive) Get(ctx context.Context, cacheDir string) (string, error) {
	path := filepath.Join(cacheDir, a.Name)
	if !a.isAt(path) {
		if Offline() {
			return "", fmt.Errorf("%w %s: %s is set", ErrOffline, a.Name, OfflineVariable)
		}
		report(ctx, Progress{Phase: Begun, Name: a.Name})
		if err := a.downloadTo(ctx, path); err != nil {
			return "", cmp.Or(ctx.Err(), err)
		}
	}
	report(ctx, Progress{Phase: Ready, Name: a.Name})
	return path, nil
}

// downloadTo tries each mirror in turn. Its error has all their failures.
func (a Archive) downloadTo(ctx context.Context, path string) error {
	mirrors, failures := a.mirrors(ctx)
	for _, from := range mirrors {
		err := WriteFile(path, func(w io.Writer) error { return a.download(ctx, from, w) })
		if err == nil || ctx.Err() != nil {
			return err
		}
		if failures != nil {
			err = fmt.Errorf("%w; %w", failures, err)
		}
		failures = err
	}
	if errors.Is(failures, errRefused) {
		return fmt.Errorf("%w; %sget the file another way and save it as %s", failures, a.whenRefused, path)
	}
	return cmp.Or(failures, fmt.Errorf("%w %s: it has no address", ErrOffline, a.Name))
}

// mirrors returns those to try, also when one could not be located.
func (a Archive) mirrors(ctx context.Context) (mirrors []mirror, err error) {
	if a.locate != nil {
		var own mirror
		if own, err = a.locate(ctx, a); own.address != "" {
			mirrors = append(mirrors, own)
		}
	}
	authorization := a.authorization
	for _, address := range a.URLs {
		mirrors, authorization = append(mirrors, mirror{address: address, authorization: authorization}), ""
	}
	return mirrors, err
}

// Cached reports whether Get would need no download.
func (a Archive) Cached(cacheDir string) bool { return a.isAt(filepath.Join(cacheDir, a.Name)) }

func (a Archive) isAt(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	digest := a.newHash()
	_, err = io.Copy(digest, file)
	return err == nil && integrity(digest.Sum(nil)) == a.Integrity
}

func (a Archive) newHash() hash.Hash {
	if strings.HasPrefix(a.Integrity, "sha256-") {
		return sha256.New()
	}
	return sha512.New()
}

func integrity(sum []byte) string {
	if len(sum) == sha256.Size {
		return "sha256-" + hex.EncodeToString(sum)
	}
	return "sha512-" + base64.StdEncoding.EncodeToString(sum)
}

// Integrity returns the value of [Archive.Integrity] for these bytes.
func Integrity(data []byte) string {
	sum := sha512.Sum512(data)
	return integrity(sum[:])
}

func (a Archive) download(ctx context.Context, from mirror, w io.Writer) error {
	digest := a.newHash()
	at, err := a.receive(ctx, from, io.MultiWriter(w, digest), func(bytes, total int64) {
		report(ctx, Progress{Phase: Receiving, Name: a.Name, Bytes: bytes, Total: total})
	})
	if err == nil && integrity(digest.Sum(nil)) != a.Integrity {
		return fmt.Errorf("%s from %s: %w", a.Name, at.Host, ErrChecksum)
	}
	return err
}

// receive copies a server's answer to w, and returns where it came from after any redirects. progress may be nil.
func (a Archive) receive(ctx context.Context, from mirror, w io.Writer, progress func(bytes, total int64)) (*url.URL, error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	stall := time.AfterFunc(stallTimeout, func() { cancel(fmt.Errorf("no answer for %s", stallTimeout)) })
	defer stall.Stop()

	request, err := http.NewRequestWithContext(ctx, http.MethodGet, from.address, nil)
	if err != nil {
		return nil, fmt.Errorf("%w %s: its address is not a valid URL", ErrOffline, a.Name)
	}
	// Only the host is shown, since a registry's address may hold a password.
	offline := func(cause error) error {
		if withURL, ok := errors.AsType[*url.Error](cause); ok {
			cause = withURL.Err
		}
		return fmt.Errorf("%w %s from %s: %w", ErrOffline, a.Name, request.URL.Host, cause)
	}
	// Otherwise a server that labels a .tgz as gzip-encoded has it unpacked on the way.
	request.Header.Set("Accept-Encoding", "identity")
	if from.accept != "" {
		request.Header.Set("Accept", from.accept)
	}
	if from.authorization != "" {
		request.Header.Set("Authorization", from.authorization) // net/http leaves it out of a redirect to another host
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, offline(err)
	}
	defer func() { _ = response.Body.Close() }()
	switch response.StatusCode {
	case http.StatusOK:
	case http.StatusUnauthorized, http.StatusForbidden:
		return nil, offline(fmt.Errorf("%w (%s)", errRefused, response.Status))
	default:
		return nil, offline(errors.New(response.Status))
	}

	body := &watchedReader{source: io.LimitReader(response.Body, maxSize), stall: stall, progress: progress, total: max(response.ContentLength, 0)}
	if _, err = io.Copy(w, body); err != nil && body.failed {
		err = offline(err)
	}
	return response.Request.URL, err
}

// watchedReader puts off the stall timer and tells progress at every read, and
// remembers whether the fault was the network's rather than the disk's.
type watchedReader struct {
	source       io.Reader
	stall        *time.Timer
	progress     func(bytes, total int64)
	bytes, total int64
	failed       bool
}

func (r *watchedReader) Read(p []byte) (int, error) {
	n, err := r.source.Read(p)
	if r.bytes += int64(n); r.progress != nil {
		r.progress(r.bytes, r.total)
	}
	r.stall.Reset(stallTimeout)
	r.failed = err != nil && !errors.Is(err, io.EOF)
	return n, err
}

// WriteFile gives path what write produces, or leaves it as it was: no reader
// sees half a file. It makes the folder if need be.
func WriteFile(path string, write func(io.Writer) error) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	file, err := os.CreateTemp(filepath.Dir(path), "."+filepath.Base(path)+".*.part")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(file.Name()) }()
	if err = write(file); err == nil {
		err = file.Sync()
	}
	if closeErr := file.Close(); err == nil {
		err = closeErr
	}
	if err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}
