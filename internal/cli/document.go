package cli

import (
	"context"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/source"
)

// A request of `document add` holds about this much.
const (
	uploadBatchBytes = 8 << 20
	uploadBatchFiles = 1000
)

func newDocumentCommand() *cobra.Command {
	add := withReadingFlags(corpusCommand(&cobra.Command{
		Use: "add PATH...", Short: "Add or replace documents from files, folders and archives", Args: cobra.MinimumNArgs(1),
	}, addDocuments))
	add.Flags().Bool("scans", false, "also upload the JPEG, PNG and TIFF images beside them")

	list := withLimit(corpusCommand(&cobra.Command{Use: "list", Short: "List documents"}, func(ctx context.Context, s *session) error {
		return printList(ctx, s, s.corpus.Documents(s.query("search", "order")), "NAME FORMAT BYTES TOKENS EDITS NOISE", func(d client.Document) []any {
			return []any{d.Name, d.Format, d.Bytes, d.Tokens, d.Edits, d.Noise}
		})
	}), 0)
	list.Flags().String("search", "", "only names that hold `TEXT`")
	list.Flags().String("order", "name", "name; noise for the most edits first; errors for the worst first")

	get := withPolicyFlags(corpusCommand(&cobra.Command{Use: "get NAME", Short: "Print a document, corrected, in its own format", Args: cobra.ExactArgs(1)}, getDocument))
	get.Flags().Bool("original", false, "print it as it was added")
	get.Flags().Bool("keep-original", false, "record the OCR reading where the format has a place for it")

	edits := withPolicyFlags(corpusCommand(&cobra.Command{Use: "edits NAME", Short: "List a document's edits with their reasons", Args: cobra.ExactArgs(1)}, listEdits))
	edits.Flags().Bool("proposals", false, "also list proposals that are held back")

	remove := corpusCommand(&cobra.Command{Use: "delete NAME...", Short: "Delete documents", Args: cobra.MinimumNArgs(1)}, deleteDocuments)
	return group("document", "Add, list, fetch and delete documents", []string{"documents"}, add, list, get, edits, remove)
}

func withReadingFlags(cmd *cobra.Command) *cobra.Command {
	cmd.Flags().String("encoding", "", "`NAME` of the encoding of files that are not Unicode (default: detect it)")
	cmd.Flags().String("text-column", "", "`NAME` of the text's column in CSV, JSON Lines and Parquet (default: text)")
	return cmd
}

func withPolicyFlags(cmd *cobra.Command) *cobra.Command {
	cmd.Flags().String("policy", "reviewed", "reviewed: what people accepted; confident: also what the model is sure of")
	cmd.Flags().Float64("min-confidence", 0, "the least confidence of an edit under the confident policy (default: the model's)")
	cmd.Flags().String("release", "", "use the release `NAME` instead")
	return cmd
}

func addDocuments(ctx context.Context, s *session) error {
	return s.upload(ctx, source.Options{NameArchives: true, SkipOutputs: true, Scans: s.query("scans")["scans"] == "true"}, s.corpus.UploadFiles)
}

// upload sends the files that the arguments name, in batches.
func (s *session) upload(ctx context.Context, options source.Options, post func(context.Context, []client.File, client.Query) (client.Upload, error)) error {
	total := client.Upload{Failed: []client.FileFailure{}}
	var batch []client.File
	size := 0
	send := func() error {
		if len(batch) == 0 {
			return nil
		}
		upload, err := post(ctx, batch, s.query("encoding", "text-column"))
		total.Add(upload)
		batch, size = nil, 0
		return err
	}
	found, err := source.Walk(ctx, s.args, options, func(f source.File) error {
		if f.Other {
			total.PassedOver-- // The server counts it too.
		}
		if f.Path != "" {
			f.Data, f.Err = os.ReadFile(f.Path)
		}
		if f.Err != nil {
			total.Failed = append(total.Failed, client.FileFailure{Name: f.Name, Error: f.Err.Error()})
			return nil //nolint:nilerr // It is reported with the total, and the other files go on.
		}
		if batch, size = append(batch, client.File{Name: f.Name, Data: f.Data}), size+len(f.Data); size < uploadBatchBytes && len(batch) < uploadBatchFiles {
			return nil
		}
		return send()
	})
	if err == nil {
		err = send()
	}
	if err != nil {
		return err
	}
	total.Add(found.AsUpload())
	s.showUpload(total)
	if n := len(total.Failed); n > 0 {
		return fmt.Errorf("%d of the files could not be added", n)
	}
	return nil
}

func (s *session) showUpload(u client.Upload) {
	s.show(u, func() {
		s.line("%d added, %d replaced, %d unchanged, %d passed over.", u.Added, u.Replaced, u.Unchanged, u.PassedOver)
		if u.Scans > 0 {
			s.line("Of those passed over, %d are kept as images of pages.", u.Scans)
		}
		for _, f := range u.Failed {
			s.cmd.PrintErrln(harmless(f.Error))
		}
		for _, w := range u.Warnings {
			s.cmd.PrintErrln(harmless(w.Name + ": " + w.Warning))
		}
	})
}

func getDocument(ctx context.Context, s *session) error {
	d, err := s.corpus.Document(ctx, s.args[0])
	if err != nil {
		return err
	}
	if s.query("original")["original"] == "true" {
		return s.corpus.Download(ctx, s.out, fmt.Sprintf("documents/%d/original", d.ID), nil)
	}
	return s.corpus.Download(ctx, s.out, fmt.Sprintf("documents/%d/rewritten", d.ID), s.query("policy", "min-confidence", "release", "keep-original"))
}

func listEdits(ctx context.Context, s *session) error {
	d, err := s.corpus.Document(ctx, s.args[0])
	if err != nil {
		return err
	}
	view, err := s.corpus.Edits(ctx, d.ID, s.query("policy", "min-confidence", "release", "proposals"))
	if err != nil {
		return err
	}
	if !s.asJSON {
		s.row("START_BYTE", "BEFORE", "AFTER", "CONFIDENCE", "APPLIED", "REASON")
	}
	for _, e := range view.Edits {
		s.show(e, func() { s.row(e.StartByte, e.Before, e.After, e.Confidence, e.Applied, e.Reason) })
	}
	return nil
}

// deleteDocuments deletes nothing if one of the names is wrong.
func deleteDocuments(ctx context.Context, s *session) error {
	ids := map[int64]bool{}
	for _, name := range s.args {
		d, err := s.corpus.Document(ctx, name)
		if err != nil {
			return err
		}
		ids[d.ID] = true
	}
	for id := range ids {
		if err := s.corpus.DeleteDocument(ctx, id); err != nil {
			return err
		}
	}
	return nil
}
