package output

import (
	"strings"

	"golang.org/x/sys/unix"
)

// hasAttributes reports whether a file has an access list or a user's extended
// attributes. Security labels do not count: a new file gets its own.
func hasAttributes(name string) bool {
	size, err := unix.Listxattr(name, nil)
	if err != nil || size == 0 {
		return false
	}
	names := make([]byte, size)
	if _, err := unix.Listxattr(name, names); err != nil {
		return true
	}
	for attribute := range strings.SplitSeq(string(names), "\x00") {
		if attribute != "" && !strings.HasPrefix(attribute, "security.") {
			return true
		}
	}
	return false
}
