// Package encode writes questions about transition systems as lazy systems of
// equations for package fixpoint, and reads evidence back from their solutions.
// Most users want package check, which also chooses a strategy and applies limits.
//
// It is a thin front. The equations are in internal/engine/equations, and the
// searches for evidence in internal/evidence.
package encode
