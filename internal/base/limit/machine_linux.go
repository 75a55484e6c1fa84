package limit

import (
	"io/fs"
	"os"
	"path"
	"strconv"
	"strings"
	"syscall"
)

func machineMemory() int64 {
	var info syscall.Sysinfo_t
	if syscall.Sysinfo(&info) != nil {
		return 0
	}
	return containerMemory(os.DirFS("/"), int64(info.Totalram)*int64(info.Unit))
}

// containerMemory lowers total to the tightest limit on our control group or
// an ancestor of it, under either version of the interface.
func containerMemory(root fs.FS, total int64) int64 {
	groups, _ := fs.ReadFile(root, "proc/self/cgroup") // absent where there are no control groups
	for line := range strings.Lines(string(groups)) {
		fields := strings.SplitN(strings.TrimSpace(line), ":", 3)
		if len(fields) < 3 {
			continue
		}
		// Above memory.high a process is not killed, but slowed almost to a stop.
		mount := "sys/fs/cgroup"
		files := []string{"memory.max", "memory.high"}
		if strings.Contains(fields[1], "memory") {
			mount = "sys/fs/cgroup/memory"
			files = []string{"memory.limit_in_bytes"}
		} else if fields[1] != "" {
			continue
		}
		for dir := path.Clean("/" + fields[2]); ; dir = path.Dir(dir) {
			for _, file := range files {
				content, _ := fs.ReadFile(root, path.Join(mount, dir, file))
				if n, err := strconv.ParseInt(strings.TrimSpace(string(content)), 10, 64); err == nil && n > 0 {
					total = min(total, n)
				}
			}
			if dir == "/" {
				break
			}
		}
	}
	return total
}
