package client

import "time"

// Quality answers GET C/quality.
type Quality struct {
	Run       int64         `json:"run,omitempty" doc:"Absent before the first run."`
	Estimate  *ErrorRates   `json:"estimate,omitempty" doc:"For the corpus, without truth. A run of an earlier release has none."`
	Measured  *Measurement  `json:"measured,omitempty" doc:"On the transcribed pages, if there are any."`
	Warnings  []FileWarning `json:"warnings" doc:"Transcriptions that the run did not learn from."`
	Worst     []Document    `json:"worst" doc:"The documents that keep the most errors, which are the ones to scan again."`
	Suggested []Document    `json:"suggested" doc:"The documents that are most worth transcribing, the best first."`
}

// ErrorRates are word errors for each word, in the OCR and with the edits that are made by default.
type ErrorRates struct {
	Before float64 `json:"before"`
	After  float64 `json:"after"`
}

// Measurement is the word error rate on transcribed pages. Each was corrected with what the others taught.
type Measurement struct {
	Pages   int      `json:"pages"`
	Words   int      `json:"words"`
	Before  Interval `json:"before"`
	Unaided Interval `json:"unaided" doc:"After cleaning, without what the transcriptions taught."`
	After   Interval `json:"after"`
	Fixed   int      `json:"fixed"`
	Broken  int      `json:"broken"`
	Learnt  bool     `json:"learnt" doc:"False if what they taught did no better there, and is not used."`
}

// Interval is a share with its 95% bounds. They hold for the corpus if the pages were drawn at random.
type Interval struct {
	Value float64 `json:"value"`
	Low   float64 `json:"low"`
	High  float64 `json:"high"`
}

// Transcription is an item of GET C/transcriptions.
type Transcription struct {
	DocumentID int64     `json:"document_id"`
	Document   string    `json:"document"`
	Author     string    `json:"author"`
	Checked    bool      `json:"checked" doc:"It was proofread in Emend, and did not come as a file."`
	Words      int64     `json:"words" doc:"Of the document's, those that it covers."`
	Warning    string    `json:"warning,omitempty"`
	UpdatedAt  time.Time `json:"updated_at"`
}

// Retyping is the body of POST C/documents/{id}/lines.
type Retyping struct {
	StartByte int    `json:"start_byte" minimum:"0" doc:"In the document's text, as it was read."`
	EndByte   int    `json:"end_byte" minimum:"1"`
	Seen      string `json:"seen" maxLength:"20000" doc:"Those bytes as the reviewer saw them corrected. If they now read otherwise, the answer is 409."`
	Text      string `json:"text" maxLength:"20000" doc:"What they should read. The lines still end where they did."`
}

// QueueRequest is the body of POST C/queue.
type QueueRequest struct {
	Limit int   `json:"limit,omitempty" minimum:"1" maximum:"200" default:"8"`
	Run   int64 `json:"run,omitempty" doc:"The run that skip is of. If another has been published, skip counts for nothing."`
	Skip  []int `json:"skip,omitempty" doc:"The ids of questions that the reviewer has passed over."`
}

// Queue answers POST C/queue.
type Queue struct {
	Run        int64      `json:"run,omitempty"`
	Questions  []Question `json:"questions" doc:"Those that should gain most, by the answers so far."`
	Open       int        `json:"open" doc:"Questions that are neither answered nor skipped."`
	Worthwhile int        `json:"worthwhile" doc:"Those of them that should remove half an error or more. At 0, more review is not worth the time."`
	Gain       float64    `json:"gain" doc:"The word errors that answers to those should remove."`
}

// Question is one thing that a reviewer is asked.
type Question struct {
	ID    int     `json:"id" doc:"Within its run."`
	Scope string  `json:"scope" enum:"line,word,pattern,spelling" doc:"What an answer holds for. A line is answered by overrule, and a word by map or reject."`
	Gain  float64 `json:"gain" doc:"The word errors that an answer should remove, with those that the next run should remove by learning from it."`
	// Variant and Suggestions are for a line or a word.
	Variant     string       `json:"variant,omitempty"`
	Suggestions []Suggestion `json:"suggestions,omitempty" doc:"The best first. An empty text deletes."`
	Right       float64      `json:"right" doc:"The probability that the text is right as it stands."`
	Made        bool         `json:"made" doc:"The confident policy makes the first suggestion now."`
	Listed      bool         `json:"listed" doc:"The variant is a word too."`
	Patterns    []string     `json:"patterns,omitempty"`
	Tokens      int64        `json:"tokens" doc:"The occurrences that an answer bears on."`
	Line        *Line        `json:"line,omitempty"`
	// The rest is for a pattern or a spelling.
	Pattern  string      `json:"pattern,omitempty"`
	Examples [][2]string `json:"examples,omitempty" doc:"Each is a word as read, and what it would become."`
	Yes      *Ruling     `json:"yes,omitempty" doc:"Says that the pattern is a misreading."`
	No       *Ruling     `json:"no,omitempty" doc:"Says that it is the printer's spelling."`
}

// Scans answers GET C/documents/{id}/scans.
type Scans struct {
	Sheets []Sheet `json:"sheets" doc:"Those of the document's pages that have an image."`
}

// Sheet is the image of a page. GET C/documents/{id}/scans/{number} gives it, unless it has a URL.
type Sheet struct {
	Number int         `json:"number"`
	Image  string      `json:"image,omitempty" doc:"The name of its file."`
	URL    string      `json:"url,omitempty" doc:"Its address on the IIIF server."`
	Lines  []SheetLine `json:"lines"`
}

// SheetLine is a line of the text with its place on the image.
type SheetLine struct {
	StartByte int       `json:"start_byte"`
	EndByte   int       `json:"end_byte"`
	Region    []float64 `json:"region,omitempty" doc:"Left, top, width and height as shares of the image, if the document gives the page's size."`
	URL       string    `json:"url,omitempty"`
}
