package bootstrap

import (
	"context"
	"os"
	goruntime "runtime"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

// spareProcessor lets Go run one more thread than there are cores. When password hashes fill every core, the OS then schedules a
// session check at once, whereas Go would make it wait for a hash's time slice. A container's quota and an explicit GOMAXPROCS are
// left alone.
func spareProcessor() {
	if cores := goruntime.NumCPU(); os.Getenv("GOMAXPROCS") == "" && goruntime.GOMAXPROCS(0) == cores {
		goruntime.GOMAXPROCS(cores + 1)
	}
}

const (
	tidyEvery = 10 * time.Second
	// idleGarbage is more than polling for jobs leaves in that time, and less than one password hash.
	idleGarbage = 4 << 20
)

// tidyWhileIdle returns memory to the OS, now and whenever the process is idle. Go would otherwise hold the garbage from the start,
// a burst of logins or polling for minutes. A busy process keeps its heap.
func tidyWhileIdle(ctx context.Context) {
	allocated := []metrics.Sample{{Name: "/gc/heap/allocs:bytes"}}
	for idle := true; ; {
		if idle {
			debug.FreeOSMemory()
		}
		metrics.Read(allocated)
		before := allocated[0].Value.Uint64()
		select {
		case <-ctx.Done():
			return
		case <-time.After(tidyEvery):
		}
		metrics.Read(allocated)
		idle = allocated[0].Value.Uint64()-before < idleGarbage
	}
}
