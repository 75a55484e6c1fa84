// Package logic reads and writes formulas: Hennessy-Milner logic with fixed points,
// which is the modal μ-calculus, and weighted CTL, in WKTool's notation. docs/languages.md describes
// both. Mistakes are returned with their places and likely mends.
package logic

import (
	"context"

	"github.com/localk-dev/bisim/internal/base/limit"
	"github.com/localk-dev/bisim/internal/front/formula"
	"github.com/localk-dev/bisim/internal/front/hml"
	"github.com/localk-dev/bisim/internal/front/wctl"
)

// HML is a formula of Hennessy-Milner logic, with its fixed-point definitions.
// It is opaque: it has no fields to read, and String is its only method.
type HML formula.HML

// ParseHML reads definitions such as "X max= <a>tt and [-]X;" and then a formula, such as
// "X" or "AG not livelock". The name appears in messages. A formula that is to use the constants
// and props of a model comes from ccs.Model.Formula.
func ParseHML(ctx context.Context, name, content string) (*HML, error) {
	f, err := hml.Parse(limit.Watch(ctx), name, content)
	return (*HML)(f), err
}

// String writes the formula on one line, so that it parses again.
func (h *HML) String() string { return (*formula.HML)(h).String() }

// WCTL is a formula of weighted computation tree logic. It is opaque, as [HML] is.
type WCTL formula.WCTL

// ParseWCTL reads a formula such as "E !failed U[<=10] done == 2". One bound may
// be written [<=?], to ask for the least that makes the formula true. The name
// appears in messages.
func ParseWCTL(ctx context.Context, name, content string) (*WCTL, error) {
	f, err := wctl.Parse(limit.Watch(ctx), name, content)
	return (*WCTL)(f), err
}

// String writes the formula on one line, so that it parses again.
func (w *WCTL) String() string { return (*formula.WCTL)(w).String() }
