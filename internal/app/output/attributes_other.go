//go:build !linux

package output

func hasAttributes(string) bool { return false }
