package drive

import (
	"bytes"
	"fmt"
	"time"
)

// Caller is somebody whose answer must hold certain bytes, such as their id.
type Caller struct {
	Authorization string
	Expects       []byte
}

// Get makes one request, and validates the answer.
func (c Caller) Get(conn *Conn, path string) error {
	body, err := conn.Do("GET", path, "", "Authorization", c.Authorization)
	if err == nil && !bytes.Contains(body, c.Expects) {
		return fmt.Errorf("%s answered without %s: %s", path, c.Expects, body)
	}
	return err
}

// Gets has n connections go round the callers.
func Gets(port, path string, n int, callers []Caller) Load {
	conns, asked := make([]*Conn, n), make([]int, n)
	for i := range conns {
		conns[i] = Dial(port)
	}
	return func(length time.Duration) (Result, error) {
		return Run(n, length, func(i int) error {
			asked[i]++
			return callers[(asked[i]*n+i)%len(callers)].Get(conns[i], path)
		})
	}
}
