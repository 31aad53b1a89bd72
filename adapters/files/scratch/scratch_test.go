package scratch_test

import (
	"io"
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/files/scratch"
)

func TestAScratchFileHasNoNameWhileItIsInUse(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	file, err := scratch.New()
	require.NoError(t, err)
	defer file.Close()

	_, err = io.WriteString(file, "a secret")
	require.NoError(t, err)
	read, err := io.ReadAll(io.NewSectionReader(file, 2, 6))
	require.NoError(t, err)
	assert.Equal(t, "secret", string(read))
	names, err := os.ReadDir(folder)
	require.NoError(t, err)
	assert.Empty(t, names)
}
