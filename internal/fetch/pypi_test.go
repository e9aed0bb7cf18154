package fetch

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
)

const wheelName, wheelContent = "My_Words-1.0-py3-none-any.whl", "wheel"

// wheel has a server of the test's in place of PyPI's own.
func wheel(public string) Archive {
	archive := PyPI("ab/cd/"+wheelName, fmt.Sprintf("sha256-%x", sha256.Sum256([]byte(wheelContent))))
	archive.URLs = []string{public}
	return archive
}

func TestPyPIAsksTheUsersIndexFirst(t *testing.T) {
	var asked, fellBack atomic.Int32
	storage := serve(t, func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("Authorization") != "" {
			t.Error("the login went to another host")
		}
		if r.URL.Path == "/public" {
			fellBack.Add(1)
		}
		_, _ = io.WriteString(w, wheelContent)
	})
	index := serve(t, func(w http.ResponseWriter, r *http.Request) {
		asked.Add(1)
		links := map[string]string{
			"/relative/my-words/":  "../../files/" + wheelName + "#sha256=0",
			"/absolute/my-words/":  "http://" + r.Host + "/files/" + wheelName + "?a=1&amp;b=2",
			"/elsewhere/my-words/": storage + "/" + wheelName,
			"/unlisted/my-words/":  "/files/My_Words-2.0-py3-none-any.whl",
			"/altered/my-words/":   "/other/" + wheelName,
		}
		switch user, password, _ := r.BasicAuth(); {
		case user != "maria" || password != "secret@":
			w.WriteHeader(http.StatusUnauthorized)
		case r.URL.Path == "/old/place/my-words/":
			http.Redirect(w, r, "/relative/my-words/", http.StatusFound)
		case links[r.URL.Path] != "":
			_, _ = fmt.Fprintf(w, `<a href="/files/My_Words-1.0.tar.gz">source</a><br><A data-yanked HREF='%s'>wheel</A>`, links[r.URL.Path])
		case r.URL.Path == "/files/"+wheelName:
			_, _ = io.WriteString(w, wheelContent)
		default:
			_, _ = io.WriteString(w, "something else")
		}
	})
	login := strings.Replace(index, "//", "//maria:secret%40@", 1)
	for address, fault := range map[string]string{
		login + "/relative": "", login + "/absolute/": "", login + "/elsewhere": "", login + "/old/place": "",
		login + "/unlisted": "does not list it", login + "/altered": "pinned checksum",
		strings.Replace(login, "%40", "", 1) + "/relative": "PIP_INDEX_URL",
		strings.Replace(login, "%40", "%", 1):              "not the URL of a server",
	} {
		t.Setenv("PIP_INDEX_URL", address)
		fellBack.Store(0)
		dir := t.TempDir()
		if _, err := wheel(storage+"/public").Get(t.Context(), dir); err != nil || (fellBack.Load() > 0) != (fault != "") {
			t.Errorf("%s: %v, after %d requests to the public server", address, err, fellBack.Load())
		}
		asked.Store(0)
		if _, err := wheel(index).Get(t.Context(), dir); err != nil || asked.Load() > 0 {
			t.Errorf("%s: a cached wheel took %d requests: %v", address, asked.Load(), err)
		}
		if fault == "" {
			continue
		}
		_, err := wheel(index).Get(t.Context(), t.TempDir())
		if !errors.Is(err, ErrOffline) || !strings.Contains(err.Error(), fault) || strings.Contains(err.Error(), "secret") {
			t.Errorf("%s: got %v, want %q", address, err, fault)
		}
	}
}

func TestIndexFollowsPipSettings(t *testing.T) {
	defer func(files []string) { pipMachineFiles = files }(pipMachineFiles)
	dir := t.TempDir()
	pipMachineFiles = []string{filepath.Join(dir, "machine")}
	for _, name := range []string{"PIP_INDEX_URL", "PIP_CONFIG_FILE", "VIRTUAL_ENV", "XDG_CONFIG_HOME"} {
		t.Setenv(name, "")
	}
	t.Setenv("HOME", dir)
	expect := func(want string) {
		t.Helper()
		if got := pipIndex(); got != want {
			t.Errorf("the index is %q, want %q", got, want)
		}
	}
	expect("")
	write(t, pipMachineFiles[0], "[global]\nindex-url = https://machine.test\n[search]\nindex-url = https://search.test\n")
	expect("https://machine.test")
	write(t, filepath.Join(must(os.UserConfigDir()), "pip", "pip.conf"),
		"[global]\r\n# index-url = no\r\nfind-links =\r\n  /a\r\n  /b\r\nindex_url: https://a:b;c@user.test\r\n")
	expect("https://a:b;c@user.test")
	t.Setenv("PIP_CONFIG_FILE", write(t, filepath.Join(dir, "named"), "[global]\ntimeout = 1\n"))
	expect("https://machine.test")
	write(t, filepath.Join(dir, "named"), "[install]\nindex-url = https://install.test\n[global]\nindex-url = https://named.test\n")
	expect("https://install.test")
	t.Setenv("PIP_CONFIG_FILE", os.DevNull)
	expect("")
	t.Setenv("PIP_INDEX_URL", "https://env.test")
	expect("https://env.test")
}

func TestASHA256PinIsChecked(t *testing.T) {
	t.Setenv("PIP_INDEX_URL", "")
	t.Setenv("PIP_CONFIG_FILE", os.DevNull)
	server, dir := serve(t, func(w http.ResponseWriter, r *http.Request) { _, _ = io.WriteString(w, r.URL.Path[1:]) }), t.TempDir()
	if _, err := wheel(server+"/other").Get(t.Context(), dir); !errors.Is(err, ErrChecksum) || len(must(os.ReadDir(dir))) > 0 {
		t.Errorf("other bytes gave %v", err)
	}
	archive := wheel(server + "/" + wheelContent)
	path, err := archive.Get(t.Context(), dir)
	if err != nil || !archive.Cached(dir) {
		t.Fatalf("the right bytes gave %v", err)
	}
	if write(t, path, "damaged"); archive.Cached(dir) {
		t.Error("a damaged file counts as cached")
	}
}

func TestReadFilesFromAWheel(t *testing.T) {
	var packed bytes.Buffer
	entries := zip.NewWriter(&packed)
	for _, name := range []string{"a", "b"} {
		must(io.WriteString(must(entries.Create("dir/"+name)), name))
	}
	if err := entries.Close(); err != nil {
		t.Fatal(err)
	}
	path := write(t, filepath.Join(t.TempDir(), wheelName), packed.String())
	if got, err := ReadFiles(path, "dir/b", "dir/a"); err != nil || string(bytes.Join(got, nil)) != "ba" {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := ReadFiles(path, "dir/c"); err == nil || !strings.Contains(err.Error(), "dir/c") {
		t.Errorf("a missing file gave %v", err)
	}
	if _, err := ReadFiles(write(t, path, "no zip"), "dir/a"); err == nil || !strings.Contains(err.Error(), wheelName) {
		t.Errorf("a damaged wheel gave %v", err)
	}
}
