// Package pace alone sets how soon the garbage collector runs. It usually lets the heap grow by as much as
// is live, which doubles what a model or a large document costs. GOGC in the environment overrides this package.
package pace

import (
	"os"
	"runtime/debug"
	"slices"
	"sync"
)

var collector struct {
	sync.Mutex
	holds []int
	usual int
}

// Hold lets the heap grow by at most so many percent, until release is called.
func Hold(percent int) (release func()) {
	if os.Getenv("GOGC") != "" {
		return func() {}
	}
	c := &collector
	c.Lock()
	defer c.Unlock()
	if len(c.holds) == 0 {
		c.usual = debug.SetGCPercent(percent)
	}
	c.holds = append(c.holds, percent)
	apply()
	return sync.OnceFunc(func() {
		c.Lock()
		defer c.Unlock()
		at := slices.Index(c.holds, percent)
		c.holds = slices.Delete(c.holds, at, at+1)
		apply()
	})
}

func apply() {
	percent := collector.usual
	for _, held := range collector.holds {
		percent = min(percent, held)
	}
	debug.SetGCPercent(percent)
}
