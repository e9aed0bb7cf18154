package cli

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"math"
	"os"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/jobs"
	"github.com/emend-ocr/emend/internal/web"
)

// minTokenLength keeps a guessable word out of EMEND_ADMIN_TOKEN.
const minTokenLength = 24

type serveFlags struct {
	database            databaseFlags
	workers             workerFlags
	logLevel, logFormat string
	listen              string
	uploadMiB, bodyMiB  uint32
	rate                float64
}

func newServeCommand() *cobra.Command {
	f := new(serveFlags)
	cmd := f.command("serve", "Serve the API and the review page, and work the runs", true)
	f.workers.register(cmd)
	return cmd
}

// NewAPICommand returns the program that serves the API without working any runs.
func NewAPICommand() *cobra.Command {
	cmd := new(serveFlags).command("api", "Serve Emend's API and review page; jobs processes work the runs", false)
	cmd.Version = buildVersion()
	return cmd
}

func (f *serveFlags) command(use, short string, work bool) *cobra.Command {
	cmd := &cobra.Command{
		Use: use, Short: short, Args: cobra.NoArgs,
		Long: short + ".\n\nUntil the first token exists it serves this machine only, and no proxy.\n" +
			"EMEND_ADMIN_TOKEN, if set, is an admin token.",
		RunE: func(cmd *cobra.Command, _ []string) error { return f.serve(cmd, work) },
	}
	f.database.register(cmd)
	cmd.Flags().StringVar(&f.logLevel, "log-level", "info", "debug, info, warn or error")
	cmd.Flags().StringVar(&f.logFormat, "log-format", "json", "json or text")
	cmd.Flags().StringVar(&f.listen, "listen", "127.0.0.1:8080", "`ADDRESS` to listen on")
	cmd.Flags().Uint32Var(&f.uploadMiB, "max-upload", uint32(api.DefaultLimits.UploadBytes>>20), "largest upload of documents, in `MiB`")
	cmd.Flags().Uint32Var(&f.bodyMiB, "max-body", uint32(api.DefaultLimits.BodyBytes>>20), "largest body of any other request, in `MiB`")
	cmd.Flags().Float64Var(&f.rate, "rate", api.DefaultLimits.RequestsPerSecond, "`REQUESTS` a second for each token or address; 0 is no limit")
	return cmd
}

func (f *serveFlags) config(cmd *cobra.Command) (api.Config, error) {
	config := api.Config{
		Version: buildVersion(), Web: web.Handler(), AdminToken: os.Getenv("EMEND_ADMIN_TOKEN"),
		Limits: client.Limits{UploadBytes: int64(f.uploadMiB) << 20, BodyBytes: int64(f.bodyMiB) << 20, RequestsPerSecond: f.rate},
	}
	if n := len(config.AdminToken); n > 0 && n < minTokenLength {
		return config, fmt.Errorf("EMEND_ADMIN_TOKEN must have at least %d characters", minTokenLength)
	}
	if f.uploadMiB == 0 || f.bodyMiB == 0 || !(f.rate >= 0 && f.rate <= math.MaxInt32) {
		return config, errors.New("--max-upload and --max-body must be at least 1, and --rate at least 0")
	}
	var err error
	config.Logger, err = f.logger(cmd)
	return config, err
}

func (f *serveFlags) serve(cmd *cobra.Command, work bool) error {
	ctx := cmd.Context()
	config, err := f.config(cmd)
	if err != nil {
		return err
	}
	db, err := f.database.open(ctx)
	if err != nil {
		return err
	}
	defer db.Close()
	working := f.workers.config()
	working.Logger = config.Logger
	engine, err := jobs.New(db.Store, working)
	if err != nil {
		return err
	}
	server := api.New(db.Store, engine, config)
	listener, err := server.Listen(ctx, f.listen)
	if err != nil {
		return err
	}
	defer listener.Close()
	if work {
		stop, err := startWorkers(ctx, engine)
		if err != nil {
			return err
		}
		defer stop()
	}
	config.Logger.Info("listening", "address", listener.Addr().String())
	fmt.Fprintf(cmd.OutOrStdout(), "Emend is at http://%s/ (API docs: /docs)\n", listener.Addr())
	return server.Serve(ctx, listener)
}

func (f *serveFlags) logger(cmd *cobra.Command) (*slog.Logger, error) {
	var level slog.Level
	if level.UnmarshalText([]byte(f.logLevel)) != nil {
		return nil, fmt.Errorf("--log-level %q: use debug, info, warn or error", f.logLevel)
	}
	options := &slog.HandlerOptions{Level: level}
	switch f.logFormat {
	case "json":
		return slog.New(slog.NewJSONHandler(cmd.ErrOrStderr(), options)), nil
	case "text":
		return slog.New(slog.NewTextHandler(cmd.ErrOrStderr(), options)), nil
	}
	return nil, fmt.Errorf("--log-format %q: use json or text", f.logFormat)
}

// startWorkers starts an engine and returns what stops it.
func startWorkers(ctx context.Context, engine *jobs.Engine) (stop func(), err error) {
	return func() {
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), jobsStopTimeout)
		defer cancel()
		_ = engine.Stop(ctx) // a step that is cut off is taken up again by the next worker
	}, engine.Start(ctx)
}
