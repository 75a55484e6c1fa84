package ccs_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/localk-dev/bisim/ccs"
	"github.com/localk-dev/bisim/lts"
)

func Example() {
	ctx := context.Background()
	model, err := ccs.Parse(ctx, "relay.ccs", `Relay = (in.'mid.0 | mid.'out.0) \ {mid};`)
	if err != nil {
		log.Fatal(err)
	}
	relay, err := model.Process("Relay")
	if err != nil {
		log.Fatal(err)
	}
	states, err := lts.Explore(ctx, relay)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(states.WriteAut(os.Stdout))
	// Output:
	// des (0,3,4)
	// (0,"in",1)
	// (1,"tau",2)
	// (2,"'out",3)
	// <nil>
}

func ExampleParse_mistake() {
	_, err := ccs.Parse(context.Background(), "m.ccs", "Buffer = in.out.Bufer;")
	fmt.Println(err)
	// Output:
	// m.ccs:1:17: Bufer is not defined
	//   Buffer = in.out.Bufer;
	//                   ^
	//   did you mean Buffer?
}
