package client

import (
	"encoding/json"
	"time"
)

// NewCorpus is the body of POST /v1/corpora.
type NewCorpus struct {
	Name     string          `json:"name" minLength:"1" maxLength:"100"`
	Language string          `json:"language,omitempty" doc:"A code or name from /v1/languages, up to eight apart by commas, or none for no built-in lexicon. Detected when empty."`
	Settings json.RawMessage `json:"settings,omitempty" doc:"Settings of the corrector."`
}

// CorpusChange is the body of PATCH C. Language and settings take effect in the next run.
type CorpusChange struct {
	Language *string         `json:"language,omitempty" doc:"As when a corpus is created."`
	Settings json.RawMessage `json:"settings,omitempty"`
	IIIF     *string         `json:"iiif,omitempty" maxLength:"2000" doc:"The address of a page's image on a IIIF server, with {name}, {folder}, {stem}, {image} or {page}. It holds at once; an empty one takes it away."`
}

// Corpus answers GET C and is an item of GET /v1/corpora.
type Corpus struct {
	Name         string          `json:"name"`
	Language     string          `json:"language,omitempty" doc:"The codes that were named, apart by commas."`
	Settings     json.RawMessage `json:"settings,omitempty"`
	Documents    int64           `json:"documents"`
	Revision     int64           `json:"revision" doc:"Rises with every change of the documents."`
	PublishedRun int64           `json:"published_run,omitempty" doc:"The run that readers see."`
	CreatedAt    time.Time       `json:"created_at"`
	IIIF         string          `json:"iiif,omitempty"`
	Scans        bool            `json:"scans,omitempty" doc:"It has images of pages, or a IIIF template."`
}

// Upload answers POST C/documents, whose body is one file or archive (named
// by ?name=) or a multipart form of them.
type Upload struct {
	Added      int           `json:"added"`
	Replaced   int           `json:"replaced"`
	Unchanged  int           `json:"unchanged"`
	PassedOver int           `json:"passed_over" doc:"Images, METS and other files that hold no text."`
	Failed     []FileFailure `json:"failed"`
	Warnings   []FileWarning `json:"warnings,omitempty" doc:"Documents that were stored, but hold text that Emend does not correct."`
	Scans      int           `json:"scans,omitempty" doc:"Those of the files passed over that were kept as images of pages."`
	Skipped    []SkippedFile `json:"skipped,omitempty" doc:"The first thousand of the others."`
}

// SkippedFile is a file that holds no text.
type SkippedFile struct {
	Name string `json:"name"`
	Kind string `json:"kind"`
}

const maxSkipped = 1000

// Skip counts a file that holds no text.
func (u *Upload) Skip(name, kind string) {
	if u.PassedOver++; len(u.Skipped) < maxSkipped {
		u.Skipped = append(u.Skipped, SkippedFile{name, kind})
	}
}

// FileWarning names a file, and says what of it is left uncorrected.
type FileWarning struct {
	Name    string `json:"name"`
	Warning string `json:"warning"`
}

// FileFailure names a file that could not be used, and why.
type FileFailure struct {
	Name  string `json:"name"`
	Error string `json:"error"`
}

// Document answers GET C/documents/{id} and is an item of
// GET C/documents?q=&name=&order=name|noise|errors.
type Document struct {
	ID          int64       `json:"id"`
	Name        string      `json:"name"`
	Format      string      `json:"format"`
	Bytes       int64       `json:"bytes"`
	SHA256      string      `json:"sha256"`
	Tokens      int64       `json:"tokens" doc:"As counted by the published run."`
	Edits       int64       `json:"edits" doc:"Edits of the published run."`
	Noise       float64     `json:"noise" doc:"Edits per token."`
	Estimate    *ErrorRates `json:"estimate,omitempty" doc:"By the published run, without truth, and whatever people have corrected since."`
	Transcribed bool        `json:"transcribed,omitempty" doc:"A person has transcribed or checked it."`
}

// NewRun is the optional body of POST C/runs.
type NewRun struct {
	Full bool `json:"full,omitempty" doc:"Learn anew even where the last model could be reused."`
}

// Run answers POST C/runs, GET C/runs/{id} and POST C/runs/{id}/cancel, and is
// an item of GET C/runs, newest first.
type Run struct {
	ID         int64           `json:"id"`
	State      string          `json:"state" enum:"queued,running,done,failed,cancelled"`
	Stage      string          `json:"stage,omitempty"`
	Progress   float64         `json:"progress" doc:"From 0 to 1, over all stages."`
	Revision   int64           `json:"revision"`
	Trigger    string          `json:"trigger,omitempty"`
	Language   string          `json:"language,omitempty" doc:"The code of the main language."`
	Languages  []LanguageShare `json:"languages,omitempty" doc:"Those named or detected, the largest share first. A run of an earlier release has none."`
	Published  bool            `json:"published" doc:"Readers see this run."`
	New        int64           `json:"new" doc:"Mappings that the run before did not have."`
	Changed    int64           `json:"changed"`
	Gone       int64           `json:"gone"`
	Error      string          `json:"error,omitempty"`
	Notes      []string        `json:"notes,omitempty"`
	SetAside   []FileFailure   `json:"set_aside,omitempty"`
	CreatedAt  time.Time       `json:"created_at"`
	FinishedAt *time.Time      `json:"finished_at,omitempty"`
}

// Finished reports whether the run has ended, well or badly.
func (r Run) Finished() bool { return r.State != "queued" && r.State != "running" }

// Change is an item of GET C/runs/{id}/changes?change=new|changed|gone, and of
// GET C/releases/{name}/changes?from=OTHER.
type Change struct {
	Change   string `json:"change" enum:"new,changed,gone"`
	Variant  string `json:"variant"`
	Focus    string `json:"focus,omitempty"`
	OldFocus string `json:"old_focus,omitempty"`
	Tokens   int64  `json:"tokens"`
}

// Schedule answers GET C/schedule and is the body of PUT C/schedule.
type Schedule struct {
	Cron      string     `json:"cron,omitempty" doc:"Five fields in UTC, or a form such as @daily."`
	Threshold int        `json:"threshold,omitempty" minimum:"0" maximum:"1000000000" doc:"Run when this many documents have changed."`
	NextAt    *time.Time `json:"next_at,omitempty" readOnly:"true"`
}

// Stats answers GET C/stats. All figures are those of the published run.
type Stats struct {
	Run        int64       `json:"run,omitempty" doc:"Absent before the first run."`
	Documents  int64       `json:"documents"`
	Edits      int64       `json:"edits"`
	Before     Vocabulary  `json:"before"`
	After      Vocabulary  `json:"after"`
	ErrorKinds []ErrorKind `json:"error_kinds"`
	Review     Progress    `json:"review"`
}

// Vocabulary describes a type list.
type Vocabulary struct {
	Tokens         int64         `json:"tokens"`
	Types          int64         `json:"types"`
	TypeTokenRatio float64       `json:"type_token_ratio"`
	HapaxRate      float64       `json:"hapax_rate" doc:"The share of types that occur once."`
	Growth         []GrowthPoint `json:"growth"`
}

// GrowthPoint is the number of types expected in a random sample of so many tokens.
type GrowthPoint struct {
	Tokens int64 `json:"tokens"`
	Types  int64 `json:"types"`
}

// ErrorKind is a cell of the table of error kind by edit distance.
type ErrorKind struct {
	Kind     string `json:"kind"`
	Distance int    `json:"distance"`
	Types    int64  `json:"types"`
	Tokens   int64  `json:"tokens"`
}

// Progress says how much of what the model suspects people have decided.
type Progress struct {
	Clusters        int     `json:"clusters"`
	PendingClusters int     `json:"pending_clusters"`
	Variants        int     `json:"variants"`
	DecidedVariants int     `json:"decided_variants"`
	SuspectTokens   int64   `json:"suspect_tokens"`
	DecidedTokens   int64   `json:"decided_tokens"`
	DecidedShare    float64 `json:"decided_share"`
}

// Lexicon answers PUT C/lexicons/{name} and is an item of GET C/lexicons.
type Lexicon struct {
	Name   string `json:"name"`
	SHA256 string `json:"sha256" doc:"Of its stored form."`
}

// Add counts another upload's files too.
func (u *Upload) Add(other Upload) {
	u.Added += other.Added
	u.Replaced += other.Replaced
	u.Unchanged += other.Unchanged
	u.PassedOver += other.PassedOver
	u.Failed = append(u.Failed, other.Failed...)
	u.Warnings = append(u.Warnings, other.Warnings...)
	u.Scans += other.Scans
	u.Skipped = append(u.Skipped, other.Skipped[:min(len(other.Skipped), max(maxSkipped-len(u.Skipped), 0))]...)
}
