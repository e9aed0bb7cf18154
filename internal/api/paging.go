package api

import (
	"encoding/base64"
	"encoding/json"

	"github.com/emend-ocr/emend/client"
)

// Paging holds the parameters that every list takes. A cursor is the sort key of
// the last item seen, so a page costs the same wherever it lies.
type Paging struct {
	Limit  int    `query:"limit" default:"50" minimum:"1" maximum:"1000"`
	Cursor string `query:"cursor" maxLength:"4000" doc:"The next of the page before."`
}

// fetch is how many rows to ask for: one more than fits shows that a next page exists.
func (p Paging) fetch() int { return p.Limit + 1 }

func encodeCursor(key any) string {
	data, _ := json.Marshal(key) // keys are strings and finite numbers
	return base64.RawURLEncoding.EncodeToString(data)
}

// decodeCursor returns the key in a cursor, or first if there is none.
func decodeCursor[K any](cursor string, first K) (K, error) {
	if cursor == "" {
		return first, nil
	}
	var key K
	data, err := base64.RawURLEncoding.DecodeString(cursor)
	if err != nil || json.Unmarshal(data, &key) != nil {
		return key, invalidf("the cursor is not one that this route gave out")
	}
	return key, nil
}

// pageOf makes a page from up to p.fetch() rows.
func pageOf[R, K, T any](p Paging, rows []R, key func(R) K, item func(R) T) client.Page[T] {
	var page client.Page[T]
	if len(rows) > p.Limit {
		rows = rows[:p.Limit]
		page.Next = encodeCursor(key(rows[len(rows)-1]))
	}
	page.Items = convert(rows, item)
	return page
}

// convert maps a slice. The result is never nil, so that JSON shows [] for it.
func convert[A, B any](from []A, fn func(A) B) []B {
	to := make([]B, len(from))
	for i, a := range from {
		to[i] = fn(a)
	}
	return to
}

func same[T any](v T) T { return v }

func deref[T any](p *T) T {
	if p == nil {
		var zero T
		return zero
	}
	return *p
}

func ratio(part, whole int64) float64 {
	if whole == 0 {
		return 0
	}
	return float64(part) / float64(whole)
}
