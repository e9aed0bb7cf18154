package document_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
	"os"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/compress"
	"github.com/parquet-go/parquet-go/encoding"
	"github.com/parquet-go/parquet-go/encoding/thrift"
	"github.com/parquet-go/parquet-go/format"

	"github.com/emend-ocr/emend/internal/document"
)

type titled struct {
	Title string `parquet:"title"`
	Text  string `parquet:"text,optional"`
}

func parquetWith[T any](rows []T, options ...parquet.WriterOption) string {
	var b bytes.Buffer
	must(0, parquet.Write(&b, rows, options...))
	return b.String()
}

func openParquet(data []byte) *parquet.File {
	return must(parquet.OpenFile(bytes.NewReader(data), int64(len(data))))
}

var codecs = []compress.Codec{&parquet.Uncompressed, &parquet.Snappy, &parquet.Gzip, &parquet.Brotli, &parquet.Zstd, &parquet.Lz4Raw}

func TestParquetInEachEncoding(t *testing.T) {
	var rows, want []titled
	for i := range 700 {
		text := []string{"", fmt.Sprintf("tlie page %d", i/9), "tlie end"}[i*i%7%3]
		rows, want = append(rows, titled{"tlie", text}), append(want, titled{"tlie", strings.Replace(text, "tlie", "the", 1)})
	}
	for _, e := range []encoding.Encoding{&parquet.Plain, &parquet.RLEDictionary, &parquet.DeltaLengthByteArray, &parquet.DeltaByteArray} {
		for i, codec := range slices.Concat(codecs, codecs) {
			data := parquetWith(rows, parquet.Compression(codec), parquet.DataPageVersion(1+i/len(codecs)), parquet.PageBufferSize(2000),
				parquet.MaxRowsPerRowGroup(500), parquet.DefaultEncodingFor(parquet.ByteArray, e))
			d := must(document.Parse("pages", []byte(data), document.Options{}))
			out, _, err := d.Apply(changesFor(t, d.Text, slices.Repeat([]string{"tlie", "the"}, strings.Count(d.Text, "tlie"))...))
			if err != nil || !slices.Equal(must(parquet.Read[titled](bytes.NewReader(out), int64(len(out)))), want) {
				t.Errorf("%s, %s: the rows came back wrong: %v", e, codec, err)
			}
		}
	}
}

// The file is PyArrow's, with a column of each type that it has; testdata/write_types.py writes it.
func TestParquetKeepsEveryType(t *testing.T) {
	data := must(os.ReadFile("testdata/types.parquet"))
	out, _ := checkRoundTrip(t, "pages", data, document.Options{}, changesFor(t, "tlie end\n\ntlie start", "tlie", "the"))
	before, after := openParquet(data).Metadata(), openParquet(out).Metadata()
	if !reflect.DeepEqual(before.Schema, after.Schema) || !reflect.DeepEqual(before.KeyValueMetadata, after.KeyValueMetadata) {
		t.Errorf("the schema %+v became %+v", before.Schema, after.Schema)
	}
	if i := slices.IndexFunc(after.Schema, func(e format.SchemaElement) bool { return e.Name == "half" }); reflect.TypeOf(after.Schema[i].LogicalType.Value) != reflect.TypeFor[*format.Float16Type]() {
		t.Errorf("float16 became %+v", after.Schema[i])
	}
	for i, c := range before.RowGroups[0].Columns {
		same := bytes.Equal(chunkOf(data, c.MetaData), chunkOf(out, after.RowGroups[0].Columns[i].MetaData))
		if same == (c.MetaData.PathInSchema[0] == "text") {
			t.Errorf("column %v has the same bytes: %t", c.MetaData.PathInSchema, same)
		}
	}
}

func chunkOf(data []byte, c format.ColumnMetaData) []byte {
	start := c.DataPageOffset
	if c.DictionaryPageOffset > 0 {
		start = c.DictionaryPageOffset
	}
	return data[start:][:c.TotalCompressedSize]
}

// forged returns a file of one row and one page, after change has had its way with that page.
func forged(codec compress.Codec, change func(header *format.PageHeader, content *[]byte)) []byte {
	meta := openParquet([]byte(parquetWith([]struct {
		Text string `parquet:"text,optional"`
	}{{"tlie"}}, parquet.Compression(codec)))).Metadata()
	content := []byte("\x02\x00\x00\x00\x02\x01\x04\x00\x00\x00tlie")
	header := format.PageHeader{UncompressedPageSize: int32(len(content))}
	header.DataPageHeader.Valid = true
	header.DataPageHeader.V = format.DataPageHeader{NumValues: 1, DefinitionLevelEncoding: format.RLE, RepetitionLevelEncoding: format.RLE}
	change(&header, &content)
	body := must(codec.Encode(nil, content))
	header.CompressedPageSize += int32(len(body))
	page := append(must(thrift.Marshal(new(thrift.CompactProtocol), &header)), body...)
	chunk := &meta.RowGroups[0].Columns[0]
	*chunk = format.ColumnChunk{MetaData: chunk.MetaData}
	chunk.MetaData.TotalCompressedSize = int64(len(page))
	footer := must(thrift.Marshal(new(thrift.CompactProtocol), meta))
	return slices.Concat([]byte("PAR1"), page, footer, binary.LittleEndian.AppendUint32(nil, uint32(len(footer))), []byte("PAR1"))
}

func TestForgedParquetIsRefusedInLittleMemory(t *testing.T) {
	for _, codec := range codecs {
		if d, err := document.Parse("pages", forged(codec, func(*format.PageHeader, *[]byte) {}), document.Options{}); err != nil || d.Text != "tlie" {
			t.Fatalf("%s: the honest file gave %+v, %v", codec, d, err)
		}
		for name, change := range map[string]func(*format.PageHeader, *[]byte){
			"2 GiB unpacked":   func(h *format.PageHeader, _ *[]byte) { h.UncompressedPageSize = math.MaxInt32 },
			"900 MiB unpacked": func(h *format.PageHeader, _ *[]byte) { h.UncompressedPageSize = 900 << 20 },
			"1 GiB packed":     func(h *format.PageHeader, _ *[]byte) { h.CompressedPageSize = 1 << 30 },
			"negative size":    func(h *format.PageHeader, _ *[]byte) { h.UncompressedPageSize = -1 },
			"many values":      func(h *format.PageHeader, _ *[]byte) { h.DataPageHeader.V.NumValues = 900 << 20 },
			"bomb":             func(_ *format.PageHeader, content *[]byte) { *content = make([]byte, 24<<20) },
			"many lengths": func(h *format.PageHeader, content *[]byte) {
				h.DataPageHeader.V.Encoding = format.DeltaLengthByteArray
				*content = append((*content)[:6], "\x80\x01\x04\xff\xff\xff\xff\x07\x00"...)
				h.UncompressedPageSize = int32(len(*content))
			},
		} {
			data := forged(codec, change)
			var err error
			used := allocated(func() { _, err = document.Parse("pages", data, document.Options{}) })
			if err == nil || !strings.Contains(err.Error(), "Parquet") || used > 8<<20 {
				t.Errorf("%s, %s: got %v after allocating %d bytes", codec, name, err, used)
			}
		}
	}
}

func TestForgedParquetFooterIsRefused(t *testing.T) {
	const footer = "\x15\x02\x19\xfc\xff\xff\xff\xff\x07\x00" // a schema of 2,147,483,647 elements
	data := slices.Concat([]byte("PAR1"+footer), binary.LittleEndian.AppendUint32(nil, uint32(len(footer))), []byte("PAR1"))
	var err error
	if used := allocated(func() { _, err = document.Parse("pages", data, document.Options{}) }); err == nil || used > 1<<20 {
		t.Errorf("got %v after allocating %d bytes", err, used)
	}
}

func allocated(work func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}
