package correct

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/variants"
)

// Revision is raised whenever the same input gives other edits, or they are summed up in another form, so that no run builds on an older one.
const Revision = 7

// DefaultMinConfidence is the confidence from which an edit is made unless the user sets another.
const DefaultMinConfidence = 0.35

// DefaultMemoryMB is the memory that a model may take unless the user sets another figure.
const DefaultMemoryMB = 1024

// Settings steer a run. A zero field takes its default.
type Settings struct {
	MinFrequency int `json:"min_frequency,omitempty" doc:"Tokens that an unlisted word needs to be a focus word (default 2)"`
	MaxFrequency int `json:"max_frequency,omitempty" doc:"Most tokens that a focus word may have (default no limit)"`
	MinLength    int `json:"min_length,omitempty" doc:"Fewest characters in a focus word (default 1)"`
	MaxLength    int `json:"max_length,omitempty" doc:"Most characters in a focus word (default 40)"`
	Distance     int `json:"distance,omitempty" doc:"Edit distance within which doubtful words are looked up by anagram keys (default 2)"`
	LongDistance int `json:"long_distance,omitempty" doc:"The same for long focus words (default one more)"`
	LongLength   int `json:"long_length,omitempty" doc:"Characters from which a word is long (default 10)"`
	MemoryMB     int `json:"memory_mb,omitempty" doc:"Memory that the model may take, in MB (default 1024)"`
}

// maxDistance keeps the anagram index small: it grows as length to the power of distance.
const maxDistance = 4

// Validate reports settings that make no sense.
func (s Settings) Validate() error {
	l := s.limits()
	switch {
	case min(s.MinFrequency, s.MaxFrequency, s.MinLength, s.MaxLength, s.Distance, s.LongDistance, s.LongLength, s.MemoryMB) < 0:
		return errors.New("settings cannot be negative")
	case l.MinFrequency > l.MaxFrequency:
		return fmt.Errorf("the least focus frequency, %d, is above the greatest, %d", l.MinFrequency, l.MaxFrequency)
	case l.MinLength > l.MaxLength:
		return fmt.Errorf("the least focus length, %d, is above the greatest, %d", l.MinLength, l.MaxLength)
	case max(l.Distance, l.LongDistance) > maxDistance:
		return fmt.Errorf("the greatest edit distance is %d", maxDistance)
	}
	return nil
}

// Bytes of model for each reading, and for each token whose context is counted.
// Readings get half of the budget and context a quarter; the rest is the lexicon's.
const (
	bytesPerReading = 700
	bytesPerToken   = 8
)

func (s Settings) memory() int { return cmp.Or(s.MemoryMB, DefaultMemoryMB) << 20 }

func (s Settings) limits() variants.Limits {
	distance := cmp.Or(s.Distance, 2)
	return variants.Limits{
		MinFrequency: cmp.Or(s.MinFrequency, min(tuning.FocusCount, cmp.Or(s.MaxFrequency, tuning.FocusCount))), MaxFrequency: cmp.Or(s.MaxFrequency, math.MaxInt32),
		MinLength: cmp.Or(s.MinLength, 1), MaxLength: cmp.Or(s.MaxLength, 40),
		Limits:      anagram.Limits{Distance: distance, LongDistance: cmp.Or(s.LongDistance, min(distance+1, maxDistance)), LongLength: cmp.Or(s.LongLength, 10)},
		MaxReadings: s.memory() / 2 / bytesPerReading,
	}
}
