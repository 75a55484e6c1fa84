package limit

import (
	"io/fs"
	"os"
	"path"
	"strconv"
	"strings"
	"syscall"
)

// machineMemory returns the bytes that the machine or its container has, or 0 if that is unknown.
func machineMemory() int64 {
	var info syscall.Sysinfo_t
	err := syscall.Sysinfo(&info)
	if err != nil {
		return 0
	}
	return containerMemory(os.DirFS("/"), int64(info.Totalram)*int64(info.Unit))
}

// containerMemory lowers total to the tightest limit on our control group or
// an ancestor of it, under either version of the interface.
func containerMemory(root fs.FS, total int64) int64 {
	groups, _ := fs.ReadFile(root, "proc/self/cgroup") // absent where there are no control groups
	for line := range strings.Lines(string(groups)) {
		// A line is hierarchy:controllers:group. Version 2 lists no controllers.
		fields := strings.SplitN(strings.TrimSpace(line), ":", 3)
		if len(fields) < 3 {
			continue
		}
		controllers := fields[1]
		group := fields[2]
		switch {
		case controllers == "":
			// Above memory.high a process is not killed, but slowed almost to a stop.
			total = min(total, groupLimit(root, "sys/fs/cgroup", group, "memory.max"))
			total = min(total, groupLimit(root, "sys/fs/cgroup", group, "memory.high"))
		case strings.Contains(controllers, "memory"):
			total = min(total, groupLimit(root, "sys/fs/cgroup/memory", group, "memory.limit_in_bytes"))
		}
	}
	return total
}

// groupLimit returns the least limit that a file sets in a group or its ancestors.
// A file that is missing, or that says "max", sets none.
func groupLimit(root fs.FS, mount, group, file string) int64 {
	least := int64(unlimited)
	for dir := path.Clean("/" + group); ; dir = path.Dir(dir) {
		content, _ := fs.ReadFile(root, path.Join(mount, dir, file))
		bytes, err := strconv.ParseInt(strings.TrimSpace(string(content)), 10, 64)
		if err == nil && bytes > 0 {
			least = min(least, bytes)
		}
		if dir == "/" {
			return least
		}
	}
}
