package jobs

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/evaluate/stats"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/typelist"
)

// The type list is kept in partitions, so that no step need hold all of it.
const (
	minPartitions = 2
	maxPartitions = 256
	// partitionBytes of text make one partition. The number grows with the square
	// root of the text, as a vocabulary roughly does.
	partitionBytes = 8 << 20
	// bytesPerType is the memory that a type takes in typelist.Counts, with its forms.
	bytesPerType = 300
)

// partitions is the same for a full run and the incremental ones on top of it.
func partitions(run store.Run) int { return Partitions(run.ModelBytes) }

// Partitions returns how many there are for so many bytes of text.
func Partitions(bytes int64) int {
	return min(max(int(math.Ceil(math.Sqrt(float64(bytes)/partitionBytes))), minPartitions), maxPartitions)
}

// ofPartition names the kind of the parts that make up one partition.
func ofPartition(kind store.BlobKind, partition int) store.BlobKind {
	return store.BlobKind(fmt.Sprintf("%s %d", kind, partition))
}

// saveSplit commits counts as one part for each partition.
func (s *step) saveSplit(ctx context.Context, kind store.BlobKind, counts *typelist.Counts) error {
	for partition, part := range counts.Split(partitions(s.run)) {
		if err := s.save(ctx, ofPartition(kind, partition), part); err != nil {
			return err
		}
	}
	return nil
}

// sumPartition returns the step's partition of some counts.
func (s *step) sumPartition(ctx context.Context, whole, added, removed store.BlobKind) (*typelist.Counts, error) {
	return total(ctx, s, typelist.NewCounts, whole, ofPartition(added, s.Shard), ofPartition(removed, s.Shard))
}

// count counts the types of a share, and indexes its new documents for concordances.
func (s *step) count(ctx context.Context) error {
	counts, segment := typelist.NewCounts(), store.NewSegment()
	sample := correct.NewSample(s.run.ModelBytes)
	err := s.eachText(ctx, func(t text) error {
		if !t.Indexed {
			segment.Add(t.ContentID, t.Text)
		}
		if counts.AddText(t.Text); s.run.IsFull {
			sample.AddText(t.Text)
		}
		return nil
	})
	if err != nil {
		return err
	}
	s.write(func(tx *store.Tx) error { return tx.PutSegment(ctx, s.Corpus, segment) })
	if s.run.IsFull {
		if err := s.save(ctx, samplePart, sample); err != nil {
			return err
		}
	}
	return s.saveSplit(ctx, s.part(countsPart, removedCountsPart), counts)
}

// mergeTypes makes one partition of the corpus's type list.
func (s *step) mergeTypes(ctx context.Context) error {
	counts, err := s.sumPartition(ctx, store.CountsBlob, countsPart, removedCountsPart)
	if err != nil {
		return err
	}
	if s.run.IsFull {
		err = s.addTypeLists(ctx, counts)
	} else {
		err = s.saveTypeChanges(ctx, counts)
	}
	if err != nil {
		return err
	}
	return cmp.Or(s.save(ctx, store.CountsBlob, counts), s.saveSpectrum(ctx, rawSpectrum, counts))
}

func (s *step) addTypeLists(ctx context.Context, counts *typelist.Counts) error {
	lists, err := s.store.Resources(ctx, s.Corpus, store.TypeListResource)
	for _, resource := range lists {
		list := typelist.NewCounts()
		if err := list.UnmarshalBinary(resource.Data); err != nil {
			return fmt.Errorf("type list %s: %w", resource.Name, err)
		}
		counts.Merge(list.Split(s.Shards)[s.Shard])
	}
	return err
}

// saveTypeChanges works out the rows that publishing will write.
func (s *step) saveTypeChanges(ctx context.Context, counts *typelist.Counts) error {
	touched := map[string]bool{}
	for _, kind := range []store.BlobKind{countsPart, removedCountsPart} {
		err := eachPart(ctx, s, ofPartition(kind, s.Shard), typelist.NewCounts, func(part *typelist.Counts) {
			for typ := range part.All() {
				touched[typ] = true
			}
		})
		if err != nil {
			return err
		}
	}
	return s.save(ctx, typeChangesPart, &store.Gob[store.TypeChanges]{Value: store.TypeChanges{
		Touched: slices.Sorted(maps.Keys(touched)),
		Entries: counts.Select(func(typ string, _ int64) bool { return touched[typ] }).Types(),
	}})
}

// loadTypes writes a partition of a full run's type list as rows, with their anagram keys.
func (s *step) loadTypes(ctx context.Context, partition int) error {
	counts := typelist.NewCounts()
	if err := s.store.LoadBlob(ctx, s.Run, store.CountsBlob, partition, counts); err != nil {
		return err
	}
	entries := counts.Types()
	s.write(func(tx *store.Tx) error { return tx.PutTypes(ctx, s.Run, entries) })
	return nil
}

// commonTypes returns the type list to learn from: all of it, unless it would
// take more than half of the model's memory. Then the rarest types are left out.
func (s *step) commonTypes(ctx context.Context, settings correct.Settings) (*typelist.Counts, error) {
	spectrum, err := s.spectrum(ctx, rawSpectrum)
	if err != nil {
		return nil, err
	}
	least := spectrum.Threshold(int64(cmp.Or(settings.MemoryMB, correct.DefaultMemoryMB)) << 20 / 2 / bytesPerType)
	counts := typelist.NewCounts()
	return counts, eachPart(ctx, s, store.CountsBlob, typelist.NewCounts, func(part *typelist.Counts) {
		if least > 1 {
			part = part.Select(func(_ string, count int64) bool { return count >= least })
		}
		counts.Merge(part)
	})
}

// countCleaned sums what the edits do to one partition of the type list.
func (s *step) countCleaned(ctx context.Context) error {
	effect, err := s.sumPartition(ctx, store.EffectBlob, effectPart, removedEffectPart)
	if err != nil {
		return err
	}
	counts := typelist.NewCounts()
	if err := s.store.LoadBlob(ctx, s.Run, store.CountsBlob, s.Shard, counts); err != nil {
		return err
	}
	counts.Merge(effect)
	return cmp.Or(s.save(ctx, store.EffectBlob, effect), s.saveSpectrum(ctx, cleanedSpectrum, counts))
}

func (s *step) saveSpectrum(ctx context.Context, kind store.BlobKind, counts *typelist.Counts) error {
	return s.save(ctx, kind, &store.Gob[stats.Spectrum]{Value: stats.SpectrumOf(counts)})
}

func (s *step) spectrum(ctx context.Context, kind store.BlobKind) (stats.Spectrum, error) {
	whole := stats.Spectrum{}
	return whole, eachPart(ctx, s, kind, zero[store.Gob[stats.Spectrum]], func(part *store.Gob[stats.Spectrum]) { whole.Merge(part.Value) })
}
