//go:build unix

package compose

import (
	"bytes"
	"context"
	"net"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/compose-spec/compose-go/v2/loader"
	"github.com/compose-spec/compose-go/v2/types"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/test/pgtest"
)

const (
	root       = "../../.."
	adminToken = "a-token-of-more-than-24-characters"
	password   = "p@ss/word"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func secrets() types.Mapping {
	return types.Mapping{"POSTGRES_PASSWORD": password, "EMEND_ADMIN_TOKEN": adminToken}
}

// load validates the file against the Compose specification.
func load(ctx context.Context, environment types.Mapping) (*types.Project, error) {
	return loader.LoadWithContext(ctx, types.ConfigDetails{
		WorkingDir: root, ConfigFiles: []types.ConfigFile{{Filename: filepath.Join(root, "docker-compose.yml")}}, Environment: environment,
	})
}

func TestNoSecretHasADefault(t *testing.T) {
	for name := range secrets() {
		environment := secrets()
		delete(environment, name)
		if _, err := load(t.Context(), environment); err == nil || !strings.Contains(err.Error(), name) {
			t.Errorf("without %s: got %v", name, err)
		}
	}
}

func TestServicesAgreeOnTheDatabase(t *testing.T) {
	project, err := load(t.Context(), secrets())
	must(t, err)
	postgres := project.Services["postgres"]
	if len(postgres.Ports) != 0 || len(postgres.Volumes) != 1 || postgres.Volumes[0].Type != types.VolumeTypeVolume {
		t.Errorf("Postgres needs a volume and no published port: %v, %v", postgres.Volumes, postgres.Ports)
	}
	for _, name := range []string{"api", "jobs"} {
		service := project.Services[name]
		config, err := pgconn.ParseConfig(*service.Environment["DATABASE_URL"])
		must(t, err)
		got := []string{config.Host, config.User, config.Database, *service.Environment["PGPASSWORD"]}
		want := []string{postgres.Name, *postgres.Environment["POSTGRES_USER"], *postgres.Environment["POSTGRES_DB"], *postgres.Environment["POSTGRES_PASSWORD"]}
		if !slices.Equal(got, want) {
			t.Errorf("%s connects with %q, want %q", name, got, want)
		}
		if service.DependsOn[postgres.Name].Condition != types.ServiceConditionHealthy {
			t.Errorf("%s does not wait for a healthy Postgres", name)
		}
	}

	conn, err := pgconn.Connect(t.Context(), pgtest.URL(t))
	must(t, err)
	defer conn.Close(t.Context())
	for _, argument := range postgres.Command[1:] {
		setting, _, _ := strings.Cut(strings.TrimPrefix(argument, "--"), "=")
		must(t, conn.Exec(t.Context(), "SHOW "+setting).Close())
	}
}

func TestServicesCleanTheSample(t *testing.T) {
	project, err := load(t.Context(), secrets())
	must(t, err)
	bin, database := t.TempDir(), pgtest.URL(t)
	build := exec.Command("go", "build", "-ldflags=-s -w", "-o", bin, "./cmd/api", "./cmd/jobs")
	build.Dir = root
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}

	// They start at once on an empty database, as Compose starts them.
	api, jobs := start(t, project.Services["api"], bin, database), start(t, project.Services["jobs"], bin, database)
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	api.waitUntilHealthy(ctx, t)
	jobs.waitUntilHealthy(ctx, t)
	if published := project.Services["api"].Ports[0].Target; api.ownPort != strconv.Itoa(int(published)) {
		t.Errorf("the API listens on port %s, but %d is published", api.ownPort, published)
	}

	c, err := client.New("http://" + api.health.Host)
	must(t, err)
	if _, err := c.Me(ctx); err == nil {
		t.Error("the API answers without a token")
	}
	c.Token = adminToken
	_, err = c.CreateCorpus(ctx, client.NewCorpus{Name: "sample", Language: "none"})
	must(t, err)
	corpus := c.Corpus("sample")
	pages, err := filepath.Glob(filepath.Join(root, "sample/ocr/*.txt"))
	must(t, err)
	for _, page := range pages {
		data, err := os.ReadFile(page)
		must(t, err)
		_, err = corpus.Upload(ctx, filepath.Base(page), bytes.NewReader(data), "", nil)
		must(t, err)
	}
	run, err := corpus.StartRun(ctx, client.NewRun{})
	must(t, err)
	run, err = corpus.Wait(ctx, run.ID, func(client.Run) {})
	must(t, err)
	if !run.Published || run.New == 0 {
		t.Errorf("the run published no mappings: %+v", run)
	}
}

type process struct {
	ownPort string   // the one that the file gives it
	health  *url.URL // its health check, moved to where it listens now
}

// start runs a service's command. Only the addresses change: it gets the test's
// database, and a free port on loopback.
func start(t *testing.T, service types.ServiceConfig, bin, database string) process {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	must(t, listener.Close())

	args := slices.Clone(service.Command[1:])
	listen := &args[slices.Index(args, "--listen")+1]
	var p process
	_, p.ownPort, err = net.SplitHostPort(*listen)
	must(t, err)
	p.health, err = url.Parse(service.HealthCheck.Test[len(service.HealthCheck.Test)-1])
	must(t, err)
	if p.health.Port() != p.ownPort {
		t.Fatalf("%s listens on %s, but is checked at %s", service.Name, *listen, p.health)
	}
	*listen, p.health.Host = listener.Addr().String(), listener.Addr().String()

	cmd := exec.Command(filepath.Join(bin, service.Command[0]), args...)
	cmd.Env = append(service.Environment.ToMapping().Values(), "DATABASE_URL="+database, "EMEND_CACHE="+t.TempDir())
	var log bytes.Buffer
	cmd.Stdout, cmd.Stderr = &log, &log
	must(t, cmd.Start())
	t.Cleanup(func() {
		_ = cmd.Process.Signal(syscall.SIGTERM)
		kill := time.AfterFunc(time.Duration(*service.StopGracePeriod), func() { _ = cmd.Process.Kill() })
		defer kill.Stop()
		if err := cmd.Wait(); err != nil || t.Failed() {
			t.Errorf("%s ended with %v:\n%s", service.Name, err, &log)
		}
	})
	return p
}

func (p process) waitUntilHealthy(ctx context.Context, t *testing.T) {
	t.Helper()
	for ; ctx.Err() == nil; time.Sleep(50 * time.Millisecond) {
		response, err := http.Get(p.health.String())
		if err != nil {
			continue
		}
		if must(t, response.Body.Close()); response.StatusCode == http.StatusOK {
			return
		}
	}
	t.Fatalf("%s never answered", p.health)
}
