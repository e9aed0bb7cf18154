package correct

import (
	"iter"
	"strings"

	"github.com/emend-ocr/emend/internal/correct/boost"
	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

// padding is how many stops stand at each end of a passage's words.
const padding = 2

// passage is a stretch of a document as the first pass reads it.
type passage struct {
	// text is the document as printed, but for a hyphen in place of each dash that breaks a word.
	text, printed string
	units         []unit
	// words holds the units' likeliest words, and the punctuation between them.
	words   []int32
	tokens  int
	covered string // the part of text that it covers
	// Whether the context counts include the passage's bigrams, and its wider n-grams.
	counted, countedWide bool
}

type unit struct {
	variants.Unit
	at     int  // its place in words
	inWord bool // it and the one before are among pieces that spell a word
	spaced bool // it and the one before are among letters that are set apart
}

// corrector works through texts, one passage at a time. It serves one goroutine.
type corrector struct {
	*Model
	passage
	finder    *variants.Finder
	found     []variants.Unit
	local     local
	noise     pageNoise
	habits    habits
	strangers strangers
	stretches variants.Stretches
	hand      *rewrite.Hand
	// inModel says that the model's counts include the text.
	inModel   bool
	spaceCost float32 // of a space inside a word
	pieces    []variants.Piece
	rules     pageRules
	names     names
	lattice   lattice
	sites     []site
	options   []option
	// starts and ends are words again, as each place looks from its left and from its right.
	starts, ends []int32
	row          boost.Row
	rows         []boost.Row
	scores       []float32
	taught       choice
}

func (m *Model) borrow() *corrector {
	if c, ok := m.pool.Get().(*corrector); ok {
		return c
	}
	f := m.types.NewFinder()
	return &corrector{Model: m, finder: f, names: names{}, spaceCost: f.GapCost(" ")}
}

func (c *corrector) passages(text string, inModel bool) iter.Seq[*passage] {
	return func(yield func(*passage) bool) {
		clear(c.names)
		defer func() { c.text, c.printed, c.covered, c.hand = "", "", "", nil }()
		c.text, c.printed, c.hand, c.inModel = c.types.Hyphenate(text), text, rewrite.NewHand(text), inModel
		for at := c.read(0); len(c.units) > 0 && yield(&c.passage); {
			at = c.read(at)
		}
	}
}

// read loads the passage that starts at an offset, and returns where it ends.
func (c *corrector) read(from int) int {
	c.units, c.words = c.units[:0], append(c.words[:0], variants.Stop, variants.Stop)
	c.finder.Release()
	at := from
	c.tokens = 0
	for {
		t, ok := typelist.Next(c.text, at)
		if !ok {
			break
		}
		if n := len(c.units); n > 0 {
			mark := markIn(c.text[c.units[n-1].End:t.Start])
			if n >= tuning.PassageUnits && mark == variants.Stop || n >= 2*tuning.PassageUnits {
				break
			}
			if mark != variants.None {
				c.words = append(c.words, mark)
			}
		}
		c.found = c.finder.Units(c.text, t, c.found[:0])
		for _, u := range c.found {
			c.units, c.words = append(c.units, unit{Unit: u, at: len(c.words)}), append(c.words, c.likeliest(u))
		}
		at, c.tokens = t.To, c.tokens+1
	}
	c.words = append(c.words, variants.Stop, variants.Stop)
	c.covered = c.text[from:at]
	lot := float32(ngram.Key(at - from).Text(c.text[from:min(at, from+64)]).Lot())
	c.counted, c.countedWide = c.inModel && lot < c.language.share, c.inModel && lot < c.language.wideShare
	return at
}

// markIn classes the punctuation between two words.
func markIn(gap string) int32 {
	switch {
	case len(gap) == 1 && gap[0] <= ' ':
		return variants.None
	case strings.ContainsAny(gap, ".!?") || strings.Contains(gap, "\n\n"):
		return variants.Stop
	case strings.ContainsAny(gap, ",;:—("):
		return variants.Pause
	}
	return variants.None
}

// likeliest replaces a plain error by its focus, as far as the type list can tell.
func (c *corrector) likeliest(u variants.Unit) int32 {
	if r := u.Reading; r != nil && r.Wrong > tuning.FirstPassWrong && len(r.Candidates) > 0 {
		if best := &r.Candidates[0]; best.Words[1] == variants.None && !r.Valid {
			return best.Words[0]
		}
	}
	return u.Word
}
