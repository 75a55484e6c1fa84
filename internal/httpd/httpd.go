// Package httpd is the little of HTTP/1.1 that the workbench needs: one request
// on each connection, with a body of declared length.
//
// It exists because linking net/http makes every start of bisim about a quarter
// slower and, wherever a C compiler is installed, makes the binary dynamic.
package httpd

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"net/netip"
	"strconv"
	"strings"
	"sync"
	"time"
)

// The limits on clients.
const (
	MaxBody = 2 << 20

	maxHead        = 32 << 10
	maxConnections = 128
	patience       = 10 * time.Second // for a whole request, and for each write
)

// A Request has header names in lower case. Its context ends when the client goes away.
type Request struct {
	Context      context.Context
	Method, Path string
	Header       map[string]string
	Body         []byte
}

// A Response has a body that lasts until the connection closes.
type Response struct {
	Status int
	Header map[string]string
	Body   func(io.Writer)
}

// Text returns a response that is one sentence.
func Text(status int, message string) Response {
	return Response{status, map[string]string{"Content-Type": "text/plain; charset=utf-8"}, func(w io.Writer) { _, _ = fmt.Fprintln(w, message) }}
}

type connection interface {
	io.ReadWriteCloser
	SetReadDeadline(time.Time) error
	SetWriteDeadline(time.Time) error
}

// A Listener is a bound socket.
type Listener struct {
	Address netip.AddrPort
	accept  func() (connection, error)
	close   func() error
}

// Listen binds HOST:PORT, where the host is an IP address, localhost, or empty
// for every interface, and port 0 is any free one.
func Listen(address string) (*Listener, error) {
	spelled := strings.Replace(address, "localhost:", "127.0.0.1:", 1)
	if strings.HasPrefix(spelled, ":") {
		spelled = "0.0.0.0" + spelled
	}
	parsed, err := netip.ParseAddrPort(spelled)
	if err != nil {
		return nil, fmt.Errorf("%q is not an IP address or localhost with a port, such as 127.0.0.1:8717", address)
	}
	return listen(parsed)
}

// Serve answers requests until ctx ends, and then waits for those under way to be cancelled.
func (l *Listener) Serve(ctx context.Context, handle func(*Request) Response) error {
	defer context.AfterFunc(ctx, func() { _ = l.close() })()
	var running sync.WaitGroup
	defer running.Wait()
	for places := make(chan struct{}, maxConnections); ; {
		places <- struct{}{}
		c, err := l.accept()
		if ctx.Err() != nil {
			return ctx.Err()
		} else if err != nil {
			return err
		}
		running.Go(func() {
			serve(ctx, c, handle)
			<-places
		})
	}
}

// patient gives each write a deadline of its own, so a long stream is not cut off.
type patient struct{ connection }

func (p patient) Write(b []byte) (int, error) {
	_ = p.SetWriteDeadline(time.Now().Add(patience))
	return p.connection.Write(b)
}

// serve drops errors on the connection: they mean that the client has gone.
func serve(ctx context.Context, c connection, handle func(*Request) Response) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	context.AfterFunc(ctx, func() { _ = c.Close() })
	_ = c.SetReadDeadline(time.Now().Add(patience))
	request, response, err := read(c)
	if err != nil {
		return
	}
	_ = c.SetReadDeadline(time.Time{})
	go func() {
		_, _ = io.Copy(io.Discard, io.LimitReader(c, 16*MaxBody))
		cancel()
	}()
	if request != nil {
		request.Context = ctx
		response = handle(request)
	}
	head := fmt.Sprintf("HTTP/1.1 %d \r\nConnection: close\r\n", response.Status)
	for name, value := range response.Header {
		head += name + ": " + value + "\r\n"
	}
	_, _ = io.WriteString(patient{c}, head+"\r\n")
	if response.Body(patient{c}); request == nil {
		// Closing on an unread body would reset the connection before the refusal is read.
		select {
		case <-ctx.Done():
		case <-time.After(300 * time.Millisecond):
		}
	}
}

// read returns a request, or else the response that refuses it.
func read(c io.Reader) (*Request, Response, error) {
	limited := &io.LimitedReader{R: c, N: maxHead}
	input := bufio.NewReader(limited)
	var lines []string
	for len(lines) == 0 || lines[len(lines)-1] != "" {
		line, err := input.ReadString('\n')
		if errors.Is(err, io.EOF) && limited.N == 0 {
			return nil, Text(431, "The request's headers are too long."), nil
		} else if err != nil {
			return nil, Response{}, err
		}
		lines = append(lines, strings.TrimRight(line, "\r\n"))
	}
	first := strings.Split(lines[0], " ")
	if len(first) != 3 || !strings.HasPrefix(first[1], "/") || !strings.HasPrefix(first[2], "HTTP/1.") {
		return nil, Text(400, "This is not an HTTP/1.1 request."), nil
	}
	r := &Request{Method: first[0], Header: map[string]string{}}
	r.Path, _, _ = strings.Cut(first[1], "?")
	for _, line := range lines[1 : len(lines)-1] {
		name, value, ok := strings.Cut(line, ":")
		if name = strings.ToLower(name); !ok || strings.ContainsAny(name, " \t") {
			return nil, Text(400, "A header is malformed."), nil
		}
		if value = strings.TrimSpace(value); r.Header[name] != "" {
			value = r.Header[name] + ", " + value // so a repeated Host or length matches nothing
		}
		r.Header[name] = value
	}
	length, err := strconv.ParseUint("0"+r.Header["content-length"], 10, 63)
	switch {
	case err != nil || r.Header["transfer-encoding"] != "":
		return nil, Text(411, "The request needs a Content-Length."), nil
	case length > MaxBody:
		return nil, Text(413, "The model is too large for the workbench, which takes up to 2 MB. The command line has no such limit."), nil
	}
	limited.N, r.Body = MaxBody, make([]byte, length)
	_, err = io.ReadFull(input, r.Body)
	return r, Response{}, err
}
