package watch

import (
	"os"
	"path/filepath"
	"testing"
	"time"
)

func TestAStalledWriterIsWaitedFor(t *testing.T) {
	dir := t.TempDir()
	file, err := os.Create(filepath.Join(dir, "slow.txt"))
	if err != nil {
		t.Fatal(err)
	}
	folder := New(dir, 0, "")
	if ready, waiting, _ := folder.Scan(time.Now()); len(ready) != 0 || waiting != 1 {
		t.Errorf("while open: ready %v, waiting %d", ready, waiting)
	}
	if err := file.Close(); err != nil {
		t.Fatal(err)
	}
	if ready, _, _ := folder.Scan(time.Now()); len(ready) != 1 {
		t.Errorf("once closed: ready %v", ready)
	}
}
