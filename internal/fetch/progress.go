package fetch

import "context"

// Phase is how far [Archive.Get] has come.
type Phase int

// The phases. An archive that is cached is only Ready, and one that cannot be had never is.
const (
	Idle      Phase = iota // Get does not report it: it is for a caller to say that its work has ended
	Begun                  // reported once, before any server is asked
	Receiving              // reported at every read; Bytes starts anew with each mirror
	Ready                  // the archive is in the cache and checked
)

// Progress says where the fetching of one archive stands.
type Progress struct {
	Phase Phase
	Name  string
	// Bytes and Total are set while Receiving. Total is 0 if the server does not say.
	Bytes, Total int64
}

type progressKey struct{}

// WithProgress returns a context under which [Archive.Get] calls report, from the goroutine that called Get.
func WithProgress(ctx context.Context, report func(Progress)) context.Context {
	return context.WithValue(ctx, progressKey{}, report)
}

func report(ctx context.Context, p Progress) {
	if to, ok := ctx.Value(progressKey{}).(func(Progress)); ok {
		to(p)
	}
}
