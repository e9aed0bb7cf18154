package watch

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"
)

func TestFilesAreReadyOnceTheyStopChanging(t *testing.T) {
	dir, start := t.TempDir(), time.Now()
	write := func(name, text string) {
		t.Helper()
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	folder := New(dir, 5*time.Second, filepath.Join(dir, "data"))
	expect := func(second int, want ...string) {
		t.Helper()
		if ready, _, err := folder.Scan(start.Add(time.Duration(second) * time.Second)); err != nil || !slices.Equal(ready, want) {
			t.Fatalf("at %d s: got %v, %v; want %v", second, ready, err, want)
		}
	}
	for _, name := range []string{"a.txt", "1865/b.txt", "c.txt.PART", ".rsync/d.txt", "data/PG_VERSION"} {
		write(name, "one")
	}
	expect(0)
	write("a.txt", "one two")
	expect(4)
	expect(5, "1865/b.txt")
	expect(9, "1865/b.txt", "a.txt")
	folder.Done("a.txt")
	folder.Done("1865/b.txt")
	expect(20)
	write("a.txt", "one two three")
	expect(21)
	expect(26, "a.txt")
}
