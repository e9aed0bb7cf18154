package jobs

import (
	"context"
	"fmt"
	"strings"

	"github.com/emend-ocr/emend/internal/store"
)

const (
	// fetchBytes bounds the original files that a step holds at once.
	fetchBytes = 4 << 20
	// From its carefulAttempt on, a step records which document it is on, so that
	// one which kills its worker maxStrikes times can be found and set aside.
	carefulAttempt = 3
	maxStrikes     = 3
)

// text is one content of a step's share, read.
type text struct {
	store.RunContent
	Text    string
	Indexed bool
	Key     uint64
}

// eachText calls use for each content of the step's share. One that cannot be
// read, or that use fails on, is set aside, and the step goes on.
func (s *step) eachText(ctx context.Context, use func(text) error) error {
	pending, err := s.store.RunContents(ctx, s.run, s.Share)
	if err != nil {
		return err
	}
	for len(pending) > 0 {
		var ids []int64
		for bytes := int64(0); len(ids) < len(pending) && bytes < fetchBytes; {
			next := pending[len(ids)]
			ids, bytes = append(ids, next.ContentID), bytes+next.Size
		}
		contents, err := s.store.Contents(ctx, ids)
		if err != nil {
			return err
		}
		if len(contents) != len(ids) {
			return store.ErrStale // Only deleting the corpus, or pruning the run, takes them away.
		}
		for i, content := range contents {
			if err := s.useText(ctx, pending[i], content, use); err != nil {
				return err
			}
		}
		pending = pending[len(ids):]
	}
	return ctx.Err()
}

func (s *step) useText(ctx context.Context, c store.RunContent, content store.Content, use func(text) error) error {
	if c.Strikes >= maxStrikes {
		return s.setAside(ctx, content, fmt.Errorf("%d workers died while reading it; they may be short of memory", c.Strikes))
	}
	careful := s.attempt >= carefulAttempt
	if careful {
		if err := s.store.SetStrikes(ctx, s.run, c.ContentID, c.Strikes+1); err != nil {
			return err
		}
	}
	failure := s.tryText(c, content, use)
	if careful {
		if err := s.store.SetStrikes(context.WithoutCancel(ctx), s.run, c.ContentID, 0); err != nil {
			return err
		}
	}
	if ctx.Err() != nil || failure == nil {
		return ctx.Err()
	}
	return s.setAside(ctx, content, failure)
}

func (s *step) tryText(c store.RunContent, content store.Content, use func(text) error) (err error) {
	defer s.recoverInto(&err)
	_, doc, err := content.Parse(false)
	if err != nil {
		return err
	}
	return use(text{RunContent: c, Text: doc.Text, Indexed: content.Indexed, Key: content.Key()})
}

func (s *step) setAside(ctx context.Context, content store.Content, cause error) error {
	s.log.Warn("document set aside", "run", s.Run, "stage", s.Stage, "document", content.Name, "error", cause)
	if err := s.store.SetContentAside(ctx, s.run, content.ID, strings.TrimPrefix(cause.Error(), content.Name+": ")); err != nil || !s.Share.Removed {
		return err
	}
	// Going on would leave its words in the counts. Now that it is marked, the
	// next run will be a full one.
	return store.Errorf(store.Invalid, "cannot take %s out of the counts, so start another run: %v", content.Name, cause)
}
