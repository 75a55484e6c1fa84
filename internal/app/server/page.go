package server

import (
	"bytes"
	"compress/gzip"
	"net/http"
	"path"
	"strconv"
	"strings"
	"sync"

	"github.com/localk-dev/bisim/internal/app/workbench"
	"github.com/localk-dev/bisim/internal/base/text"
)

func (s *Server) serveStart(w http.ResponseWriter) {
	w.Header().Set("Content-Type", "application/json; charset=utf-8")
	_ = text.WriteJSON(w, workbench.StartWith(s.Model)) // an error means that the client has gone
}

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

// serveFile sends a file of the page. The nonce is the one in the response's policy.
func serveFile(w http.ResponseWriter, r *http.Request, nonce string) {
	name := r.URL.Path
	if name == "/" {
		name = "/index.html"
	}
	data, err := workbench.Page.ReadFile("dist" + name)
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
	_, _ = w.Write(data) // an error means that the client has gone
}

// acceptsGzip reports whether Accept-Encoding lists gzip with a weight above zero.
func acceptsGzip(r *http.Request) bool {
	list := strings.ToLower(strings.Join(r.Header.Values("Accept-Encoding"), ","))
	for entry := range strings.SplitSeq(list, ",") {
		coding, parameter, weighted := strings.Cut(entry, ";")
		if strings.TrimSpace(coding) != "gzip" {
			continue
		}
		if !weighted {
			return true
		}
		number := strings.TrimPrefix(strings.TrimSpace(parameter), "q=")
		weight, err := strconv.ParseFloat(number, 64)
		return err == nil && weight > 0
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
