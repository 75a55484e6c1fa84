//go:build !unix

package output

import (
	"errors"
	"io/fs"
	"os"
)

func namesDescriptor(string) bool { return false }

func openDescriptor(string) (*os.File, error) { return nil, errors.ErrUnsupported }

// takeIdentity fails, because owners and access lists are not in a file's mode here.
func takeIdentity(*os.File, fs.FileInfo) bool { return false }
