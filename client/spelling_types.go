package client

// SpellingPattern is an item of GET C/spellings?verdict=&q=, commonest first: a way in
// which the corpus's words differ from standard ones, and that may be the printer's.
type SpellingPattern struct {
	Pattern  string `json:"pattern" doc:"Its name in decisions, as in y→ij. A capital's pattern shares it with the small letter's."`
	Printed  string `json:"printed"`
	Standard string `json:"standard"`
	Capital  bool   `json:"capital" doc:"It holds for the capital alone, as E for É. That is spelling whatever the answer on its name."`
	Listed   bool   `json:"listed" doc:"The standard is a lexicon's, and not just the corpus's commoner form."`

	Verdict   string   `json:"verdict" enum:"spelling,open,misreading" doc:"By the decision in force, or else by the run. Open may be either: the text is left, and a person is asked."`
	AwaitsRun bool     `json:"awaits_run" doc:"A decision or an undo has changed the verdict, and the next run applies it."`
	Belief    float64  `json:"belief" doc:"The run's probability that it is spelling."`
	For       []string `json:"reasons_for" doc:"The strongest grounds for spelling."`
	Against   []string `json:"reasons_against" doc:"The strongest grounds for a misreading."`

	Count     int64          `json:"count" doc:"Tokens that show it."`
	Words     int64          `json:"words" doc:"Types that show it."`
	Documents int64          `json:"documents" doc:"0 for a type list."`
	Examples  []SpellingForm `json:"examples"`

	Decision *Decision `json:"decision,omitempty"`
	Answers  Answers   `json:"answers"`
}

// SpellingForm is a word as it was printed, with its standard spelling.
type SpellingForm struct {
	Printed  string `json:"printed"`
	Standard string `json:"standard"`
	Count    int64  `json:"count"`
}

// Answers are the two decisions that settle a pattern, ready for POST C/decisions.
type Answers struct {
	Spelling   Ruling `json:"spelling"`
	Misreading Ruling `json:"misreading"`
}
