package api

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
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
		return mappingsDownload(c, in, release.Mappings(), release.Thesaurus(), "")
	}
	v, err := s.view(ctx, c.corpus)
	if err != nil {
		return download{}, err
	}
	now := moment{Corpus: c.corpus.ID, Run: v.run, Head: v.Head(), Policy: in.Policy}
	if c.notModified(in, now) {
		c.Response().Header().Set("Emend-Cursor", encodeCursor(now))
		return download{}, nil
	}
	var entries []review.Entry
	entries, now.Head = v.Mappings(review.Policy(in.Policy))
	if in.Since != "" {
		if entries, err = s.changedSince(ctx, v, in.Since, now, entries); err != nil {
			return download{}, err
		}
	}
	if err := s.store.CountEntries(ctx, c.corpus, entries); err != nil {
		return download{}, err
	}
	c.setETag(in, now) // a decision may have come meanwhile
	c.Response().Header().Set("Emend-Cursor", encodeCursor(now))
	return mappingsDownload(c, in, entries, v.Thesaurus(review.Policy(in.Policy)), encodeCursor(now))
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

// changedSince works out the mappings at the cursor anew, and returns how entries differ from them.
func (s *Server) changedSince(ctx context.Context, v *view, cursor string, now moment, entries []review.Entry) ([]review.Entry, error) {
	then, err := decodeCursor(cursor, moment{})
	if err != nil {
		return nil, err
	}
	if then.Corpus != now.Corpus || then.Policy != now.Policy || then.Head < 0 || then.Head > now.Head {
		return nil, invalidf("the cursor belongs to another corpus or policy")
	}
	catalog := v.Catalog()
	if then.Run != now.Run {
		if then.Run != 0 {
			_, err = s.store.Run(ctx, now.Corpus, then.Run) // it must be this corpus's
		}
		if err == nil {
			catalog, err = s.store.Catalog(ctx, then.Run)
		}
		if store.CodeOf(err) == store.NotFound {
			return nil, problemf(http.StatusGone, "the cursor's run has been pruned: get all mappings, without since")
		}
		if err != nil {
			return nil, err
		}
	}
	old, _ := v.At(catalog, then.Head).Mappings(review.Policy(now.Policy))
	return convert(review.Diff(old, entries, true), func(d review.Difference) review.Entry {
		if d.New != nil {
			return *d.New
		}
		return review.Entry{Mapping: d.Old.Mapping, Status: export.Removed}
	}), nil
}

func mappingsDownload(c *call, in *mappingsInput, entries []review.Entry, known review.Thesaurus, cursor string) (download, error) {
	name := c.corpus.Name + "-" + cmp.Or(in.Release, in.Policy) + "-mappings"
	if in.Format == "json" {
		return download{mediaType: "application/json", write: func(w io.Writer) error { return writeMappingsJSON(w, entries, cursor) }}, nil
	}
	format, err := export.ParseFormat(in.Format)
	return download{mediaType: format.MediaType(), filename: name + format.Extension(), write: func(w io.Writer) error {
		mappings := convert(entries, func(e review.Entry) export.Mapping {
			return export.Mapping{Mapping: e.Mapping, Status: string(e.Status)}
		})
		if format != export.Solr {
			return export.WriteMappings(w, format, mappings)
		}
		return export.WriteSynonyms(w, mappings, convert(known.Forms(), func(f correct.Form) export.Spelling {
			return export.Spelling{Printed: f.Printed, Standard: f.Standard}
		}))
	}}, err
}

// writeMappingsJSON writes a client.Mappings one mapping at a time.
func writeMappingsJSON(w io.Writer, entries []review.Entry, cursor string) error {
	if _, err := fmt.Fprintf(w, `{"cursor":%q,"mappings":[`, cursor); err != nil {
		return err
	}
	encoder := json.NewEncoder(w)
	for i, e := range entries {
		if i > 0 {
			if _, err := io.WriteString(w, ","); err != nil {
				return err
			}
		}
		if err := encoder.Encode(jsonMapping(e)); err != nil {
			return err
		}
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
