package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/export"
	"github.com/emend-ocr/emend/internal/export/table"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/source"
)

// everyMapping is the policy that adds the model's mere proposals.
const everyMapping = "all"

// mappingFlags choose mappings: those of a file, a corpus or a release.
type mappingFlags struct {
	corpusFlags
	file, policy, release string
}

func (f *mappingFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVarP(&f.file, "mappings", "m", "", "take the mappings from an exported `FILE`, with no database")
	cmd.Flags().StringVar(&f.policy, "policy", string(review.Confident), "`POLICY`: reviewed (what people accepted), confident (also what the model is sure of) or all")
	cmd.Flags().StringVar(&f.release, "release", "", "take the mappings of the release `NAME`")
	f.corpusFlags.register(cmd)
	for _, other := range []string{"release", "corpus", "server"} {
		cmd.MarkFlagsMutuallyExclusive("mappings", other)
	}
}

func (f *mappingFlags) query() client.Query {
	return client.Query{"policy": f.policy, "release": f.release}
}

// readFile returns the file's mappings that the policy takes. One without a status was written by hand, and counts as accepted.
func (f *mappingFlags) readFile(cmd *cobra.Command) ([]export.Mapping, error) {
	statuses := []string{export.Accepted}
	switch f.policy {
	case string(review.Reviewed), everyMapping:
	case string(review.Confident):
		statuses = append(statuses, export.Confident)
	default:
		return nil, fmt.Errorf("unknown --policy %q: use reviewed, confident or all", f.policy)
	}
	data, err := table.ReadFile(f.file)
	if err != nil {
		return nil, err
	}
	mappings, err := export.ReadMappings(f.file, data)
	if err != nil {
		return nil, err
	}
	for i, m := range mappings {
		mappings[i].Status = cmp.Or(m.Status, export.Accepted)
	}
	listed := len(mappings)
	mappings = slices.DeleteFunc(mappings, func(m export.Mapping) bool { return f.policy != everyMapping && !slices.Contains(statuses, m.Status) })
	if len(mappings) == 0 {
		cmd.PrintErrf("%s has %d mappings, and --policy %s takes none of them.\n", f.file, listed, f.policy)
	}
	return mappings, nil
}

type exportFlags struct {
	mappingFlags
	format, out string
}

func newExportCommand() *cobra.Command {
	f := new(exportFlags)
	cmd := &cobra.Command{
		Use:   "export [mappings | raw-types | cleaned-types]",
		Short: "Export mappings or a type list for search engines and other tools",
		Long: `Export the mappings (the default), or the type-frequency list before or after cleaning.

Formats:
  tsv, csv   with a header row, safe to open in a spreadsheet
  jsonl      JSON Lines
  solr       synonyms for Solr, Elasticsearch and OpenSearch: mappings, and a corpus's spellings
  ticcl      ticcltools' ranked list, or its frequency list`,
		Example: `  emend export --format solr --out synonyms.txt
  emend export --mappings cleaned/mappings.tsv --format ticcl
  emend export cleaned-types --corpus gazette --out types.csv`,
		ValidArgs: []string{"mappings", "raw-types", "cleaned-types"},
		Args:      cobra.MatchAll(cobra.MaximumNArgs(1), cobra.OnlyValidArgs),
		RunE:      f.run,
	}
	cmd.Flags().SortFlags = false
	cmd.Flags().StringVarP(&f.format, "format", "f", "", "`FORMAT` to write (default: by the suffix of --out, else tsv)")
	cmd.Flags().StringVarP(&f.out, "out", "o", "", "write to `FILE` (default: standard output)")
	f.register(cmd)
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(
		[]string{"tsv", "csv", "jsonl", "solr", "ticcl"}, cobra.ShellCompDirectiveNoFileComp)))
	return cmd
}

func (f *exportFlags) chooseFormat() (export.Format, error) {
	if f.format != "" {
		return export.ParseFormat(f.format)
	}
	for suffix := range strings.SplitSeq(strings.TrimLeftFunc(filepath.Base(f.out), func(r rune) bool { return r != '.' }), ".") {
		if format, err := export.ParseFormat(suffix); err == nil {
			return format, nil
		}
	}
	return export.TSV, nil
}

func (f *exportFlags) run(cmd *cobra.Command, args []string) error {
	format, err := f.chooseFormat()
	if err != nil {
		return err
	}
	what, q := "mappings", f.query()
	if len(args) == 1 && args[0] != what {
		if f.file != "" || f.release != "" || cmd.Flags().Changed("policy") {
			return errors.New("a type list is that of a corpus's last run: --mappings, --release and --policy do not apply")
		}
		what, q = "typelist", client.Query{"stage": strings.TrimSuffix(args[0], "-types")}
	}
	if f.file != "" {
		if f.out != "" && source.Inside(f.out, f.file) {
			return fmt.Errorf("--out would overwrite %s", f.file)
		}
		mappings, err := f.readFile(cmd)
		if err != nil {
			return err
		}
		return f.write(cmd, func(w io.Writer) error { return export.WriteMappings(w, format, slices.Values(mappings)) })
	}
	c, err := f.connect(cmd)
	if err != nil {
		return err
	}
	defer c.Close()
	return f.write(cmd, func(w io.Writer) error { return c.Download(cmd.Context(), w, what, q.With("format", string(format))) })
}

func (f *exportFlags) write(cmd *cobra.Command, fill func(io.Writer) error) error {
	if f.out == "" || f.out == "-" {
		return fill(cmd.OutOrStdout())
	}
	return source.WriteCompressed(f.out, fill)
}
