package cli

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/cli/watch"
	"github.com/emend-ocr/emend/internal/source"
)

// watcher feeds a drop folder to a corpus.
type watcher struct {
	*session
	flags            corpusFlags
	interval, settle time.Duration
	run, once        bool

	folder      *watch.Folder
	needsRun    bool
	failed      int
	lastWarning string
}

func newWatchCommand() *cobra.Command {
	w := new(watcher)
	cmd := withReadingFlags(w.flags.command(&cobra.Command{
		Use: "watch DIR", Short: "Add the files of a drop folder to a corpus as they arrive", Args: cobra.ExactArgs(1),
		Long: "Add the files of a drop folder to a corpus as they arrive, each once it is fully written.\n" +
			"A file that changes replaces its document. Files are never moved or deleted, and deleting\n" +
			"one leaves its document. The corpus's schedule, or --run, starts the runs.",
	}, w.watch))
	cmd.Flags().DurationVar(&w.interval, "interval", time.Second, "time between two looks at the folder")
	cmd.Flags().DurationVar(&w.settle, "settle", 3*time.Second, "how long a file must stay unchanged")
	cmd.Flags().BoolVar(&w.run, "run", false, "ask for a run whenever documents have changed")
	cmd.Flags().BoolVar(&w.once, "once", false, "stop when all that is in the folder has been added")
	return cmd
}

func (w *watcher) watch(ctx context.Context, s *session) error {
	w.session = s
	if err := w.prepare(ctx); err != nil {
		return err
	}
	for {
		waiting, err := w.pass(ctx)
		switch {
		case ctx.Err() != nil && !w.once:
			return nil // an interrupt is how watching ends
		case err != nil && (w.once || !isTemporary(err)):
			return err
		case err != nil:
			w.warn(fmt.Errorf("%w; trying again", err))
		case w.once && waiting == 0 && w.failed > 0:
			return fmt.Errorf("%d of the files could not be added", w.failed)
		case w.once && waiting == 0:
			return nil
		}
		select {
		case <-ctx.Done():
			if w.once {
				return ctx.Err()
			}
			return nil
		case <-time.After(w.interval):
		}
	}
}

func (w *watcher) prepare(ctx context.Context) error {
	dir, err := filepath.Abs(w.args[0])
	if err != nil {
		return err
	}
	if info, err := os.Stat(dir); err != nil || !info.IsDir() {
		return fmt.Errorf("%s is not a folder", w.args[0])
	}
	if w.interval <= 0 || w.settle < 0 {
		return errors.New("--interval must be more than 0, and --settle at least 0")
	}
	_, err = w.corpus.Get(ctx)
	if client.StatusOf(err) == http.StatusNotFound {
		_, err = w.server.CreateCorpus(ctx, client.NewCorpus{Name: w.corpus.Name})
	}
	if err != nil {
		return err
	}
	data, _ := w.flags.database.dir() // with no data directory there is none to stay out of
	w.folder = watch.New(dir, w.settle, data)
	if w.once {
		return nil
	}
	w.cmd.PrintErrf("Watching %s for corpus %s.\n", dir, w.corpus.Name)
	return w.server.work(ctx)
}

// pass adds what is ready, and returns how many files are still being written.
func (w *watcher) pass(ctx context.Context) (int, error) {
	ready, waiting, err := w.folder.Scan(time.Now())
	if err != nil {
		w.warn(err)
	}
	var total client.Upload
	for _, name := range ready {
		upload, err := w.upload(ctx, name)
		if err != nil {
			return 0, err
		}
		w.folder.Done(name)
		total.Add(upload)
		w.needsRun = w.needsRun || w.run && upload.Added+upload.Replaced > 0
	}
	if len(ready) > 0 {
		w.failed += len(total.Failed)
		w.lastWarning = ""
		w.showUpload(total)
	}
	if err := w.flush(); err != nil || !w.needsRun || w.once && waiting > 0 {
		return waiting, err
	}
	run, err := w.corpus.StartRun(ctx, client.NewRun{})
	if w.needsRun = err != nil; err == nil && w.once {
		err = w.waitForRun(ctx, run.ID)
	}
	return waiting, err
}

// upload reports a fault of the file in its result, and any other as an error.
func (w *watcher) upload(ctx context.Context, name string) (client.Upload, error) {
	failure := func(err error) (client.Upload, error) {
		return client.Upload{Failed: []client.FileFailure{{Name: name, Error: err.Error()}}}, nil
	}
	if source.KindByName(name) != "" {
		return client.Upload{PassedOver: 1}, nil
	}
	file, err := os.Open(w.folder.Path(name))
	if err != nil {
		return failure(err)
	}
	defer file.Close()
	upload, err := w.corpus.Upload(ctx, name, file, "", w.query("encoding", "text-column"))
	if status := client.StatusOf(err); status == http.StatusUnprocessableEntity || status == http.StatusRequestEntityTooLarge {
		return failure(err)
	}
	return upload, err
}

// isTemporary reports whether waiting may help: the server is away, busy or failing.
func isTemporary(err error) bool {
	status := client.StatusOf(err)
	return status == 0 || status == http.StatusTooManyRequests || status >= http.StatusInternalServerError
}

// warn prints a trouble once, however many passes meet it.
func (w *watcher) warn(err error) {
	if text := harmless(err.Error()); text != w.lastWarning {
		w.lastWarning = text
		w.cmd.PrintErrln(text)
	}
}
