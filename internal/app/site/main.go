// Site writes the workbench as a static site. scripts/site.sh runs it, with the parts that
// come from the Go installation:
//
//	site CHECKER.wasm WASM_EXEC.js LICENCES.txt FOLDER
//
// The page is that of bisim serve. A tag in its head makes it send its operations to web
// workers, which run the WebAssembly of ./checker. web/src/site has the scripts for that.
package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

func main() {
	err := run(os.Args[1:])
	if err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(2)
	}
}

func run(args []string) error {
	if len(args) != 4 {
		return errors.New("run this through scripts/site.sh")
	}
	checker, checkerErr := os.ReadFile(args[0])
	wasmExec, wasmExecErr := os.ReadFile(args[1])
	licences, licencesErr := os.ReadFile(args[2])
	err := errors.Join(checkerErr, wasmExecErr, licencesErr)
	if err != nil {
		return err
	}
	s, err := assemble(parts{checker: checker, wasmExec: wasmExec, licences: licences})
	if err != nil {
		return err
	}
	return s.write(args[3])
}

// write puts the site in a folder, and leaves any other files there. The page and the service
// worker come last, so that a host of that folder announces no build before it has all of it.
func (s site) write(folder string) error {
	err := refuseForeignPage(folder)
	if err != nil {
		return err
	}
	for _, name := range append(s.namesBut(indexFile, offlineFile), indexFile, offlineFile) {
		path := filepath.Join(folder, filepath.FromSlash(name))
		err = os.MkdirAll(filepath.Dir(path), 0o777)
		if err != nil {
			return err
		}
		err = os.WriteFile(path, s[name], 0o666)
		if err != nil {
			return err
		}
	}
	return nil
}

// refuseForeignPage keeps a course's own index.html from being overwritten.
func refuseForeignPage(folder string) error {
	path := filepath.Join(folder, indexFile)
	page, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err == nil && !isOurPage(page) {
		return fmt.Errorf("%s is not bisim's; give the site a folder of its own", path)
	}
	return err
}
