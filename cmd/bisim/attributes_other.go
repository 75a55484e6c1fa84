//go:build !linux

package main

func hasAttributes(string) bool { return false }
