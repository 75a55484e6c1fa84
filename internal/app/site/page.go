package main

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
)

// buildTag tells the page that it has no server.
const buildTag = `<meta name="site-build"`

// head has the policy that a server sends as a header, with room for the checker's workers.
// A static page cannot have a secret nonce, so that of its styles is the build's name.
const head = `
    <meta http-equiv="Content-Security-Policy" content="default-src 'none';
      script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; style-src 'self' 'nonce-{{nonce}}';
      img-src 'self' data: blob:; connect-src 'self'; base-uri 'none'; form-action 'none'" />
    <meta name="referrer" content="no-referrer" />
    ` + buildTag + ` content="{{nonce}}" />`

// loading stays until the page has started, which a browser does not let it do from a disk.
const loading = `
    <p id="loading">Loading bisim… This page must come from a web server, and not be opened as a file.</p>`

// linkedFile matches the address of a script or a style sheet, as far as its closing quote.
var linkedFile = regexp.MustCompile(`(src|href)="[^":]+\.(js|css)`)

// staticPage turns the page of bisim serve into that of a build of the site.
func staticPage(served []byte, build string) ([]byte, error) {
	page := string(served)
	for tag, addition := range map[string]string{`<meta charset="utf-8" />`: head, "<body>": loading} {
		if !strings.Contains(page, tag) {
			return nil, fmt.Errorf("the page has no %s", tag)
		}
		page = strings.Replace(page, tag, tag+addition, 1)
	}
	page = linkedFile.ReplaceAllString(page, "${0}?"+build)
	return []byte(strings.ReplaceAll(page, "{{nonce}}", build)), nil
}

func isOurPage(page []byte) bool { return bytes.Contains(page, []byte(buildTag)) }
