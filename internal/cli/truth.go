package cli

import (
	"context"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/cli/clean"
	"github.com/emend-ocr/emend/internal/source"
)

func newTruthCommand() *cobra.Command {
	add := withReadingFlags(corpusCommand(&cobra.Command{
		Use: "add PATH...", Short: "Give documents their corrected text, matched by name", Args: cobra.MinimumNArgs(1),
	}, func(ctx context.Context, s *session) error {
		return s.upload(ctx, source.Options{}, s.corpus.UploadTranscriptions)
	}))
	list := withLimit(corpusCommand(&cobra.Command{Use: "list", Short: "List the documents that were transcribed or checked"}, func(ctx context.Context, s *session) error {
		return printList(ctx, s, s.corpus.Transcriptions(), "DOCUMENT WORDS CHECKED AUTHOR UPDATED WARNING", func(t client.Transcription) []any {
			return []any{t.Document, t.Words, t.Checked, t.Author, t.UpdatedAt, t.Warning}
		})
	}), 0)
	export := corpusCommand(&cobra.Command{Use: "export FILE.zip", Short: "Save them as ground truth, in ocr/ and truth/", Args: cobra.ExactArgs(1)},
		func(ctx context.Context, s *session) error {
			return source.WriteFile(s.args[0], func(w io.Writer) error { return s.corpus.Download(ctx, w, "transcriptions/archive", nil) })
		})
	remove := corpusCommand(&cobra.Command{Use: "delete DOCUMENT", Short: "Leave a document to the model again", Args: cobra.ExactArgs(1)},
		func(ctx context.Context, s *session) error {
			d, err := s.corpus.Document(ctx, s.args[0])
			if err != nil {
				return err
			}
			return s.corpus.DeleteTranscription(ctx, d.ID)
		})
	return group("truth", "Add, list, export and delete corrected pages", nil, add, list, export, remove)
}

func newQualityCommand() *cobra.Command {
	var worst uint
	cmd := corpusCommand(&cobra.Command{Use: "quality", Short: "Say how good the result is, and which pages to scan again or to correct"},
		func(ctx context.Context, s *session) error {
			q, err := s.corpus.Quality(ctx, client.Query{"worst": strconv.Itoa(int(worst))})
			if err == nil {
				s.show(q, func() { s.printQuality(q) })
			}
			return err
		})
	cmd.Flags().UintVar(&worst, "worst", 10, "list the `N` worst pages; emend document list --order errors --json has them all")
	return cmd
}

func (p *printer) printQuality(q client.Quality) {
	if q.Estimate == nil {
		p.line("There is no estimate yet: `emend run start` makes one for a corpus with pages.")
	}
	for _, row := range clean.QualityRows(q) {
		for i, item := range row[1:] {
			if i > 0 {
				row[0] = ""
			}
			p.row(row[0], item)
		}
	}
	for _, w := range q.Warnings {
		p.line("The transcription of %s: %s.", w.Name, w.Warning)
	}
}

func newQueueCommand() *cobra.Command {
	var limit int
	cmd := corpusCommand(&cobra.Command{Use: "queue", Short: "List the questions that are most worth an answer"}, func(ctx context.Context, s *session) error {
		queue, err := s.corpus.Queue(ctx, client.QueueRequest{Limit: limit})
		if err == nil {
			s.show(queue, func() { s.printQueue(queue) })
		}
		return err
	})
	cmd.Flags().IntVar(&limit, "limit", 20, "print at most `N` questions, up to 200")
	return cmd
}

func (p *printer) printQueue(queue client.Queue) {
	p.header("GAIN SCOPE READS SUGGESTED WHERE")
	for _, q := range queue.Questions {
		var suggested []string
		for _, s := range q.Suggestions {
			suggested = append(suggested, fmt.Sprintf("%q %.0f%%", s.Text, 100*s.Probability))
		}
		where := fmt.Sprint(q.Tokens, " tokens")
		if q.Line != nil {
			where = fmt.Sprint(q.Line.Document, " at byte ", q.Line.StartByte)
		}
		p.row(fmt.Sprintf("%.1f", q.Gain), q.Scope, q.Variant+q.Pattern, strings.Join(suggested, ", "), where)
	}
	if queue.Worthwhile == 0 {
		p.line("More review is not worth the time: most answers would change nothing.")
	} else {
		p.line("%d questions are worth an answer, and should remove about %.0f errors.", queue.Worthwhile, queue.Gain)
	}
}
