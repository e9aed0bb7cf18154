package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/user"
	"strings"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/jobs"
)

// serverFlags chooses whom a command talks to: a server, or else the API's own
// handler on the local database, so that both take the same path through the code.
type serverFlags struct {
	server, token, reviewer string
	database                databaseFlags
}

func (f *serverFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.server, "server", "", "`URL` of an Emend server (default: $EMEND_SERVER, else the local database)")
	cmd.Flags().StringVar(&f.token, "token", "", "the server's `TOKEN` (default: $EMEND_TOKEN)")
	f.database.register(cmd)
}

// connection is a client with whatever had to be started for it.
type connection struct {
	*client.Client
	db      *database    // nil if the server is remote
	engine  *jobs.Engine // likewise
	closers []func()
}

// Close stops what was started, the last first.
func (c *connection) Close() {
	for i := len(c.closers) - 1; i >= 0; i-- {
		c.closers[i]()
	}
}

func (f *serverFlags) open(cmd *cobra.Command) (*connection, error) {
	server := f.server
	if !cmd.Flags().Changed("data") {
		server = cmp.Or(server, os.Getenv("EMEND_SERVER"))
	} else if server != "" {
		return nil, errors.New("--server and --data name two different places: give one")
	}
	reviewer := cmp.Or(f.reviewer, os.Getenv("EMEND_REVIEWER"), userName())
	if server == "" {
		return f.openLocal(cmd, reviewer)
	}
	c, err := client.New(server)
	if err != nil {
		return nil, err
	}
	c.Token, c.Reviewer = cmp.Or(f.token, os.Getenv("EMEND_TOKEN")), reviewer
	return &connection{Client: c}, nil
}

func userName() string {
	if u, err := user.Current(); err == nil && u.Username != "" {
		return u.Username
	}
	return "local"
}

func (f *serverFlags) openLocal(cmd *cobra.Command, operator string) (*connection, error) {
	c, err := client.New("http://local")
	if err != nil {
		return nil, err
	}
	db, err := f.database.open(cmd.Context())
	if err != nil {
		return nil, err
	}
	workers := new(workerFlags).config()
	asJSON, _ := cmd.Flags().GetBool("json") // without the flag there is no JSON
	workers.PackProgress = newPlainProgress(cmd.ErrOrStderr(), asJSON).showPack
	engine, err := jobs.New(db.Store, workers)
	if err != nil {
		db.Close()
		return nil, err
	}
	const unlimited = 1 << 50
	handler := api.New(db.Store, engine, api.Config{
		Version: buildVersion(), Operator: operator, Limits: client.Limits{UploadBytes: unlimited, BodyBytes: unlimited},
	})
	pipes := &pipeListener{conns: make(chan net.Conn), closed: make(chan struct{})}
	server := &http.Server{Handler: handler} //nolint:gosec // Its only client is this process.
	go server.Serve(pipes)                   //nolint:errcheck // It ends only when it is closed.
	c.HTTP = &http.Client{Transport: &http.Transport{DialContext: pipes.dial}}
	return &connection{Client: c, db: db, engine: engine, closers: []func(){db.Close, func() { _ = server.Close() }}}, nil
}

// work makes this process work the runs of a local database until Close. A
// remote server has workers of its own.
func (c *connection) work(ctx context.Context) error {
	if c.engine == nil {
		return nil
	}
	stop, err := startWorkers(ctx, c.engine)
	if err == nil {
		c.closers = append(c.closers, stop)
	}
	return err
}

// wait returns a run once it has finished, or the reason why this process's
// workers cannot finish it.
func (c *connection) wait(ctx context.Context, corpus *client.CorpusClient, id int64, progress func(client.Run)) (run client.Run, err error) {
	if c.db == nil {
		return corpus.Wait(ctx, id, progress)
	}
	err = c.db.WhileThereIsRoom(ctx, func(ctx context.Context) error {
		run, err = corpus.Wait(ctx, id, progress)
		return err
	})
	return run, err
}

// pipeListener joins a client and a server in one process, with no socket that
// another user could reach.
type pipeListener struct {
	conns  chan net.Conn
	closed chan struct{}
}

func (l *pipeListener) dial(context.Context, string, string) (net.Conn, error) {
	ours, theirs := net.Pipe()
	select {
	case l.conns <- theirs:
		return ours, nil
	case <-l.closed:
		return nil, net.ErrClosed
	}
}

func (l *pipeListener) Accept() (net.Conn, error) {
	select {
	case conn := <-l.conns:
		return conn, nil
	case <-l.closed:
		return nil, net.ErrClosed
	}
}

// Close is called once: net/http sees to that.
func (l *pipeListener) Close() error {
	close(l.closed)
	return nil
}

func (l *pipeListener) Addr() net.Addr { return &net.UnixAddr{Name: "local", Net: "pipe"} }

// corpusFlags chooses a corpus too.
type corpusFlags struct {
	serverFlags
	corpus string
}

func (f *corpusFlags) register(cmd *cobra.Command) {
	f.serverFlags.register(cmd)
	cmd.Flags().StringVarP(&f.corpus, "corpus", "c", "", "`NAME` of the corpus (default: $EMEND_CORPUS, else the only one)")
}

// corpusConnection is a connection to one corpus.
type corpusConnection struct {
	*client.CorpusClient
	server *connection
}

// Close stops whatever was started for the connection.
func (c *corpusConnection) Close() { c.server.Close() }

func (f *corpusFlags) connect(cmd *cobra.Command) (*corpusConnection, error) {
	c, err := f.open(cmd)
	if err != nil {
		return nil, err
	}
	name := cmp.Or(f.corpus, os.Getenv("EMEND_CORPUS"))
	if name == "" {
		if name, err = onlyCorpus(cmd.Context(), c.Client); err != nil {
			c.Close()
			return nil, err
		}
	}
	return &corpusConnection{c.Corpus(name), c}, nil
}

func onlyCorpus(ctx context.Context, c *client.Client) (string, error) {
	corpora, err := c.Corpora().Collect(ctx, 20)
	switch {
	case err != nil:
		return "", err
	case len(corpora) == 0:
		return "", errors.New("there is no corpus yet: run `emend clean`, or `emend corpus create NAME`")
	case len(corpora) == 1:
		return corpora[0].Name, nil
	}
	names := make([]string, len(corpora))
	for i, corpus := range corpora {
		names[i] = corpus.Name
	}
	return "", fmt.Errorf("choose a corpus with --corpus: %s", strings.Join(names, ", "))
}

// session is what a command that uses the API works with.
type session struct {
	*printer
	cmd    *cobra.Command
	args   []string
	server *connection
	corpus *client.CorpusClient // nil in a serverCommand
}

// serverCommand completes a command that talks to the API.
func serverCommand(cmd *cobra.Command, run func(context.Context, *session) error) *cobra.Command {
	var flags serverFlags
	flags.register(cmd)
	return withSession(cmd, run, func(s *session) (err error) {
		s.server, err = flags.open(cmd)
		return err
	})
}

// corpusCommand completes a command that talks to the API about one corpus.
func corpusCommand(cmd *cobra.Command, run func(context.Context, *session) error) *cobra.Command {
	return new(corpusFlags).command(cmd, run)
}

func (f *corpusFlags) command(cmd *cobra.Command, run func(context.Context, *session) error) *cobra.Command {
	f.register(cmd)
	return withSession(cmd, run, func(s *session) error {
		c, err := f.connect(cmd)
		if err == nil {
			s.server, s.corpus = c.server, c.CorpusClient
		}
		return err
	})
}

func withSession(cmd *cobra.Command, run func(context.Context, *session) error, connect func(*session) error) *cobra.Command {
	asJSON := cmd.Flags().Bool("json", false, "print JSON, one line for each result")
	if cmd.Args == nil {
		cmd.Args = cobra.NoArgs
	}
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		s := &session{printer: newPrinter(cmd.OutOrStdout(), *asJSON), cmd: cmd, args: args}
		if err := connect(s); err != nil {
			return err
		}
		defer s.server.Close()
		err := run(cmd.Context(), s)
		if s.server.db != nil {
			err = s.server.db.explain(err)
		}
		return errors.Join(err, s.flush())
	}
	return cmd
}

// query turns the named flags, where the user gave them, into the API's
// parameters of the same names.
func (s *session) query(flags ...string) client.Query {
	q := client.Query{}
	for _, name := range flags {
		if flag := s.cmd.Flags().Lookup(name); flag.Changed {
			if name == "search" {
				name = "q"
			}
			q[strings.ReplaceAll(name, "-", "_")] = flag.Value.String()
		}
	}
	return q
}

// group makes a command that only holds others.
func group(use, short string, aliases []string, commands ...*cobra.Command) *cobra.Command {
	cmd := &cobra.Command{
		Use: use, Short: short, Aliases: aliases, Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(commands...)
	return cmd
}
