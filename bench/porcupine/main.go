// Times Porcupine on histories of a compare-and-set register, for CheckerSuite.
//
// Arguments: the initial value, the number of repeats, and the time limit in seconds.
// Input: the line "history" before each history, then "method start end a b outcome" for each call.
// Output: the median seconds, then a verdict for each history or the limit that was reached.
package main

import (
	"bufio"
	"fmt"
	"log"
	"os"
	"runtime"
	"runtime/metrics"
	"sort"
	"strconv"
	"time"

	"github.com/anishathalye/porcupine"
)

// Porcupine has no memory limit of its own, and would fill the machine.
const heapLimit = 4 << 30

type call struct {
	method    byte
	a, b      int
	succeeded bool
	pending   bool
}

func step(state, input, _ any) (bool, any) {
	c, value := input.(*call), state.(int)
	switch {
	case c.method == 'r':
		return value == c.a, state
	case c.method == 'w':
		return true, c.a
	case value == c.a:
		return c.pending || c.succeeded, c.b
	default:
		return c.pending || !c.succeeded, state
	}
}

func read() [][]porcupine.Operation {
	var histories [][]porcupine.Operation
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		if lines.Text() == "history" {
			histories = append(histories, nil)
			continue
		}
		var method, outcome string
		c := &call{}
		op := porcupine.Operation{Input: c}
		if _, err := fmt.Sscan(lines.Text(), &method, &op.Call, &op.Return, &c.a, &c.b, &outcome); err != nil {
			log.Fatalf("%q: %v", lines.Text(), err)
		}
		c.method, c.succeeded, c.pending = method[0], outcome == "true", outcome == "pending"
		last := len(histories) - 1
		histories[last] = append(histories[last], op)
	}
	return histories
}

func argument(i int) int {
	value, err := strconv.Atoi(os.Args[i])
	if err != nil {
		log.Fatal(err)
	}
	return value
}

// watch ends the process if a limit is reached before done is closed.
func watch(began time.Time, limit time.Duration, done chan struct{}) {
	heap := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	for {
		select {
		case <-done:
			return
		case <-time.After(50 * time.Millisecond):
		}
		metrics.Read(heap)
		reason := "stopped"
		if heap[0].Value.Uint64() > heapLimit {
			reason = "past 4 GB"
		} else if time.Since(began) < limit {
			continue
		}
		fmt.Printf("%f\n%s\n", time.Since(began).Seconds(), reason)
		os.Exit(0)
	}
}

func main() {
	initial, repeats, limit := argument(1), argument(2), time.Duration(argument(3))*time.Second
	model := porcupine.Model{
		Init: func() any { return initial },
		Step: step,
		Hash: func(state any) uint64 { return uint64(state.(int)) * 0x9E3779B97F4A7C15 },
	}
	histories := read()
	verdicts := make([]bool, len(histories))
	seconds := make([]float64, repeats)
	for i := range seconds {
		runtime.GC()
		began, done := time.Now(), make(chan struct{})
		go watch(began, limit, done)
		for h, history := range histories {
			verdicts[h] = porcupine.CheckOperations(model, history)
		}
		seconds[i] = time.Since(began).Seconds()
		close(done)
	}
	sort.Float64s(seconds)
	fmt.Printf("%f\n", seconds[repeats/2])
	for _, verdict := range verdicts {
		fmt.Println(verdict)
	}
}
