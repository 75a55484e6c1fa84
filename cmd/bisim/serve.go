package main

import (
	"cmp"
	"fmt"
	"net/netip"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"

	"github.com/urfave/cli/v2"

	"github.com/localk-dev/bisim/internal/app/project"
	"github.com/localk-dev/bisim/internal/app/server"
	"github.com/localk-dev/bisim/internal/app/workbench"
	"github.com/localk-dev/bisim/internal/base/limit"
)

func serveCommand(out *console) *cli.Command {
	return &cli.Command{
		Name:      "serve",
		Usage:     "open the workbench in a browser",
		UsageText: "bisim serve [MODEL]",
		Description: `The workbench has an editor, checks, a state explorer, the games and a solver
stepper. It works offline, and reads no file but MODEL. Ctrl-C stops it.

Example:
  bisim serve examples/vending.ccs`,
		Flags: []cli.Flag{
			// The browser keeps work by address, so the default port is a fixed one.
			valueFlag("addr", "127.0.0.1:8717", "listen on `HOST:PORT`; port 0 picks a free one"),
			&cli.StringSliceFlag{Name: "allow-host", Usage: "also answer at this `NAME`, behind a reverse proxy"},
			toggle("no-browser", "do not open the browser"),
			valueFlag("max-memory", "", "stop each check at this `SIZE` (default: an eighth of the machine)"),
			valueFlag("timeout", "", "stop each check after this `TIME` (default: 5m)"),
		},
		Action: answering(out, (*job).serve),
	}
}

// workerName is the hidden command that the server starts for each question.
const workerName = "serve-worker"

func workerCommand(out *console) *cli.Command {
	return &cli.Command{
		Name:   workerName,
		Hidden: true,
		Action: func(c *cli.Context) error {
			return workbench.Work(c.Context, c.Args().Slice(), os.Stdin, out)
		},
	}
}

func (j *job) serve() error {
	if j.flags.NArg() > 1 {
		return wrongArguments(j.flags)
	}
	s, err := j.newServer()
	if err != nil {
		return err
	}
	address := j.flags.String("addr")
	listener, err := server.Listen(address)
	if err != nil {
		return fmt.Errorf("cannot listen on %s: %w\nIf a workbench is already running there, use that one; "+
			"otherwise choose another address with --addr 127.0.0.1:0", address, err)
	}
	j.announce(server.Address(listener))
	return s.Serve(j.flags.Context, listener)
}

// newServer returns a server whose workers are this same program.
func (j *job) newServer() (*server.Server, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	s := &server.Server{
		Worker:  []string{self, workerName},
		Memory:  j.options.MaxMemory,
		Timeout: cmp.Or(j.timeout, workbench.CheckTimeout),
	}
	for _, name := range j.flags.StringSlice("allow-host") {
		host, err := server.ParseHost(name)
		if err != nil {
			return nil, fmt.Errorf("--allow-host: %w", err)
		}
		s.Hosts = append(s.Hosts, host)
	}
	if name := j.flags.Args().First(); name != "" {
		s.Model, err = j.loadDocument(name)
	}
	return s, err
}

// loadDocument reads the model under no limits, since those of serve are for its checks.
func (j *job) loadDocument(name string) (*workbench.Document, error) {
	m := limit.Watch(j.flags.Context)
	content, err := j.opener.Text(m, name)
	if err != nil {
		return nil, err
	}
	return workbench.Load(m.Parent(), filepath.Base(project.Display(name)), content)
}

// announce says where the workbench is, and opens it for a user at a terminal.
func (j *job) announce(bound netip.AddrPort) {
	ip := bound.Addr()
	if !ip.IsLoopback() {
		j.remark("bisim: warning: " + ip.String() + " is not loopback, " +
			"so anyone who can reach it can see the model and run checks on this machine")
	}
	url := "http://" + bound.String() + "/"
	if ip.IsUnspecified() {
		url = fmt.Sprintf("http://localhost:%d/", bound.Port())
	}
	j.say("The workbench is at " + url)
	if interactive(os.Stdout) && !j.flags.Bool("no-browser") {
		go openBrowser(url)
	}
}

// openBrowser may fail quietly: the address has been printed.
func openBrowser(url string) {
	var command *exec.Cmd
	switch runtime.GOOS {
	case "darwin":
		command = exec.Command("open", url)
	case "windows":
		command = exec.Command("rundll32", "url.dll,FileProtocolHandler", url)
	default:
		command = exec.Command("xdg-open", url)
	}
	_ = command.Run()
}
