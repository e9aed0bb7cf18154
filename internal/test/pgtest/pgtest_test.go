package pgtest

import (
	"testing"
)

func TestEachDatabaseIsEmptyAndSeparate(t *testing.T) {
	for _, name := range []string{"first", "second", "third"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			database := URL(t)
			if err := execute(database, "CREATE TABLE pages (name text)"); err != nil {
				t.Fatalf("the database was not empty: %v", err)
			}
			if err := execute(database, "SELECT FROM pages"); err != nil {
				t.Fatalf("a second connection does not see the table: %v", err)
			}
		})
	}
}

func TestDatabaseIsDroppedAfterItsTest(t *testing.T) {
	var database string
	t.Run("user", func(t *testing.T) { database = URL(t) })
	if err := execute(database, "SELECT 1"); err == nil {
		t.Error("the database outlived its test")
	}
}
