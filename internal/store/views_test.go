package store_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/pgtest"
	"github.com/emend-ocr/emend/internal/test/storetest"
)

func open(t *testing.T, url string) *store.Store {
	t.Helper()
	s := must(store.Open(t.Context(), url))
	t.Cleanup(s.Close)
	return s
}

func asRole(url, role string) string { return strings.Replace(url, "user=emend", "user="+role, 1) }

// Other programs rely on these. Add to their ends, and change nothing.
func TestColumnsOfTheViews(t *testing.T) {
	t.Parallel()
	s, manual := storetest.New(t), string(must(os.ReadFile("../../docs/sql.md")))
	for view, want := range map[string]string{
		"types":     "corpus type count documents anagram_key",
		"clusters":  "corpus focus focus_count size tokens worth pending",
		"mappings":  "corpus variant focus variant_count focus_count distance confidence status kind patterns evidence cluster decision decision_id decided_by",
		"decisions": "corpus id action decision variant focus pattern min_confidence document start_byte undoes undone in_force reviewer note created_at",
	} {
		var got []string
		for _, column := range selected(t, s, `SELECT attname FROM pg_attribute WHERE attrelid = 'emend_public.`+view+`'::regclass ORDER BY attnum`) {
			if got = append(got, strings.Trim(column, "()")); !strings.Contains(manual, "`"+got[len(got)-1]+"`") {
				t.Errorf("the manual lacks %s of %s", column, view)
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s has the columns %v", view, got)
		}
	}
}

// The manual's first block of SQL is a query, and its second makes the role.
func TestTheManualsReadOnlyRole(t *testing.T) {
	t.Parallel()
	ctx, url := t.Context(), pgtest.URL(t)
	s := open(t, url)
	id := storetest.Corpus(t, s, "gazette").ID
	storetest.Publish(t, s, id, someMappings)
	storetest.Decide(t, s, id, review.Decision{Kind: review.Accept, Variant: "lias"})
	blocks := regexp.MustCompile("(?s)```sql\n(.*?)```").FindAllStringSubmatch(string(must(os.ReadFile("../../docs/sql.md"))), -1)
	role := "reader_of_" + s.Pool().Config().ConnConfig.Database
	execute(t, url, strings.ReplaceAll(blocks[1][1], "researcher", role))
	conn := must(pgx.Connect(ctx, asRole(url, role)))
	defer conn.Close(ctx)
	if tag, err := conn.Exec(ctx, blocks[0][1]); err != nil || tag.RowsAffected() == 0 {
		t.Errorf("the query gave %v, %v", tag, err)
	}
	for _, statement := range []string{"SELECT FROM tokens", "SELECT FROM contents", "DELETE FROM decisions", "DROP VIEW emend_public.types", "SELECT create_public_views('mine')"} {
		if _, err := conn.Exec(ctx, statement); err == nil || !strings.Contains(err.Error(), "42501") {
			t.Errorf("%s: %v, want it refused", statement, err)
		}
	}
}

func TestEmendWorksWhereItCannotHaveTheViews(t *testing.T) {
	t.Parallel()
	url := pgtest.URL(t)
	role := "tenant_of_" + must(pgx.ParseConfig(url)).Database
	execute(t, url, `CREATE ROLE `+role+` LOGIN; CREATE SCHEMA tenant AUTHORIZATION `+role+`; CREATE SCHEMA second`)
	tenant, first, second := open(t, asRole(url, role)+"&search_path=tenant"), open(t, url), open(t, url+"&search_path=second")
	check := func(s *store.Store, want ...string) {
		t.Helper()
		if got := must(s.ViewSchemas(t.Context())); !slices.Equal(got, want) {
			t.Errorf("the views are in %v, want %v", got, want)
		}
	}
	check(tenant)
	check(second)
	check(first, "emend_public")
	execute(t, url, `CREATE SCHEMA tenant_public AUTHORIZATION `+role)
	execute(t, asRole(url, role), `SELECT tenant.create_public_views('tenant_public')`)
	check(tenant, "tenant_public")
	storetest.Publish(t, tenant, storetest.Corpus(t, tenant, "c").ID, someMappings)
	if got := selected(t, first, `SELECT (SELECT count(*) FROM tenant_public.mappings), (SELECT count(*) FROM emend_public.mappings)`); got[0] != "(7,0)" {
		t.Errorf("the two have %s mappings", got)
	}
}
