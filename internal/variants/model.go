package variants

import (
	"math"
	"sync"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/rewrite"
)

// The first words of every model stand for tokens that are not words.
const (
	Unknown int32 = iota
	Number
	Initial
	Stop  // a full stop and its like, and the ends of a passage
	Pause // a comma and its like
	FirstWord
)

// None marks an absent word.
const None int32 = -1

// Word is a type of the corpus or a word of the lexicon.
type Word struct {
	Text  string
	Count uint32
	// Plain counts tokens printed whole; Tails counts those that follow a hyphen.
	Plain, Tails, Titles, Uppers uint32
	Background                   float32 // its probability according to the lexicon
	Own                          float32 // the share of Count that is right
	Misread                      float32 // the share that decoded lines show to be wrong, or pieces of other words
	TrueCount                    float32 // how often it was printed, errors included
	Cost                         float32 // -log P(word)
	Best                         int32   // the focus of a word that is itself an error
	Standard                     int32   // the word that it is a spelling of, or Unknown
	Implied                      float32 // its probability as that, or as a word behind constant misreadings
	Valid, Name, Focus           bool
}

// Reading is a word as OCR gave it: its type in lower, title or upper case, and
// the punctuation at its edges that may be the remains of letters.
type Reading struct {
	Lead, Text, Trail string
	Word              int32
	Count             uint32
	Case              rewrite.Case

	Searched    bool
	Trimmed     bool    // to save memory it shows only its best candidate; a Finder unpacks the others, or searches it again
	Valid       bool    // a lexicon has its word
	Healthy     bool    // Valid, or the corpus vouches for it
	Hash, Scale uint32  // see hashOf
	Leave       float32 // -log P(the reading is printed so), not counting one occurrence
	Expected    float32 // how many of its tokens the candidates would give
	Wrong       float32 // the probability that a token is an error, before context is read
	CharCost    float32
	WorstChar   float32
	Compound    float32 // its cost as a closed compound of known words, or 0
	Spelling    Spelling
	Shape       Shape
	Stranger    float32     // -log P(the reading | it is a stranger of its shape)
	Candidates  []Candidate // of focus words, best first
	Unlisted    []Candidate // with a word that only the character model proposes
	packed      string      // the others of a trimmed reading, if they were kept
}

// Limits choose the focus words and say how far retrieval reaches.
type Limits struct {
	MinFrequency, MaxFrequency int
	MinLength, MaxLength       int
	anagram.Limits
	// MaxReadings bounds memory: the rarest readings beyond it are searched when met.
	MaxReadings int
}

// Model is what a corpus's type list and the lexicon say. Once its readings are
// searched it is immutable and safe for concurrent use.
type Model struct {
	Words    []Word
	Readings []Reading // commonest first
	Spelling *spelling.Model
	Channel  *channel.Model
	Groups   channel.Groups
	Splits   [][2]string // examples of what was read across a gap, with what was printed
	Tokens   float32
	Noise    float32 // the share of tokens that are plainly garbled
	Coverage float32 // the share of tokens that the lexicon has

	limits    Limits
	compounds bool
	open      bool // the search proposes unlisted words, which it need not while the model is fitted
	chars     [2]ngram.Chars
	endings   map[[2]string]float32
	edgeCost  map[edge]float32
	clitics   map[string]bool
	languages languages

	words     directory
	readings  directory
	finders   sync.Pool // those of SearchShard, with what they remember
	met       *sync.Map // of *Reading by key, while a sample is decoded
	focusBits []uint64
	pieceBits []uint64
	indexOnce sync.Once
	trie      trie
	near      *anagram.Index
	nearWords []int32
}

// Extent returns the reading with so many characters of its edges.
func (r *Reading) Extent(lead, trail uint8) string {
	if lead+trail == 0 {
		return r.Text
	}
	before, after := []rune(r.Lead), []rune(r.Trail)
	return string(before[len(before)-int(lead):]) + r.Text + string(after[:trail])
}

// IsSpelt reports whether the reading is most likely a printer's form of a standard word.
func (r *Reading) IsSpelt() bool {
	return r.Spelling.Exists() && r.Wrong <= 0.5 && r.Spelling.Cost < r.CharCost+tuning.NovelCost
}

// HasLexicon reports whether a lexicon has most of the corpus's words.
func (m *Model) HasLexicon() bool { return m.Coverage > tuning.ListedShare }

// Garbled is the probability that a token of the reading shows its page to be badly read.
// An error that may be spelling does not.
func (r *Reading) Garbled() float32 {
	if r.Valid || len(r.Candidates) == 0 {
		return 0
	}
	sure := 1 - r.Candidates[0].Habit
	return r.Wrong * sure * sure
}

func (r *Reading) key() string {
	if r.Lead == "" && r.Trail == "" {
		return r.Text
	}
	return r.Lead + " " + r.Text + " " + r.Trail
}

// CaseShare returns how often a word is printed in the given case.
func (w *Word) CaseShare(c rewrite.Case) float32 {
	prior := float32(tuning.TitleShare)
	if w.Name {
		prior = tuning.NameTitleShare
	}
	n := float32(w.Count) + 2
	title, upper := (float32(w.Titles)+2*prior)/n, (float32(w.Uppers)+2*tuning.UpperShare)/n
	switch c {
	case rewrite.Title:
		return max(title, 2*tuning.LeastCaseShare)
	case rewrite.Upper:
		return max(upper, tuning.LeastCaseShare)
	default:
		return max(1-title-upper, tuning.LeastCaseShare)
	}
}

func cost(p float32) float32 { return float32(-math.Log(float64(p))) }

func probability(cost float32) float64 { return math.Exp(float64(-cost)) }
