package client

// Type is an item of GET C/types?q=&order=count|type&min_count=&max_count=.
type Type struct {
	Type      string `json:"type"`
	Count     int64  `json:"count"`
	Documents int64  `json:"documents"`
}

// Lookup answers GET C/lookup?word=&distance=.
type Lookup struct {
	Word       string      `json:"word"`
	Type       string      `json:"type"`
	Count      int64       `json:"count" doc:"0 for a word that the corpus does not hold."`
	Key        string      `json:"key" doc:"The anagram key, in decimal."`
	Mapping    *Mapping    `json:"mapping,omitempty" doc:"Present when the word is a variant."`
	Neighbours []Neighbour `json:"neighbours" doc:"Nearest first, then commonest."`
}

// Neighbour is a type of the corpus near a word.
type Neighbour struct {
	Type     string `json:"type"`
	Count    int64  `json:"count"`
	Distance int    `json:"distance"`
}

// Line is an item of GET C/concordance?word=. Its offsets count in the text of
// GET C/documents/{id}/edits.
type Line struct {
	DocumentID int64  `json:"document_id"`
	Document   string `json:"document"`
	Span
	Left  string `json:"left"`
	Match string `json:"match"`
	Right string `json:"right"`
}

// Span is a half-open range of a text, in both of the units that clients use.
type Span struct {
	StartByte      int `json:"start_byte"`
	EndByte        int `json:"end_byte"`
	StartCodePoint int `json:"start_code_point"`
	EndCodePoint   int `json:"end_code_point"`
}

// Expansion answers GET C/expand?q=&policy=&release=.
type Expansion struct {
	Query string `json:"query"`
	Terms []Term `json:"terms"`
}

// Term is one word of a query with the forms under which OCR and the printers hid it.
type Term struct {
	Word      string   `json:"word"`
	Focus     string   `json:"focus" doc:"The word without its misreadings, in its own spelling."`
	Variants  []string `json:"variants" doc:"All else to search for: the standard spelling, and then the commonest first."`
	Spellings []string `json:"spellings,omitempty" doc:"Those of the variants that are other spellings, and no misreadings."`
}

// Confusion is an item of GET C/confusions?q=, commonest first.
type Confusion struct {
	Pattern  string    `json:"pattern" doc:"Reading and right text, as in li→h."`
	Reading  string    `json:"reading"`
	Right    string    `json:"right"`
	Count    int64     `json:"count" doc:"Tokens that show it."`
	Words    int64     `json:"words" doc:"Types that show it."`
	Rate     float64   `json:"rate"`
	Examples []string  `json:"examples"`
	Decision *Decision `json:"decision,omitempty"`
}

// Text is the body of POST C/rewrite and POST C/detect.
type Text struct {
	Text string `json:"text"`
}

// Rewritten answers POST C/rewrite and GET C/documents/{id}/edits, which both
// take ?policy=reviewed|confident, ?min_confidence= and ?release=.
type Rewritten struct {
	Document  *Document `json:"document,omitempty"`
	Text      string    `json:"text" doc:"The text before any edit. Offsets count in it."`
	Corrected string    `json:"corrected"`
	Edits     []Edit    `json:"edits"`
}

// Edit is one occurrence, changed or proposed for change.
type Edit struct {
	Span
	Before     string  `json:"before"`
	After      string  `json:"after"`
	Variant    string  `json:"variant"`
	Focus      string  `json:"focus"`
	Confidence float64 `json:"confidence"`
	Reason     string  `json:"reason"`
	Applied    bool    `json:"applied" doc:"False for a proposal that the policy or a decision holds back. Those are listed with proposals=true."`
	Source     *Span   `json:"source,omitempty" doc:"Where the edit lies in the document's own file."`
	Decision   int64   `json:"decision,omitempty" doc:"The decision that overrules this occurrence."`
}

// Detection answers POST C/detect?alpha= and GET C/documents/{id}/suspects.
type Detection struct {
	Document string    `json:"document,omitempty"`
	Text     string    `json:"text,omitempty" doc:"The text that the offsets count in."`
	Suspects []Suspect `json:"suspects"`
}

// Suspect is a token that may be an error.
type Suspect struct {
	Span
	Text        string       `json:"text"`
	Probability float64      `json:"probability"`
	Suggestions []Suggestion `json:"suggestions"`
}

// Suggestion is a possible reading of a suspect.
type Suggestion struct {
	Text        string  `json:"text"`
	Probability float64 `json:"probability"`
}

// Explanation answers GET C/explain?word=.
type Explanation struct {
	Word     string    `json:"word"`
	Type     string    `json:"type"`
	Summary  string    `json:"summary" doc:"What happens to the word and why, in a sentence or two."`
	Mapping  *Mapping  `json:"mapping,omitempty"`
	Decision *Decision `json:"decision,omitempty" doc:"The decision in force on the word."`
	Model    Evidence  `json:"model"`
}

// Evidence is what the model knows of a word before it reads any context.
type Evidence struct {
	Count            int64             `json:"count"`
	Listed           bool              `json:"listed" doc:"A validated lexicon has the word."`
	Focus            bool              `json:"focus" doc:"Other words may be corrected to it."`
	ExpectedErrors   float64           `json:"expected_errors" doc:"How many of its tokens misreadings of the candidates would give."`
	ErrorProbability float64           `json:"error_probability"`
	Candidates       []Candidate       `json:"candidates"`
	Standard         string            `json:"standard,omitempty" doc:"The word that it is taken for a spelling of."`
	Spellings        []SpellingPattern `json:"spellings,omitempty" doc:"The patterns that set it apart from that word."`
}

// Candidate is a word that another may stand for.
type Candidate struct {
	Focus    string   `json:"focus"`
	Count    int64    `json:"count"`
	Distance int      `json:"distance"`
	Patterns []string `json:"patterns"`
	Share    float64  `json:"share" doc:"Its part in the expected errors."`
}
