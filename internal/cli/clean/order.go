package clean

import (
	"context"
	"runtime"

	"golang.org/x/sync/errgroup"
)

// inOrder runs work on every core for each item that produce sends, and gives
// the results to consume in the order sent. Only a few items are in hand at
// once. It stops at the first error.
func inOrder[In, Out any](ctx context.Context,
	produce func(ctx context.Context, send func(In) error) error,
	work func(context.Context, In) (Out, error),
	consume func(context.Context, Out) error,
) error {
	group, ctx := errgroup.WithContext(ctx)
	pending := make(chan chan Out, runtime.GOMAXPROCS(0)+1)
	group.Go(func() error {
		defer close(pending)
		return produce(ctx, func(item In) error {
			result := make(chan Out, 1)
			select {
			case pending <- result:
			case <-ctx.Done():
				return ctx.Err()
			}
			group.Go(func() error {
				out, err := work(ctx, item)
				if err == nil {
					result <- out
				}
				return err
			})
			return nil
		})
	})
	group.Go(func() error {
		for result := range pending {
			select {
			case out := <-result:
				if err := consume(ctx, out); err != nil {
					return err
				}
			case <-ctx.Done():
				return ctx.Err()
			}
		}
		return nil
	})
	return group.Wait()
}
