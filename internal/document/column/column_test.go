package column

import (
	"bytes"
	"fmt"
	"slices"
	"testing"

	"github.com/parquet-go/parquet-go"
)

type row struct {
	ID    int64  `parquet:"id"`
	Text  string `parquet:"text,zstd"`
	Shelf string `parquet:"shelf,dict,snappy"`
}

func fileOf(tb testing.TB, n int) (data []byte, rows []row) {
	tb.Helper()
	for i := range n {
		rows = append(rows, row{int64(i), fmt.Sprint("page ", i), fmt.Sprint("shelf ", i%3)})
	}
	var file bytes.Buffer
	if err := parquet.Write(&file, rows, parquet.MaxRowsPerRowGroup(700), parquet.PageBufferSize(2000)); err != nil {
		tb.Fatal(err)
	}
	return file.Bytes(), rows
}

func replaced(tb testing.TB, data []byte, column int) []byte {
	tb.Helper()
	f, err := Open(data)
	if err == nil {
		data, err = f.Replace(column, func(value []byte) []byte { return append([]byte("a longer "), value...) })
	}
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func TestReplacingAColumnLeavesTheOthers(t *testing.T) {
	for column, field := range map[int]func(*row) *string{1: func(r *row) *string { return &r.Text }, 2: func(r *row) *string { return &r.Shelf }} {
		data, want := fileOf(t, 2000)
		for i := range want {
			*field(&want[i]) = "a longer " + *field(&want[i])
		}
		data = replaced(t, data, column)
		if got, err := parquet.Read[row](bytes.NewReader(data), int64(len(data))); err != nil || !slices.Equal(got, want) {
			t.Errorf("column %d: another reader gets %d other rows, %v", column, len(got), err)
		}
	}
}

func TestAFileThatIsCutIsRefused(t *testing.T) {
	data, _ := fileOf(t, 50)
	for end := range data {
		if _, err := Open(data[:end]); err == nil {
			t.Fatalf("opened %d of %d bytes", end, len(data))
		}
	}
}

func BenchmarkReplace(b *testing.B) {
	data, _ := fileOf(b, 20_000)
	for b.Loop() {
		replaced(b, data, 1)
	}
}
