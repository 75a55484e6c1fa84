package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io/fs"
	"maps"
	"slices"

	"github.com/localk-dev/bisim/internal/app/workbench"
)

// A site has the content of each file, by its path.
type site map[string][]byte

const (
	indexFile   = "index.html"
	workerFile  = "worker.js"
	offlineFile = "offline.js"
)

// parts are what a site has besides the built page.
type parts struct {
	checker  []byte // WebAssembly
	wasmExec []byte // the script that runs it, from the same release of Go
	licences []byte
}

// assemble returns the site. The same parts always give the same bytes.
func assemble(p parts) (site, error) {
	s, err := builtPage()
	if err != nil {
		return nil, err
	}
	s["start.json"], err = json.Marshal(start{Start: workbench.StartWith(nil), Limits: poolLimits})
	if err != nil {
		return nil, err
	}
	s["checker.wasm.gz"] = compress(p.checker)
	s["licences.txt"] = p.licences
	s[workerFile] = slices.Concat(p.wasmExec, s[workerFile])

	build := s.digest()
	s[indexFile], err = staticPage(s[indexFile], build)
	if err != nil {
		return nil, err
	}
	manifest, err := json.Marshal(map[string]any{"build": build, "files": s.namesBut(offlineFile)})
	if err != nil {
		return nil, err
	}
	s[offlineFile] = fmt.Appendf(nil, "globalThis.site = %s;\n%s", manifest, s[offlineFile])
	return s, nil
}

// builtPage returns the files that were built from web/.
func builtPage() (site, error) {
	dist, err := fs.Sub(workbench.Page, "dist")
	if err != nil {
		return nil, err
	}
	s := site{}
	err = fs.WalkDir(dist, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			s[name], err = fs.ReadFile(dist, name)
		}
		return err
	})
	return s, err
}

// namesBut returns the paths of the files in order, without some.
func (s site) namesBut(omitted ...string) []string {
	isOmitted := func(name string) bool { return slices.Contains(omitted, name) }
	return slices.DeleteFunc(slices.Sorted(maps.Keys(s)), isOmitted)
}

// digest names a build by all that is in it, or that [staticPage] will add.
func (s site) digest() string {
	hash := sha256.New()
	hash.Write([]byte(head + loading))
	for _, name := range s.namesBut() {
		hash.Write(fmt.Appendf(nil, "%s %d\n", name, len(s[name])))
		hash.Write(s[name])
	}
	return fmt.Sprintf("%.8x", hash.Sum(nil))
}

func compress(data []byte) []byte {
	var buffer bytes.Buffer // writing to it cannot fail
	writer, _ := gzip.NewWriterLevel(&buffer, gzip.BestCompression)
	_, _ = writer.Write(data)
	_ = writer.Close()
	return buffer.Bytes()
}

// start is what the page opens with, and the limits that a server would keep to itself.
type start struct {
	workbench.Start
	Limits map[string]limits `json:"limits"`
}

// limits are those of one pool of workers.
type limits struct {
	AtOnce  int   `json:"at_once"`
	Memory  int64 `json:"memory,omitempty"` // if absent, the page goes by the device
	Timeout int64 `json:"timeout_ms"`
	Grace   int64 `json:"grace_ms"`
}

var poolLimits = map[string]limits{
	"checks": {
		AtOnce:  workbench.ChecksAtOnce,
		Timeout: workbench.CheckTimeout.Milliseconds(),
		Grace:   workbench.Grace.Milliseconds(),
	},
	"others": {
		AtOnce:  workbench.OthersAtOnce,
		Memory:  workbench.OtherMemory,
		Timeout: workbench.OtherTimeout.Milliseconds(),
		Grace:   workbench.Grace.Milliseconds(),
	},
}
