package resilience

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

const multipartType = "multipart/form-data; boundary=edge"

func uploadHead(method, path, credential string, length int) string {
	head := fmt.Sprintf("%s %s HTTP/1.1\r\nHost: localhost\r\nSec-Fetch-Site: same-origin\r\nContent-Type: %s\r\n%s", method, path,
		multipartType, credential)
	if length < 0 {
		return head + "Transfer-Encoding: chunked\r\n\r\n"
	}
	return head + "Content-Length: " + strconv.Itoa(length) + "\r\n\r\n"
}

func bearer(c *harness.Client) string { return "Authorization: Bearer " + c.AccessToken + "\r\n" }

func avatarPath(c *harness.Client) string { return "/api/orgs/" + c.Organization.OrgID + "/avatar" }

func uploadLogo(c *harness.Client, padding int) harness.Response {
	body := "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"logo.png\"\r\n\r\n" +
		harness.Logo(64, 64) + strings.Repeat("\x00", padding) + "\r\n--edge--\r\n"
	return c.Send(http.MethodPut, avatarPath(c), multipartType, []byte(body))
}

// peakMemory is the most that a process has had in memory, which is what a container's limit ends it for.
func peakMemory(t *testing.T, pid int) int {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	require.NoError(t, err)
	kibibytes, err := strconv.Atoi(string(regexp.MustCompile(`VmHWM:\s*(\d+)`).FindSubmatch(status)[1]))
	require.NoError(t, err)
	return kibibytes << 10
}

func TestFiveHundredUnfinishedUploadsLeaveTheServerAnsweringChecksWithin512MiB(t *testing.T) {
	f := harness.Start(t, harness.AsProcess(harness.Binary(t)))
	if _, err := os.Stat("/proc/self/status"); err != nil {
		t.Skip("memory is read from /proc")
	}
	const memoryCap, large, small = 512 << 20, 5 << 20, 1 << 20
	filler := bytes.Repeat([]byte("x"), large)
	var members []*harness.Client
	for i := range 20 {
		members = append(members, f.SignUp(fmt.Sprintf("owner%d@example.com", i), fmt.Sprint("Org ", i)))
	}
	var open []net.Conn
	for i := range 500 {
		member := members[i/10%len(members)]
		cookie := "Cookie: foyer_session=" + member.Cookie("/", "foyer_session") + "\r\n"
		upload := []struct {
			head string
			size int
		}{
			{uploadHead("PUT", avatarPath(member), "", large), large},
			{uploadHead("POST", "/anything/avatar", "", large), large},
			{uploadHead("POST", "/settings/organization/avatar", "", -1) + "600000\r\n", large},
			{uploadHead("POST", "/api/webhooks/stripe", "", small), small},
			{uploadHead("POST", "/scim/v2/Users", "", small), small},
			{uploadHead("POST", "/api/auth/login", "", 60<<10), 60 << 10},
			{uploadHead("PUT", avatarPath(member), bearer(member), large), large},
			{uploadHead("PUT", avatarPath(member), bearer(member), -1) + "600000\r\n", large},
			{uploadHead("POST", "/settings/organization/avatar", cookie, large), large},
			{uploadHead("PUT", "/api/orgs/"+member.Organization.OrgID+"/sso", bearer(member), small), small},
		}[i%10]
		conn := send(t, f, upload.head)
		// The server may have refused the upload, and closed the connection.
		_, _ = conn.Write(filler[:upload.size-1])
		open = append(open, conn)
		require.Less(t, peakMemory(t, f.PID()), memoryCap, "after %d uploads", i+1)
	}

	for _, member := range members {
		member.Check().Is(http.StatusOK)
	}
	members[0].NewDevice().Login()
	assert.Less(t, peakMemory(t, f.PID()), memoryCap)
	t.Logf("peak memory: %d MiB", peakMemory(t, f.PID())>>20)
	for _, conn := range open {
		require.NoError(t, conn.Close())
	}
	f.Eventually("uploads are taken again", func() bool { return uploadLogo(members[0], 4<<20).Status == http.StatusOK })
}

func TestAnUploadIsRefusedBeforeItIsReadUnlessItsSenderMayUpload(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	owner := f.SignUp("owner@example.com", "Acme")
	viewer := owner.AddMember("viewer@example.com", "viewer")
	begun := strings.Repeat("x", 8<<10)

	for credential, want := range map[string]int{"": http.StatusUnauthorized, bearer(viewer): http.StatusForbidden} {
		assert.Equal(t, want, status(t, send(t, f, uploadHead("PUT", avatarPath(owner), credential, 5<<20)+begun)))
	}
	assert.Equal(t, http.StatusSeeOther, status(t, send(t, f, uploadHead("POST", "/settings/organization/avatar", "", 5<<20)+begun)))
	assert.Equal(t, http.StatusUnauthorized, status(t, send(t, f, uploadHead("POST", "/scim/v2/Users", "", 1<<20)+begun)))
	assert.Equal(t, http.StatusNotFound, status(t, send(t, f, uploadHead("POST", "/anything/avatar", "", 5<<20)+begun)))
	assert.Equal(t, http.StatusRequestEntityTooLarge, status(t, send(t, f, uploadHead("PUT", avatarPath(owner), bearer(owner), 30<<20))))
}

func TestNeitherStrangersNorOneMemberCanKeepOthersFromUploading(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	greedy, other := f.SignUp("greedy@example.com", "Acme"), f.SignUp("other@example.com", "Globex")
	begun := strings.Repeat("x", 8<<10)
	for range 60 {
		send(t, f, uploadHead("POST", "/api/webhooks/stripe", "", 1<<20)+begun)
		send(t, f, uploadHead("PUT", avatarPath(greedy), bearer(greedy), 5<<20)+begun)
	}

	var refused harness.Response
	f.Eventually("the member's share is taken", func() bool {
		refused = uploadLogo(greedy, 4<<20)
		return refused.Status == http.StatusServiceUnavailable
	})
	assert.NotEmpty(t, refused.Header.Get("Retry-After"))
	uploadLogo(other, 4<<20).Is(http.StatusOK)
}

func TestABodyThatWasNotReadIsNeverTakenForTheNextRequest(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	const hidden = "GET /healthz HTTP/1.1\r\nHost: localhost\r\n\r\n"
	body := strings.Repeat("\n", 8<<10) + strings.Repeat(hidden, 2000)
	conn := send(t, f, uploadHead("POST", "/api/auth/login", "", len(body))+body)
	require.NoError(t, conn.(*net.TCPConn).CloseWrite())

	answers, err := io.ReadAll(conn)

	require.NoError(t, err)
	assert.Equal(t, 1, bytes.Count(answers, []byte("HTTP/1.1 ")))
}

func TestBodiesOfEverySizeAndEncodingShareAConnection(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	owner := f.SignUp("owner@example.com", "Acme")
	conn := send(t, f, "")
	answers := bufio.NewReader(conn)
	for _, size := range []int{200, 8 << 10, 8<<10 + 1, 64 << 10} {
		body := fmt.Sprintf(`%*s`, size, fmt.Sprintf(`{"email": %q, "password": %q}`, owner.Email, owner.Password))
		for _, framed := range []string{
			fmt.Sprintf("Content-Length: %d\r\n\r\n%s", size, body),
			fmt.Sprintf("Transfer-Encoding: chunked\r\n\r\n%x\r\n%s\r\n0\r\n\r\n", size, body),
		} {
			_, err := io.WriteString(conn, loginHead+framed)
			require.NoError(t, err)
			answer, err := http.ReadResponse(answers, nil)
			require.NoError(t, err)
			require.NoError(t, answer.Body.Close())
			require.Equal(t, http.StatusOK, answer.StatusCode, size)
		}
	}
}

func TestAStalledUploadDoesNotHoldUpAStop(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.AsProcess(harness.Binary(t)))
	owner := f.SignUp("owner@example.com", "Acme")
	conn := send(t, f, uploadHead("PUT", avatarPath(owner), bearer(owner), 5<<20)+strings.Repeat("x", 1<<20))
	f.Eventually("the upload is being read", func() bool { return uploadLogo(owner, 4<<20).Status == http.StatusServiceUnavailable })

	f.Stop()

	assert.Equal(t, http.StatusRequestTimeout, status(t, conn))
}
