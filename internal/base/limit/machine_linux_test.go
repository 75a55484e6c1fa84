package limit

import (
	"testing"
	"testing/fstest"
)

func TestContainerMemory(t *testing.T) {
	for want, files := range map[int64]map[string]string{
		1000: {
			"proc/self/cgroup":             "0::/a/b\n",
			"sys/fs/cgroup/a/b/memory.max": "max\n",
		},
		300: {
			"proc/self/cgroup":             "0::/a/b\n",
			"sys/fs/cgroup/a/b/memory.max": "500\n",
			"sys/fs/cgroup/a/memory.max":   "300\n",
		},
		400: {
			"proc/self/cgroup":            "0::/a\n",
			"sys/fs/cgroup/a/memory.max":  "500\n",
			"sys/fs/cgroup/a/memory.high": "400\n",
		},
		200: {
			"proc/self/cgroup":                           "3:cpu:/x\n4:memory:/docker/1\n",
			"sys/fs/cgroup/memory/memory.limit_in_bytes": "200\n",
		},
	} {
		root := fstest.MapFS{}
		for name, content := range files {
			root[name] = &fstest.MapFile{Data: []byte(content)}
		}
		if got := containerMemory(root, 1000); got != want {
			t.Errorf("%v: %d, want %d", files, got, want)
		}
	}
}
