package fetch

import (
	"bytes"
	"net/http"
	"slices"
	"testing"
	"time"
)

func TestGetReportsProgress(t *testing.T) {
	content := make([]byte, 200_000)
	archive := Archive{Name: "a.tgz", Integrity: Integrity(content), URLs: []string{
		serve(t, http.NotFound),
		serve(t, func(w http.ResponseWriter, r *http.Request) {
			http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(content))
		}),
	}}
	var seen []Progress
	ctx, dir := WithProgress(t.Context(), func(p Progress) { seen = append(seen, p) }), t.TempDir()
	must(archive.Get(ctx, dir))
	ready, last := Progress{Phase: Ready, Name: "a.tgz"}, len(seen)-1
	if last < 3 || seen[0] != (Progress{Phase: Begun, Name: "a.tgz"}) || seen[1].Phase != Receiving || seen[1].Bytes >= 200_000 ||
		seen[last-1] != (Progress{Receiving, "a.tgz", 200_000, 200_000}) || seen[last] != ready {
		t.Errorf("a download reported %v", seen)
	}
	seen = nil
	if must(archive.Get(ctx, dir)); !slices.Equal(seen, []Progress{ready}) {
		t.Errorf("a cached archive reported %v", seen)
	}
	seen = nil
	t.Setenv(OfflineVariable, "1")
	if _, err := archive.Get(ctx, t.TempDir()); err == nil || len(seen) > 0 {
		t.Errorf("offline, it reported %v and gave %v", seen, err)
	}
}
