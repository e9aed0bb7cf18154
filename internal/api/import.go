package api

import (
	"context"
	"fmt"
	"strings"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/export/table"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/source/charset"
)

type importInput struct {
	Name     string `query:"name" maxLength:"300" default:"the file" doc:"Names the file in messages and in the history."`
	Kind     string `query:"kind" enum:"accept,reject,map,protect" doc:"The decision of rows that name none. With protect, the file may be a plain list."`
	Encoding string `query:"encoding" maxLength:"50" doc:"Of a file that is not Unicode. Windows-1252 by default."`
	Note     string `query:"note" maxLength:"1000"`
	DryRun   bool   `query:"dry_run"`
	Force    bool   `query:"force" doc:"Replace decisions that are in force."`
}

func (s *Server) importDecisions(ctx context.Context, c *call, in *importInput) (client.Outcome, error) {
	data, err := c.readBody()
	if err != nil {
		return client.Outcome{}, err
	}
	text, err := table.Decode(data, in.Encoding)
	if err != nil {
		return client.Outcome{}, invalidf("%s: %v", in.Name, err)
	}
	proposals, faults, err := review.ReadFile(in.Name, []byte(text), review.Kind(in.Kind))
	if err != nil {
		return client.Outcome{}, badInput(err)
	}
	outcome, err := s.decide(ctx, c, intent{
		summary: "import " + in.Name, note: in.Note, dryRun: in.DryRun, force: in.Force, unreadable: faults, propose: fixed(proposals),
	})
	if in.Encoding == "" {
		outcome.Warning = guessedEncoding(in.Name, data)
	}
	return outcome, err
}

// guessedEncoding warns of a file in a code page, which its bytes do not name.
func guessedEncoding(name string, data []byte) string {
	decoded, err := charset.Decode(data, "")
	if err != nil || strings.HasPrefix(decoded.Encoding.Name, "utf-") {
		return ""
	}
	return fmt.Sprintf("%s is not Unicode and was read as %s: if its words look wrong, name its encoding", name, decoded.Encoding.Name)
}
