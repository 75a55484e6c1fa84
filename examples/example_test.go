package examples_test

import (
	"context"
	"fmt"
	"log"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/examples"
)

func Example() {
	content, err := examples.Files.ReadFile("vending.ccs")
	if err != nil {
		log.Fatal(err)
	}
	model, err := ccs.Parse(context.Background(), "vending.ccs", string(content))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(model.Names())
	// Output: [Machine Fickle]
}
