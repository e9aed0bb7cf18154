package client

import "time"

// Mapping is a variant with its focus and where it stands in the review.
// GET C/mappings?format=&policy=&release=&since= streams them.
type Mapping struct {
	Variant      string   `json:"variant"`
	Focus        string   `json:"focus" doc:"After decisions: a redirected variant names its new focus."`
	VariantCount int64    `json:"variant_count"`
	FocusCount   int64    `json:"focus_count"`
	Distance     int      `json:"distance"`
	Kind         string   `json:"kind,omitempty"`
	Confidence   float64  `json:"confidence"`
	Status       string   `json:"status" enum:"proposed,confident,accepted,rejected,protected,removed" doc:"Proposed and confident are still undecided. Removed occurs only with since."`
	Patterns     []string `json:"patterns,omitempty"`
	Evidence     string   `json:"evidence,omitempty"`
	Change       string   `json:"change,omitempty" enum:"new,changed" doc:"Against the run before."`
	Decision     int64    `json:"decision,omitempty" doc:"The decision in force on this variant. Send it as replaces to change it."`
	DecidedBy    string   `json:"decided_by,omitempty"`
}

// Mappings is the JSON form of GET C/mappings.
type Mappings struct {
	Cursor   string    `json:"cursor" doc:"Pass as since to get only what has changed."`
	Mappings []Mapping `json:"mappings"`
}

// Cluster answers GET C/cluster?focus= and is an item of
// GET C/clusters?order=tokens|worth&status=all|pending|decided&q=&pattern=&changed=true.
// The review queue is order=worth&status=pending.
type Cluster struct {
	Focus      string    `json:"focus"`
	FocusCount int64     `json:"focus_count"`
	Tokens     int64     `json:"tokens" doc:"Occurrences of all its variants."`
	Worth      float64   `json:"worth" doc:"Tokens weighted by doubt."`
	Size       int       `json:"size" doc:"Variants in all. Lists show at most members of them, undecided ones first."`
	Pending    int       `json:"pending"`
	Members    []Mapping `json:"members"`
}

// PatternPreview answers GET C/patterns/preview?pattern=&kind=&min_confidence=:
// what a decision on the pattern would settle now.
type PatternPreview struct {
	Pattern  string    `json:"pattern"`
	Variants int       `json:"variants"`
	Tokens   int64     `json:"tokens"`
	Mappings []Mapping `json:"mappings" doc:"The commonest, up to limit."`
	Doubtful []Mapping `json:"doubtful" doc:"The least certain, up to limit."`
	Decision *Decision `json:"decision,omitempty"`
}

// Ruling is what a reviewer decides.
type Ruling struct {
	Kind          string  `json:"kind" enum:"accept,reject,redirect,map,protect,accept_pattern,reject_pattern,overrule,undo"`
	Variant       string  `json:"variant,omitempty" doc:"The word decided on. For overrule, the text as it stands at start_byte."`
	Focus         string  `json:"focus,omitempty" doc:"Accept and reject default to the model's focus. For overrule, what to write instead: the variant itself keeps it."`
	Pattern       string  `json:"pattern,omitempty" doc:"As in li→h, or li->h."`
	MinConfidence float64 `json:"min_confidence,omitempty" minimum:"0" maximum:"1"`
	Document      string  `json:"document,omitempty" doc:"The name of the document, for overrule."`
	StartByte     int     `json:"start_byte,omitempty" minimum:"0"`
	Replaces      int64   `json:"replaces,omitempty" doc:"The decision that the reviewer saw in force. If another is, the answer is 409."`
}

// Rulings is the body of POST C/decisions. They are recorded all or none, as
// one action.
type Rulings struct {
	Decisions []Ruling `json:"decisions" minItems:"1"`
	Note      string   `json:"note,omitempty" maxLength:"1000"`
	DryRun    bool     `json:"dry_run,omitempty"`
	Force     bool     `json:"force,omitempty" doc:"Replace whatever is in force."`
}

// ClusterRuling is the body of POST C/decisions/cluster, which accepts the
// undecided members of a cluster.
type ClusterRuling struct {
	Focus  string   `json:"focus" minLength:"1"`
	Accept []string `json:"accept,omitempty" doc:"The members that the reviewer saw undecided. If given, no others are accepted, and a contrary decision made since gives 409."`
	Reject []string `json:"reject,omitempty" doc:"Members to reject instead."`
	Skip   []string `json:"skip,omitempty" doc:"Members to leave undecided."`
	Note   string   `json:"note,omitempty" maxLength:"1000"`
	DryRun bool     `json:"dry_run,omitempty"`
	Force  bool     `json:"force,omitempty" doc:"Replace what is in force on the members named."`
}

// Decision is an entry of the log: an item of GET C/decisions?q=&kind=&reviewer=&action=,
// newest first. POST C/decisions/{id}/undo takes it back.
type Decision struct {
	ID     int64 `json:"id"`
	Action int64 `json:"action"`
	Ruling
	Undoes    int64     `json:"undoes,omitempty"`
	Undone    bool      `json:"undone"`
	Reviewer  string    `json:"reviewer"`
	CreatedAt time.Time `json:"created_at"`
}

// Action is a group of decisions made at once: an item of GET C/actions, newest
// first. POST C/actions/{id}/undo takes all of it back.
type Action struct {
	ID        int64      `json:"id"`
	Summary   string     `json:"summary"`
	Note      string     `json:"note,omitempty"`
	Reviewer  string     `json:"reviewer"`
	CreatedAt time.Time  `json:"created_at"`
	Size      int        `json:"size"`
	Undoable  bool       `json:"undoable"`
	Undone    bool       `json:"undone"`
	Decisions []Decision `json:"decisions" doc:"The first few."`
}

// Outcome answers every request that decides or undoes, and also
// POST C/decisions/import?dry_run=&force=&kind=, whose body is a TSV or CSV
// file (with kind=protect, a list of names).
type Outcome struct {
	Action    *Action `json:"action,omitempty" doc:"Absent when nothing was recorded."`
	Recorded  int     `json:"recorded" doc:"In a dry run, what would be recorded."`
	Unchanged int     `json:"unchanged" doc:"Decisions that were in force already."`
	DryRun    bool    `json:"dry_run"`
	Warning   string  `json:"warning,omitempty" doc:"What had to be guessed about an imported file."`
	Errors    []Fault `json:"errors,omitempty" doc:"Only in a dry run. Otherwise they come as a 409 or 422 and nothing is recorded."`
}

// NewRelease is the body of POST C/releases.
type NewRelease struct {
	Name   string `json:"name" minLength:"1" maxLength:"100"`
	Policy string `json:"policy,omitempty" enum:"reviewed,confident" default:"reviewed"`
	Note   string `json:"note,omitempty" maxLength:"1000"`
	// MinConfidence is nil for the default.
	MinConfidence *float64 `json:"min_confidence,omitempty" minimum:"0" maximum:"1" doc:"The least confidence of a frozen edit under the confident policy. By default, that of emend clean."`
}

// Release answers GET C/releases/{name} and is an item of GET C/releases.
type Release struct {
	Name          string    `json:"name"`
	Policy        string    `json:"policy"`
	Note          string    `json:"note,omitempty"`
	Mappings      int       `json:"mappings"`
	Documents     int64     `json:"documents" doc:"The documents whose edits are frozen. Other text is rewritten by the mappings."`
	Edits         int64     `json:"edits"`
	MinConfidence float64   `json:"min_confidence,omitempty"`
	SHA256        string    `json:"sha256"`
	CreatedBy     string    `json:"created_by"`
	CreatedAt     time.Time `json:"created_at"`
}
