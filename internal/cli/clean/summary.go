package clean

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/lexicon/language"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store"
)

// How many of each the summary shows.
const (
	listedFixes      = 10
	listedConfusions = 8
	listedFailures   = 20
)

// Summary is what a cleaning did. It is the output of `emend clean --json`.
type Summary struct {
	Corpus string `json:"corpus"`
	Out    string `json:"out"`
	Run    int64  `json:"run"`
	// RunKind is "full", "incremental", or "reused" if nothing had changed.
	RunKind string `json:"run_kind"`
	// Language is the main one of the Languages, which have the largest share first.
	Language  string           `json:"language"`
	Languages []language.Share `json:"languages"`
	Detected  bool             `json:"language_detected"`
	Notes     []string         `json:"notes"`

	// Pages are the input's documents. The next three compare them with the last time.
	Pages      int               `json:"pages"`
	Added      int               `json:"added"`
	Replaced   int               `json:"replaced"`
	Removed    int               `json:"removed"`
	Renamed    int               `json:"renamed"`
	PassedOver source.PassedOver `json:"passed_over"`
	Failed     []Failure         `json:"failed"`
	// Unread counts documents that were not read this time, and are not known to be gone.
	Unread int `json:"unread"`
	// Kept lists the files in Out that were not Emend's to replace or remove.
	Kept     []Failure `json:"kept"`
	Warnings []Warning `json:"warnings"`

	// Tokens and types are the corpus's, in which the same content counts once.
	Tokens      int64 `json:"tokens"`
	TypesBefore int64 `json:"types_before"`
	TypesAfter  int64 `json:"types_after"`

	Edits int `json:"edits"`
	// EditsRefused are those that a file's format or encoding could not take.
	EditsRefused      int         `json:"edits_refused"`
	Mappings          int         `json:"mappings"`
	ConfidentMappings int         `json:"confident_mappings"`
	Fixes             []Fix       `json:"commonest_fixes"`
	Confusions        []Confusion `json:"commonest_confusions"`

	Spellings []Spelling `json:"commonest_spellings"`
	// Questions are the commonest of the OpenQuestions.
	Questions     []Question `json:"questions"`
	OpenQuestions int        `json:"open_questions"`

	// Truth says what came of the files of --truth.
	Truth   *client.Upload `json:"truth,omitempty"`
	Quality client.Quality `json:"quality"`

	Seconds float64           `json:"seconds"`
	Stages  []store.StageTime `json:"stages"`
}

// Failure is a file that was not cleaned.
type Failure struct {
	Name  string `json:"name"`
	Error string `json:"error"`
}

func (f Failure) String() string { return printable(f.Name + ": " + f.Error) }

// Warning tells of text in a page that was not corrected, because its format sets it apart.
type Warning struct {
	Name    string `json:"name"`
	Warning string `json:"warning"`
}

// Fix is a correction, and how often it was made.
type Fix struct {
	Variant string `json:"variant"`
	Focus   string `json:"focus"`
	Count   int64  `json:"count"`
}

// Confusion is a misreading that the model found, and how often it expects it.
type Confusion struct {
	Pattern string `json:"pattern"`
	Count   int64  `json:"count"`
}

func newSummary(corpus store.Corpus, out string) Summary {
	return Summary{
		Corpus: corpus.Name, Out: out, Detected: corpus.Language == "",
		Notes: []string{}, PassedOver: source.PassedOver{}, Failed: []Failure{}, Kept: []Failure{}, Warnings: []Warning{}, Fixes: []Fix{}, Confusions: []Confusion{},
		Languages: []language.Share{}, Spellings: []Spelling{}, Questions: []Question{},
	}
}

// leaveOut counts a file that is no page, and lists any other that cannot be used.
func (s *Summary) leaveOut(name string, err error) {
	if kind, ok := document.PassOver(err); ok {
		s.PassedOver[kind]++
		return
	}
	s.Failed = append(s.Failed, Failure{name, strings.TrimPrefix(err.Error(), name+": ")})
}

// noteUnwritten lists a file that could not be written or removed. It returns an error that leaves no hope for the others.
func (s *Summary) noteUnwritten(name string, err error) error {
	switch {
	case err == nil || source.Fatal(err):
		return err
	case source.Kept(err):
		s.Kept = append(s.Kept, Failure{name, err.Error()})
	default:
		s.Failed = append(s.Failed, Failure{name, err.Error()})
	}
	return nil
}

func (s *Summary) describeRun(run store.Run, worked bool) {
	s.Run, s.Language, s.Notes = run.ID, cmp.Or(run.Language, store.NoLanguage), append(s.Notes, run.Notes...)
	s.Languages = append(s.Languages, run.Languages...)
	s.Detected = s.Detected && run.Language != ""
	switch {
	case !worked:
		s.RunKind = "reused"
	case run.IsFull:
		s.RunKind = "full"
	default:
		s.RunKind = "incremental"
	}
}

func (s *Summary) listConfusions(confusions []channel.Confusion) {
	for _, c := range confusions {
		if c.Count > 0 && len(s.Confusions) < listedConfusions {
			s.Confusions = append(s.Confusions, Confusion{c.Pattern, c.Count})
		}
	}
}

// printable keeps a file's name or text from driving the terminal.
func printable(s string) string {
	if !strings.ContainsFunc(s, unicode.IsControl) {
		return s
	}
	quoted := fmt.Sprintf("%q", s)
	return quoted[1 : len(quoted)-1]
}
