package workbench

import (
	"bytes"
	"compress/gzip"
	"embed"
	"io/fs"
	"net/http"
	"path"
	"strconv"
	"strings"
	"sync"

	"github.com/localk-dev/bisim/examples"
	"github.com/localk-dev/bisim/internal/base/text"
)

// Errors in writing a response are dropped in this file: they mean that the client has gone.

//go:embed dist
var page embed.FS

func contentType(name string) string {
	switch path.Ext(name) {
	case ".html":
		return "text/html; charset=utf-8"
	case ".js":
		return "text/javascript; charset=utf-8"
	case ".css":
		return "text/css; charset=utf-8"
	}
	return "text/plain; charset=utf-8"
}

func serveFile(w http.ResponseWriter, r *http.Request, nonce string) {
	name := r.URL.Path
	if name == "/" {
		name = "/index.html"
	}
	data, err := page.ReadFile("dist" + name)
	if err != nil {
		http.Error(w, "There is no such page.", http.StatusNotFound)
		return
	}
	header := w.Header()
	header.Set("Vary", "Accept-Encoding")
	if name == "/index.html" { // small, and different each time
		data = bytes.ReplaceAll(data, []byte("{{nonce}}"), []byte(nonce))
	} else if acceptsGzip(r) {
		data = compressed(name, data)
		header.Set("Content-Encoding", "gzip")
	}
	header.Set("Content-Type", contentType(name))
	header.Set("Content-Length", strconv.Itoa(len(data)))
	_, _ = w.Write(data)
}

// acceptsGzip reports whether Accept-Encoding lists gzip with a weight above zero.
func acceptsGzip(r *http.Request) bool {
	list := strings.ToLower(strings.Join(r.Header.Values("Accept-Encoding"), ","))
	for entry := range strings.SplitSeq(list, ",") {
		coding, parameter, weighted := strings.Cut(entry, ";")
		if strings.TrimSpace(coding) == "gzip" {
			weight, err := strconv.ParseFloat(strings.TrimPrefix(strings.TrimSpace(parameter), "q="), 64)
			return !weighted || err == nil && weight > 0
		}
	}
	return false
}

// gzipped maps a file's name to a function that returns it compressed.
var gzipped sync.Map

// compressed compresses a file the first time that it is asked for, so start-up pays nothing.
func compressed(name string, data []byte) []byte {
	once, _ := gzipped.LoadOrStore(name, sync.OnceValue(func() []byte {
		var buffer bytes.Buffer // writing to it cannot fail
		writer := gzip.NewWriter(&buffer)
		_, _ = writer.Write(data)
		_ = writer.Close()
		return buffer.Bytes()
	}))
	return once.(func() []byte)()
}

// serveStart sends what the page opens with: the model and the examples.
func (s *Server) serveStart(w http.ResponseWriter) {
	var menu []Document
	entries, _ := fs.ReadDir(examples.Files, ".") // embedded, so it cannot fail
	for _, e := range entries {
		data, _ := examples.Files.ReadFile(e.Name())
		if ext := path.Ext(e.Name()); ext == ".ccs" || ext == ".eq" {
			menu = append(menu, Document{Name: e.Name(), Text: string(data)})
		}
	}
	w.Header().Set("Content-Type", "application/json; charset=utf-8")
	_ = text.WriteJSON(w, map[string]any{"model": s.Model, "examples": menu})
}
