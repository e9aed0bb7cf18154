package api

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"iter"
	"net/http"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/export"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store"
)

func (s *Server) mappingRoutes() {
	const tag = "Exports"
	tables := []string{"text/tab-separated-values", "text/csv", "application/jsonl", "text/plain"}
	handleDownload(s, route{method: http.MethodGet, path: inCorpus + "/mappings", id: "get-mappings", tag: tag, role: reader,
		summary: "Stream the mappings, in order of variant", json: client.Mappings{},
		description: "The answer has an ETag, and a cursor in its Emend-Cursor header. With since, only mappings whose focus or status " +
			"changed come, and those that left the policy have the status removed. A cursor whose run was pruned gets 410."}, tables, s.getMappings)
	handleDownload(s, route{method: http.MethodGet, path: inCorpus + "/typelist", id: "get-type-list", tag: tag, role: reader,
		summary: "Stream the type-frequency list, before or after cleaning"}, tables, s.getTypeList)
}

type mappingsInput struct {
	Format      string `query:"format" enum:"json,jsonl,tsv,csv,solr,ticcl" default:"json" doc:"Solr is also the synonyms file of Elasticsearch and OpenSearch. It alone has the printers' spellings too."`
	Policy      string `query:"policy" enum:"reviewed,confident,all" default:"reviewed" doc:"All lists mappings of every status."`
	Release     string `query:"release" maxLength:"100" doc:"Use this release, whatever the policy."`
	Since       string `query:"since" maxLength:"400" doc:"The cursor of an earlier answer."`
	IfNoneMatch string `header:"If-None-Match"`
}

// moment is what a corpus's mappings depend on, and what a cursor holds.
type moment struct {
	Corpus int64  `json:"c"`
	Run    int64  `json:"r"`
	Head   int64  `json:"d"`
	Policy string `json:"p"`
}

func (s *Server) getMappings(ctx context.Context, c *call, in *mappingsInput) (download, error) {
	if in.Since != "" && (in.Release != "" || in.Format == "solr" || in.Format == "ticcl") {
		return download{}, invalidf("since needs a format with a status, and no release: a release never changes")
	}
	if in.Release != "" {
		about, release, err := s.release(ctx, c.corpus, in.Release)
		if err != nil || c.notModified(in, about.SHA256) {
			return download{}, err
		}
		return mappingsDownload(c, in, &listing{entries: slices.Values(release.Mappings()), forms: release.Thesaurus().Forms()})
	}
	v, err := s.store.Review(ctx, c.corpus)
	if err != nil {
		return download{}, err
	}
	now := moment{Corpus: c.corpus.ID, Run: v.Run, Head: v.Head(), Policy: in.Policy}
	list, policy := &listing{cursor: encodeCursor(now)}, review.Policy(in.Policy)
	if c.Response().Header().Set("Emend-Cursor", list.cursor); c.notModified(in, now) {
		return download{}, nil
	}
	list.entries = list.untilError(v.Mappings(ctx, policy))
	if in.Since != "" {
		then, err := s.reviewAt(ctx, v, in.Since, now)
		if err != nil {
			return download{}, err
		}
		list.entries = changed(list.untilError(then.Mappings(ctx, policy)), list.entries)
	}
	if in.Format == string(export.Solr) {
		if list.forms, err = v.Forms(ctx, policy); err != nil {
			return download{}, err
		}
	}
	return mappingsDownload(c, in, list)
}

// listing is mappings on their way from the database to a client.
type listing struct {
	entries iter.Seq[review.Entry]
	forms   []correct.Form
	cursor  string
	err     error // what cut the entries short
}

func (l *listing) untilError(entries iter.Seq2[review.Entry, error]) iter.Seq[review.Entry] {
	return func(yield func(review.Entry) bool) {
		for e, err := range entries {
			if l.err = cmp.Or(l.err, err); l.err != nil || !yield(e) {
				return
			}
		}
	}
}

func (c *call) setETag(in *mappingsInput, version any) string {
	sum := sha256.Sum256(fmt.Appendf(nil, "%v %d %s %s", version, c.corpus.CreatedAt.UnixMicro(), in.Format, in.Since))
	tag := fmt.Sprintf(`"%x"`, sum[:16])
	c.Response().Header().Set("ETag", tag)
	c.Response().Header().Set("Cache-Control", "private, no-cache")
	return tag
}

func (c *call) notModified(in *mappingsInput, version any) bool {
	return strings.Contains(in.IfNoneMatch, c.setETag(in, version)) || in.IfNoneMatch == "*"
}

// reviewAt returns the review as it stood at a cursor.
func (s *Server) reviewAt(ctx context.Context, v *store.Review, cursor string, now moment) (*store.Review, error) {
	then, err := decodeCursor(cursor, moment{})
	if err != nil {
		return nil, err
	}
	if then.Corpus != now.Corpus || then.Policy != now.Policy || then.Head < 0 || then.Head > now.Head {
		return nil, invalidf("the cursor belongs to another corpus or policy")
	}
	if then.Run != 0 {
		_, err = s.store.Run(ctx, now.Corpus, then.Run) // it must be this corpus's
	}
	if err == nil {
		v, err = v.At(ctx, then.Run, then.Head)
	}
	if store.CodeOf(err) == store.NotFound {
		return nil, problemf(http.StatusGone, "the cursor's run has been pruned: get all mappings, without since")
	}
	return v, err
}

// changed yields the entries that have another focus or status, and those that are gone as removed.
func changed(before, after iter.Seq[review.Entry]) iter.Seq[review.Entry] {
	return func(yield func(review.Entry) bool) {
		for d := range review.Diff(before, after, true) {
			if d.New == nil {
				d.New = &review.Entry{Mapping: d.Old.Mapping, Status: export.Removed}
			}
			if !yield(*d.New) {
				return
			}
		}
	}
}

func mappingsDownload(c *call, in *mappingsInput, list *listing) (download, error) {
	if in.Format == "json" {
		return download{mediaType: "application/json", write: list.writeJSON}, nil
	}
	format, err := export.ParseFormat(in.Format)
	name := c.corpus.Name + "-" + cmp.Or(in.Release, in.Policy) + "-mappings" + format.Extension()
	return download{mediaType: format.MediaType(), filename: name, write: func(w io.Writer) error {
		err := list.writeTable(w, format)
		return cmp.Or(list.err, err)
	}}, err
}

func (l *listing) writeTable(w io.Writer, format export.Format) error {
	mappings := func(yield func(export.Mapping) bool) {
		l.entries(func(e review.Entry) bool { return yield(export.Mapping{Mapping: e.Mapping, Status: string(e.Status)}) })
	}
	if format != export.Solr {
		return export.WriteMappings(w, format, mappings)
	}
	return export.WriteSynonyms(w, mappings, convert(l.forms, func(f correct.Form) export.Spelling {
		return export.Spelling{Printed: f.Printed, Standard: f.Standard}
	}))
}

// writeJSON writes a client.Mappings one mapping at a time.
func (l *listing) writeJSON(w io.Writer) error {
	if _, err := fmt.Fprintf(w, `{"cursor":%q,"mappings":[`, l.cursor); err != nil {
		return err
	}
	encoder, comma := json.NewEncoder(w), ""
	for e := range l.entries {
		if _, err := io.WriteString(w, comma); err != nil {
			return err
		}
		comma, e.Change = ",", ""
		if err := encoder.Encode(jsonMapping(e)); err != nil {
			return err
		}
	}
	if l.err != nil {
		return l.err
	}
	_, err := io.WriteString(w, "]}\n")
	return err
}

type typeListInput struct {
	Format string `query:"format" enum:"tsv,csv,jsonl,ticcl" default:"tsv"`
	Stage  string `query:"stage" enum:"raw,cleaned" default:"raw" doc:"Cleaned has the run's edits of the default confidence made."`
}

func (s *Server) getTypeList(ctx context.Context, c *call, in *typeListInput) (download, error) {
	if c.corpus.PublishedRunID == nil {
		return download{}, noRun(c.corpus)
	}
	counts, err := s.store.TypeList(ctx, *c.corpus.PublishedRunID, in.Stage == "cleaned")
	if err != nil {
		return download{}, err
	}
	format, err := export.ParseFormat(in.Format)
	return download{
		mediaType: format.MediaType(), filename: c.corpus.Name + "-" + in.Stage + "-types" + format.Extension(),
		write: func(w io.Writer) error { return export.WriteTypes(w, format, counts.Types()) },
	}, err
}
