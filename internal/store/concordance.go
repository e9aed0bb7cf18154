package store

import (
	"context"
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/store/db"
	"github.com/emend-ocr/emend/internal/store/postings"
	"github.com/emend-ocr/emend/internal/typelist"
)

const (
	contextRunes = 60
	// maxPassagesSearched bounds the work of one call. Only a rare phrase of
	// common words comes near it.
	maxPassagesSearched = 2000
	maxQueryBytes       = 4 * typelist.MaxTokenBytes
)

// Line is one occurrence of a word with the text around it. Offsets count in
// the document's text.
type Line struct {
	DocumentID                   int64
	Document                     string
	StartByte, EndByte           int
	StartCodePoint, EndCodePoint int
	Left, Match, Right           string
}

// place is a position in a corpus's index, and what a cursor holds.
type place struct {
	segment int64
	passage int32
	offset  int
}

func (p place) String() string { return fmt.Sprintf("%d.%d.%d", p.segment, p.passage, p.offset) }

// Concordance returns up to limit occurrences of a type or phrase in the
// documents that a run has indexed, and a cursor for the following ones, which
// is empty at the end. A page may be short and still have a cursor.
func (s *Store) Concordance(ctx context.Context, corpusID int64, word, cursor string, limit int) ([]Line, string, error) {
	if len(word) > maxQueryBytes {
		return nil, "", Errorf(Invalid, "the word is longer than %d bytes", maxQueryBytes)
	}
	c := concordance{q: s.q, corpusID: corpusID, word: word, terms: postings.Terms(word), limit: max(limit, 1), lines: []Line{}}
	if cursor != "" {
		if _, err := fmt.Sscanf(cursor, "%d.%d.%d", &c.from.segment, &c.from.passage, &c.from.offset); err != nil {
			return nil, "", Errorf(Invalid, "the cursor is not one that a concordance gave")
		}
	}
	if len(c.terms) == 0 {
		return c.lines, "", nil
	}
	err := c.collect(ctx)
	return c.lines, c.next, wrap(err)
}

// concordance is one call's search. It is complete once next is set.
type concordance struct {
	q        *db.Queries
	corpusID int64
	word     string
	terms    []postings.Term
	from     place
	limit    int
	searched int
	lines    []Line
	next     string
}

// collect reads ever more segments at a time: a common word fills the page
// from the first few, and a rare one needs them all.
func (c *concordance) collect(ctx context.Context) error {
	for first, size := c.from.segment, int32(16); c.next == ""; size = min(4*size, 1024) {
		segments, err := c.q.ListSegments(ctx, db.ListSegmentsParams{CorpusID: c.corpusID, First: first, PageSize: size})
		if err != nil || len(segments) == 0 {
			return err
		}
		candidates, err := c.candidates(ctx, segments)
		if err != nil {
			return err
		}
		if err := c.search(ctx, candidates); err != nil || len(segments) < int(size) {
			return err
		}
		first = segments[len(segments)-1] + 1
	}
	return nil
}

// candidates returns, in order, the passages from the cursor on that have every term.
func (c *concordance) candidates(ctx context.Context, segments []int64) ([]place, error) {
	var common map[int64][]int32
	for i, term := range c.terms {
		rows, err := c.q.GetPostings(ctx, db.GetPostingsParams{
			CorpusID: c.corpusID, Bucket: term.Bucket(), First: segments[0], Last: segments[len(segments)-1]})
		if err != nil {
			return nil, err
		}
		found := map[int64][]int32{}
		for _, row := range rows {
			passages, err := postings.Lookup(row.Data, term)
			if err != nil {
				return nil, err
			}
			found[row.SegmentID] = slices.DeleteFunc(passages, func(p int32) bool {
				_, shared := slices.BinarySearch(common[row.SegmentID], p)
				return i > 0 && !shared || row.SegmentID == c.from.segment && p < c.from.passage
			})
		}
		common = found
	}
	var places []place
	for _, segment := range segments {
		for _, passage := range common[segment] {
			if len(places) > maxPassagesSearched {
				return places, nil
			}
			places = append(places, place{segment: segment, passage: passage})
		}
	}
	return places, nil
}

func (c *concordance) search(ctx context.Context, candidates []place) error {
	for len(candidates) > 0 && c.next == "" {
		if c.searched >= maxPassagesSearched {
			c.next = candidates[0].String()
			break
		}
		// Most candidates give a line. Where they do not, fetch more at a time.
		n := min(len(candidates), max(c.limit+1-len(c.lines), c.searched/2), maxPassagesSearched-c.searched)
		var wanted db.GetPassagesParams
		for _, p := range candidates[:n] {
			wanted.SegmentIds, wanted.Ordinals = append(wanted.SegmentIds, p.segment), append(wanted.Ordinals, p.passage)
		}
		rows, err := c.q.GetPassages(ctx, wanted)
		if err != nil {
			return err
		}
		for _, row := range rows {
			if err := c.searchPassage(row); err != nil || c.next != "" {
				return err
			}
		}
		candidates, c.searched = candidates[n:], c.searched+n
	}
	return nil
}

func (c *concordance) searchPassage(row db.GetPassagesRow) error {
	text, err := unpack(nil, row.Data)
	if err != nil {
		return err
	}
	p := postings.Passage{Start: int(row.StartByte), End: int(row.EndByte), Text: string(text), Margin: int(row.Margin)}
	for _, span := range p.Find(c.word) {
		at := place{row.SegmentID, row.Ordinal, span.Start}
		if at.segment == c.from.segment && at.passage == c.from.passage && at.offset < c.from.offset {
			continue
		}
		if len(c.lines) == c.limit {
			c.next = at.String()
			break
		}
		c.lines = append(c.lines, lineAt(p, span, int(row.StartCodePoint), row.DocumentID, row.Document))
	}
	return nil
}

// lineAt returns the line around a span of a passage, which starts at a code point of its document.
func lineAt(p postings.Passage, span typelist.Span, codePoint int, documentID int64, document string) Line {
	match, start := p.Text[span.Start:span.End], p.Start+span.Start-p.Margin
	codePoint += utf8.RuneCountInString(p.Text[p.Margin:span.Start])
	return Line{
		DocumentID: documentID, Document: document, StartByte: start, EndByte: start + len(match),
		StartCodePoint: codePoint, EndCodePoint: codePoint + utf8.RuneCountInString(match),
		Left: lastRunes(p.Text[:span.Start]), Match: match, Right: firstRunes(p.Text[span.End:]),
	}
}

func firstRunes(s string) string {
	end := 0
	for n := 0; n < contextRunes && end < len(s); n++ {
		_, size := utf8.DecodeRuneInString(s[end:])
		end += size
	}
	return s[:end]
}

func lastRunes(s string) string {
	start := len(s)
	for n := 0; n < contextRunes && start > 0; n++ {
		_, size := utf8.DecodeLastRuneInString(s[:start])
		start -= size
	}
	return s[start:]
}
