package cli

import (
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/internal/fetch"
	"github.com/emend-ocr/emend/internal/jobs"
)

// workerFlags says how much of the machine a process's workers may use.
type workerFlags struct {
	workers, memoryMB uint
}

func (f *workerFlags) register(cmd *cobra.Command) {
	cmd.Flags().UintVar(&f.workers, "workers", 0, "work on `N` jobs at once (default: one for each core)")
	cmd.Flags().UintVar(&f.memoryMB, "memory-mb", 0, "keep this process near `N` megabytes; the results are the same, and come slower (default: no limit)")
}

// config also sets the garbage collector's limit.
func (f *workerFlags) config() jobs.Config {
	if f.memoryMB > 0 {
		// The collector does not count the program's code and stacks.
		debug.SetMemoryLimit(int64(f.memoryMB) << 20 / 10 * 9)
	}
	return jobs.Config{Workers: int(f.workers), MemoryMB: int(f.memoryMB), CacheDir: fetch.CacheDir()}
}
