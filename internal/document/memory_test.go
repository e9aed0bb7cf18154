// The race detector changes what is allocated.
//go:build !race

package document_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
	"runtime/metrics"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/document"
)

// No test of this package is parallel, so the heap's figures are those of the one that runs.

func liveBytes() int {
	var stats runtime.MemStats
	runtime.GC()
	runtime.GC() // the first leaves what pools hold
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

func filled(size int, head, unit, tail string) string {
	return head + strings.Repeat(unit, size/len(unit)) + tail
}

// held returns how many times its size a file takes once it is read and written back, with itself and the result.
func held(t *testing.T, name, source string) float64 {
	t.Helper()
	before := liveBytes()
	data := []byte(source)
	d := must(document.Parse(name, data, document.Options{}))
	out, placed, err := d.Apply(changesFor(t, d.Text, "tlie", "the"))
	if err != nil || !placed[0].Applied {
		t.Fatalf("%s: %+v, %v", name, placed, err)
	}
	size := len(data)
	if d.Format == document.Parquet {
		size = max(size, len(d.Text))
	}
	ratio := float64(liveBytes()-before) / float64(size)
	runtime.KeepAlive([]any{source, data, d, out})
	return ratio
}

func largeSheet(sheets int) (s sheet) {
	rng := rand.New(rand.NewPCG(1, 5))
	for range sheets {
		s = append(s, randomSheet(rng)...)
	}
	return s
}

func TestOrdinaryFileLeavesRoomForItsCorrections(t *testing.T) {
	s := largeSheet(1000)
	for format, generate := range generators {
		if format == document.Parquet {
			generate = func(s sheet, _ *rand.Rand) string { return parquetWith(s.rows()) }
		}
		rng := rand.New(rand.NewPCG(1, 6))
		source := generate(s, rng)
		held(t, string(format), source) // Codecs keep the buffers of their first use.
		if ratio := held(t, string(format), source); ratio > 4.5 {
			t.Errorf("%s holds %.1f times its size", format, ratio)
		}
	}
}

func TestDensestFileStaysInItsAllowance(t *testing.T) {
	const size = 1 << 20
	for name, source := range map[string]string{
		"line ends.txt":  filled(size, "tlie", "\r", ""),
		"letters.txt":    filled(size, "tlie ", "a\r\n", ""),
		"marks.txt":      filled(size, "tlie ", "e\u0301 ", ""),
		"rows.csv":       filled(size, "text\ntlie\n", "a\n", ""),
		"quotes.csv":     filled(size, "text\n\"tlie", `"" `, `"`),
		"escapes.jsonl":  filled(size, `{"text":"tlie`, `a\n`, `"}`),
		"words.xml":      filled(size, "<TEI><w>tlie</w>", "<w>a</w>", "</TEI>"),
		"breaks.xml":     filled(size, "<TEI>tlie", "<lb/>a b", "</TEI>"),
		"spaces.xml":     filled(size, "<TEI>tlie", "\na", "</TEI>"),
		"notes.xml":      filled(size, "<TEI>tlie", "<note/> ", "</TEI>"),
		"folia.xml":      filled(size, "<FoLiA><text><w><t>tlie</t></w>", "<w><t>a</t></w> ", "</text></FoLiA>"),
		"alto.xml":       filled(size, `<alto><String CONTENT="tlie"/>`, `<String CONTENT="a" WC="1"/>`, "</alto>"),
		"stray tag.hocr": filled(size, "<p>tlie", "</b>a b ", ""),
	} {
		if ratio := held(t, name, source); ratio > 8 {
			t.Errorf("%s holds %.1f times its size", name, ratio)
		}
	}
}

func TestFilePastALimitIsRefusedInLittleMemory(t *testing.T) {
	const size = 16 << 20
	for name, source := range map[string]string{
		"elements.xml": filled(size, "<TEI>", "<a/>", "</TEI>"),
		"other.xml":    filled(size, "<a>", "<a/>", "</a>"),
		"comments.xml": filled(size, "<alto>", "<??>", "</alto>"),
		"deep.xml":     filled(size, "<FoLiA>", "<div>", ""),
		"breaks.hocr":  filled(size, "<p>", "<br>", ""),
		"ends.hocr":    filled(size, "<p>", "</b>", ""),
		"wide.csv":     filled(size, "text", ",", ""),
		"wide row.csv": filled(size, "id,text\n", ",", ""),
		"wide.jsonl":   filled(size, `{"text":""`, `,"":0`, "}"),
	} {
		data := []byte(source)
		var err error
		if used := allocated(func() { _, err = document.Parse(name, data, document.Options{}) }); !errors.Is(err, document.ErrLimit) || used > 4*size {
			t.Errorf("%s: got %v after allocating %d bytes", name, err, used)
		}
	}
}

func percent() int64 {
	sample := []metrics.Sample{{Name: "/gc/gogc:percent"}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}

var usualPercent = percent()

func TestCollectorRunsSoonerOnlyWhileALargeDocumentIsInUse(t *testing.T) {
	settle := func() {
		for tries := 0; percent() != usualPercent; tries++ {
			if runtime.GC(); tries == 10_000 {
				t.Fatalf("the collector stays at %d%%", percent())
			}
		}
	}
	settle() // Other tests have had large documents.
	d := must(document.Parse("page.txt", []byte(filled(9<<20, "", "a word ", "")), document.Options{}))
	if runtime.GC(); percent() > 15 {
		t.Errorf("the collector waits for %d%% more", percent())
	}
	runtime.KeepAlive(d)
	settle()
}

// Past a few thousand words a document's index is packed.
func TestRoundTripOfLargeFiles(t *testing.T) {
	s := largeSheet(400)
	for format, generate := range generators {
		for seed := range uint64(2) {
			t.Run(fmt.Sprint(format, seed), func(t *testing.T) {
				rng := rand.New(rand.NewPCG(seed, 7))
				data := []byte(generate(s, rng))
				if format != document.Parquet {
					data = savedAnyHow(string(data), rng)
				}
				if d := must(document.Parse("page", data, document.Options{})); d.Text != s.text() || d.Warning() != "" {
					t.Fatalf("it reads as other text, with the warning %q", d.Warning())
				}
				out, _ := checkRoundTrip(t, "page", data, document.Options{}, randomChanges(s.text(), rng))
				checkAgreement(t, format, out)
			})
		}
	}
}
