package source_test

import (
	"bytes"
	"errors"
	"testing"

	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func BenchmarkReadZip(b *testing.B) {
	var archive bytes.Buffer
	err := source.WriteZip(&archive, func(put source.Put) (err error) {
		for _, p := range noisetest.Pages(b, 200) {
			err = errors.Join(err, put(p.Name, []byte(p.Text)))
		}
		return err
	})
	if err != nil {
		b.Fatal(err)
	}
	b.SetBytes(int64(archive.Len()))
	for b.Loop() {
		if _, err := source.Read(b.Context(), "a.zip", bytes.NewReader(archive.Bytes()), source.Options{}, func(f source.File) error { return f.Err }); err != nil {
			b.Fatal(err)
		}
	}
}
