package limit

// mappableMemory returns the 4 GB that WebAssembly can address, less room for the
// program's own data and for the rounding of a request.
func mappableMemory() int64 { return 4<<30 - 256<<20 }
