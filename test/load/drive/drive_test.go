package drive_test

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/load/drive"
)

func TestARefusalIsNeverCountedAsWork(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("Authorization") != "right" {
			w.WriteHeader(http.StatusUnauthorized)
		}
	}))
	t.Cleanup(server.Close)
	conn := drive.Dial(server.URL[strings.LastIndex(server.URL, ":")+1:])
	_, err := conn.Do("GET", "/", "", "Authorization", "right")
	require.NoError(t, err)

	_, err = drive.Run(1, time.Minute, func(int) error {
		_, err := conn.Do("GET", "/", "", "Authorization", "wrong")
		return err
	})
	assert.ErrorContains(t, err, "answered 401")
}
